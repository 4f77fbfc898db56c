package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.Switches;
import java.util.List;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.ColumnarRule;
import org.apache.spark.sql.execution.ColumnarToRowExec;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.aggregate.HashAggregateExec;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;

/**
 * The rule behind {@value #SETTING}. It looks at a <i>stack</i>: a projection, an aggregate or a
 * filter, then any filters, then a scan that gives batches. The calls that every row would reach
 * become columns of the batch.
 */
public final class BatchRule extends Rule<SparkPlan> {
  static final String SETTING = "spark.stampmill.batches";

  private BatchRule() {}

  /** Adds the rule to sessions that are yet to be built. Spark has no way to add it later. */
  public static void injectInto(SparkSessionExtensions extensions) {
    extensions.injectColumnar(
        session ->
            new ColumnarRule() {
              @Override
              public Rule<SparkPlan> postColumnarTransitions() {
                return new BatchRule();
              }
            });
  }

  @Override
  public SparkPlan apply(SparkPlan plan) {
    return Switches.isOn(this, SETTING, true) ? rewrite(plan) : plan;
  }

  private static SparkPlan rewrite(SparkPlan plan) {
    if (!isStack(plan)) {
      return plan.mapChildren(BatchRule::rewrite);
    }
    BatchCalls calls = new BatchCalls();
    collect(plan, calls);
    if (calls.isEmpty()) {
      return plan;
    }
    SparkPlan rewritten = replace(plan, calls);
    // A filter would pass the new columns on.
    return plan instanceof FilterExec
        ? new ProjectExec(ScalaLists.toScala(ScalaLists.toJava(plan.output())), rewritten)
        : rewritten;
  }

  private static boolean isStack(SparkPlan plan) {
    if (!(plan instanceof ProjectExec
        || plan instanceof HashAggregateExec
        || plan instanceof FilterExec)) {
      return false;
    }
    SparkPlan below = child(plan);
    while (below instanceof FilterExec) {
      below = child(below);
    }
    return below instanceof ColumnarToRowExec rows
        && (rows.child() instanceof FileSourceScanExec || rows.child() instanceof BatchScanExec);
  }

  /** Goes up a stack, and tells whether nearly all of the scan's rows come out of it. */
  private static boolean collect(SparkPlan plan, BatchCalls calls) {
    if (plan instanceof ColumnarToRowExec) {
      return true;
    }
    if (!collect(child(plan), calls)) {
      return false;
    }
    if (plan instanceof FilterExec filter) {
      return calls.collectFromCondition(filter.condition());
    }
    ScalaLists.toJava(plan.expressions()).stream()
        .filter(expression -> readsRows(plan, expression))
        .forEach(calls::collect);
    return true;
  }

  private static SparkPlan replace(SparkPlan plan, BatchCalls calls) {
    SparkPlan child = child(plan);
    SparkPlan below =
        plan instanceof ColumnarToRowExec
            ? new StampmillBatchesExec(ScalaLists.toScala(calls.columns()), child)
            : replace(child, calls);
    return plan.withNewChildren(ScalaLists.toScala(List.of(below)))
        .mapExpressions(each -> readsRows(plan, each) ? calls.replace(each) : each);
  }

  /** An aggregate's other expressions see groups, though under the names of the scan's columns. */
  private static boolean readsRows(SparkPlan plan, Expression expression) {
    return !(plan instanceof HashAggregateExec) || expression instanceof AggregateExpression;
  }

  private static SparkPlan child(SparkPlan plan) {
    return plan.children().head();
  }
}
