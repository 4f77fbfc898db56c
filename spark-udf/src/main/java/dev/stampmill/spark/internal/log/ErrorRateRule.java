package dev.stampmill.spark.internal.log;

import dev.stampmill.spark.internal.sql.ScalaLists;
import java.util.List;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;

/**
 * Tells the format of each scan with {@code max_error_rate} which files the scan has. Spark shows a
 * format only the first listing, which a refresh outdates.
 */
final class ErrorRateRule extends Rule<LogicalPlan> {
  private ErrorRateRule() {}

  /** Adds the rule to a session, once. The source must work without Stampmill's extensions. */
  static void addTo(SparkSession session) {
    ExperimentalMethods methods = session.sessionState().experimentalMethods();
    synchronized (methods) {
      List<Rule<LogicalPlan>> rules = ScalaLists.toJava(methods.extraOptimizations());
      if (rules.stream().noneMatch(ErrorRateRule.class::isInstance)) {
        rules.add(new ErrorRateRule());
        methods.extraOptimizations_$eq(ScalaLists.toScala(rules));
      }
    }
  }

  // Spark optimizes each subquery by itself.
  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    if (plan instanceof LogicalRelation scan
        && scan.relation() instanceof HadoopFsRelation files
        && files.fileFormat() instanceof LogFileFormat format
        && !format.knowsItsFiles()
        && new SourceOptions(files.options()).hasErrorRate()) {
      return Relations.with(
          scan, files.location(), new LogFileFormat(files.location(), ErrorRateScan.ofBatch()));
    }
    return plan.mapChildren(this::apply);
  }
}
