package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.Switches;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.LeafExpression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenFallback;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.ColumnarRule;
import org.apache.spark.sql.execution.ColumnarToRowExec;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.WholeStageCodegenExec;
import org.apache.spark.sql.execution.aggregate.HashAggregateExec;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;
import org.apache.spark.sql.internal.SessionState;

/**
 * The rule behind {@value #SETTING}. It finds each <i>stack</i>: a scan that gives batches, the
 * filters and projections above it, and perhaps an aggregate, which Spark compiles into one loop.
 * {@link StackRewrite} then lets their calls read from the batches.
 */
public final class BatchRule extends Rule<SparkPlan> {
  static final String SETTING = "spark.stampmill.batches";

  private static final ColumnarRule COLUMNAR_RULE =
      new ColumnarRule() {
        @Override
        public Rule<SparkPlan> postColumnarTransitions() {
          return new BatchRule();
        }
      };

  private BatchRule() {}

  /** Adds the rule to sessions that are yet to be built. */
  public static void injectInto(SparkSessionExtensions extensions) {
    extensions.injectColumnar(session -> COLUMNAR_RULE);
  }

  /**
   * Adds the rule to a running session, once, and to the copies that streams and caches make of it.
   * Spark has no method for that, so this sets a private field; without it rows are read singly.
   */
  public static synchronized void addTo(SparkSession session) {
    SessionState state = session.sessionState();
    List<ColumnarRule> rules = ScalaLists.toJava(state.columnarRules());
    if (rules.contains(COLUMNAR_RULE)) {
      return;
    }
    rules.add(COLUMNAR_RULE);
    try {
      Field field = SessionState.class.getDeclaredField("columnarRules");
      field.setAccessible(true);
      field.set(state, ScalaLists.toScala(rules));
      injectInto(
          (SparkSessionExtensions) session.getClass().getMethod("extensions").invoke(session));
    } catch (ReflectiveOperationException | RuntimeException otherSpark) {
      new BatchRule()
          .log()
          .warn(
              "Stampmill parses row by row here: set spark.sql.extensions for batches", otherSpark);
    }
  }

  @Override
  public SparkPlan apply(SparkPlan plan) {
    return Switches.isOn(this, SETTING, true) ? rewrite(plan) : plan;
  }

  private SparkPlan rewrite(SparkPlan plan) {
    List<SparkPlan> operators = new ArrayList<>();
    SparkPlan below = plan;
    while (belongsInStack(below, operators.isEmpty())) {
      operators.add(0, below);
      below = below.children().head();
    }
    if (below instanceof ColumnarToRowExec rows
        && (rows.child() instanceof FileSourceScanExec || rows.child() instanceof BatchScanExec)) {
      SparkPlan rewritten = new StackRewrite(rows).apply(operators);
      return rewritten == null || isTooWide(rewritten) ? plan : rewritten;
    }
    return plan.mapChildren(this::rewrite);
  }

  private static boolean belongsInStack(SparkPlan plan, boolean isTop) {
    return (plan instanceof FilterExec
            || plan instanceof ProjectExec
            || (isTop && plan instanceof HashAggregateExec aggregate && aggregate.supportCodegen()))
        && ScalaLists.toJava(plan.expressions()).stream().allMatch(BatchRule::isCompiled);
  }

  private static boolean isCompiled(Expression expression) {
    return expression instanceof LeafExpression
        || (!(expression instanceof CodegenFallback)
            && ScalaLists.toJava(expression.children()).stream().allMatch(BatchRule::isCompiled));
  }

  /** Spark would interpret such a stack, and so check a filter's conditions in another order. */
  private boolean isTooWide(SparkPlan plan) {
    return WholeStageCodegenExec.isTooManyFields(conf(), plan.schema())
        || (!(plan instanceof ColumnarToRowExec) && isTooWide(plan.children().head()));
  }
}
