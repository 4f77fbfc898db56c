package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.Switches;
import java.util.List;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ToTimestamp;
import org.apache.spark.sql.catalyst.plans.logical.Command;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;

/**
 * The optimizer rule behind {@value #SETTING}. It runs after Spark has folded constants and has
 * replaced {@code to_timestamp}, {@code to_date} and their like by a {@link ToTimestamp}.
 */
public final class AccelerateRule extends Rule<LogicalPlan> {
  static final String SETTING = "spark.stampmill.accelerate";

  private AccelerateRule() {}

  /** Adds the rule to sessions that are yet to be built. */
  public static void injectInto(SparkSessionExtensions extensions) {
    extensions.injectPreCBORule(session -> new AccelerateRule());
  }

  /** Adds the rule to a running session, once. */
  public static void addTo(SparkSession session) {
    ExperimentalMethods methods = session.sessionState().experimentalMethods();
    List<Rule<LogicalPlan>> rules = ScalaLists.toJava(methods.extraOptimizations());
    if (rules.stream().noneMatch(AccelerateRule.class::isInstance)) {
      rules.add(new AccelerateRule());
      methods.extraOptimizations_$eq(ScalaLists.toScala(rules));
    }
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    // The legacy parser has another calendar, and other rules for fractions and overlaps.
    boolean legacy =
        conf().getConfString("spark.sql.legacy.timeParserPolicy").equalsIgnoreCase("LEGACY");
    return Switches.isOn(this, SETTING, false) && !legacy ? rewritePlan(plan) : plan;
  }

  // Spark optimizes each subquery by itself. A command's own expressions may be stored or be sent
  // to another system, so they stay as written.
  private static LogicalPlan rewritePlan(LogicalPlan plan) {
    LogicalPlan below = plan.mapChildren(AccelerateRule::rewritePlan);
    return below instanceof Command ? below : below.mapExpressions(AccelerateRule::rewrite);
  }

  private static Expression rewrite(Expression expression) {
    Expression below = expression.mapChildren(AccelerateRule::rewrite);
    if (below instanceof ToTimestamp spark) {
      AcceleratedCall call = AcceleratedCall.of(spark);
      if (call != null) {
        return new AcceleratedExpression(
            call, ScalaLists.toScala(List.of(AcceleratedCall.text(spark))));
      }
    }
    return below;
  }
}
