package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.HigherOrderFunction;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateFunction;
import org.apache.spark.sql.execution.ColumnarToRowExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.aggregate.HashAggregateExec;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Adds columns of outcomes to a scan's batches, and puts a {@link BatchedCall} on them where each
 * call stood. Nothing else moves, so Spark evaluates the same expressions for the same rows in the
 * same order, and a guard still guards.
 */
final class StackRewrite {
  private final ColumnarToRowExec rows;
  private final ScanSources sources;
  private final Map<Column, Attribute> columns = new LinkedHashMap<>();

  /** The calls of {@code strptime_result}, on the scan, that a projection has given a name. */
  private final Map<ExprId, StampmillExpression> namedResults = new HashMap<>();

  /** A field of the outcomes of a call, whose arguments are in the scan's terms. */
  private record Column(StampmillExpression call, OutcomeField field) {}

  StackRewrite(ColumnarToRowExec rows) {
    this.rows = rows;
    sources = new ScanSources(output(rows));
  }

  /** Takes a stack's operators from the lowest up, and returns its new top, or null if no call. */
  @Nullable SparkPlan apply(List<SparkPlan> operators) {
    List<SparkPlan> replaced = new ArrayList<>();
    for (SparkPlan operator : operators) {
      replaced.add(
          operator.mapExpressions(
              each -> readsRows(operator, each) ? replaceCalls(each, operator, false) : each));
      noteAliases(operator);
    }
    if (columns.isEmpty()) {
      return null;
    }
    List<StampmillExpression> calls = columns.keySet().stream().map(Column::call).toList();
    List<OutcomeField> fields = columns.keySet().stream().map(Column::field).toList();
    List<Attribute> outcomes = List.copyOf(columns.values());
    SparkPlan plan =
        withChild(
            rows,
            new StampmillBatchesExec(
                ScalaLists.toScala(calls), fields, ScalaLists.toScala(outcomes), rows.child()));
    for (int i = 0; i < replaced.size(); i++) {
      List<SparkPlan> above = replaced.subList(i + 1, replaced.size());
      List<Attribute> passedOn =
          outcomes.stream()
              .filter(column -> above.stream().anyMatch(each -> uses(each, column)))
              .toList();
      plan = stack(replaced.get(i), plan, passedOn);
    }
    List<Attribute> wanted = output(operators.get(operators.size() - 1));
    return output(plan).size() == wanted.size() ? plan : project(wanted, plan);
  }

  /** An aggregate's other expressions see groups, though under the names of the scan's columns. */
  private static boolean readsRows(SparkPlan operator, Expression expression) {
    return !(operator instanceof HashAggregateExec) || expression instanceof AggregateExpression;
  }

  /**
   * Spark loads a column before it chooses a branch, so a call in a branch stays as it is: as a
   * column it would read every row, and the rows that a branch avoids are often bad and slow.
   */
  private Expression replaceCalls(Expression given, SparkPlan operator, boolean inBranch) {
    Expression expression =
        given instanceof Coalesce calls ? Alternatives.merge(calls, sources) : given;
    Expression batched = inBranch ? null : batched(expression, operator);
    if (batched != null) {
      return batched;
    }
    if (expression instanceof AggregateExpression aggregate && aggregate.filter().isDefined()) {
      return expression.mapChildren(
          child -> replaceCalls(child, operator, child instanceof AggregateFunction));
    }
    // A filter loads the columns of each of its conditions only when it gets there.
    boolean branches =
        expression instanceof ConditionalExpression
            || expression instanceof HigherOrderFunction
            || expression instanceof Or
            || (expression instanceof And && !(operator instanceof FilterExec));
    List<Expression> children = new ArrayList<>();
    for (Expression child : ScalaLists.toJava(expression.children())) {
      children.add(replaceCalls(child, operator, inBranch || (branches && !children.isEmpty())));
    }
    return expression.withNewChildren(ScalaLists.toScala(children));
  }

  /** Returns what stands in for a call or for a field of its result, or null for anything else. */
  private @Nullable Expression batched(Expression expression, SparkPlan operator) {
    Expression whole = expression instanceof GetStructField part ? part.child() : expression;
    // In a filter, Spark treats a field of a column in another way than a field of a call.
    StampmillExpression call =
        whole instanceof Attribute name && !(operator instanceof FilterExec)
            ? namedResults.get(name.exprId())
            : sources.onScan(whole);
    if (call == null || expression instanceof Attribute) {
      return null;
    }
    OutcomeField field = OutcomeField.TS;
    if (call.dataType() instanceof StructType result) {
      field =
          expression instanceof GetStructField part
              ? OutcomeField.named(result.fieldNames()[part.ordinal()])
              : OutcomeField.RESULT;
    }
    List<Expression> arguments = new ArrayList<>();
    arguments.add(column(call, field, expression.dataType()));
    if (call.call().evaluation().failsOnBadRows()) {
      arguments.add(column(call, OutcomeField.FAILURE, OutcomeField.FAILURE_TYPE));
    }
    if (operator instanceof FilterExec) {
      // A filter checks IS NOT NULL just before the first condition that names the column.
      arguments.addAll(ScalaLists.toJava(expression.references().toSeq()));
    }
    return new BatchedCall(call.call(), ScalaLists.toScala(arguments));
  }

  private Attribute column(StampmillExpression call, OutcomeField field, DataType type) {
    return columns.computeIfAbsent(
        new Column(call, field),
        key ->
            new AttributeReference(
                field.fieldName(),
                type,
                true,
                Metadata.empty(),
                NamedExpression.newExprId(),
                ScalaLists.toScala(List.of())));
  }

  private void noteAliases(SparkPlan operator) {
    for (Expression column : ScalaLists.toJava(operator.expressions())) {
      if (column instanceof Alias alias) {
        sources.note(alias);
        StampmillExpression call = sources.onScan(alias.child());
        if (call != null && call.dataType() instanceof StructType) {
          namedResults.put(alias.exprId(), call);
        }
      }
    }
  }

  /** Whether it changes nothing to leave a column unevaluated. */
  private boolean cannotFail(Attribute column) {
    return sources.contains(column) || namedResults.containsKey(column.exprId());
  }

  private SparkPlan stack(SparkPlan operator, SparkPlan child, List<Attribute> passedOn) {
    if (operator instanceof ProjectExec project) {
      List<NamedExpression> list = ScalaLists.toJava(project.projectList());
      list.addAll(passedOn);
      SparkPlan wider = project(list, child);
      wider.copyTagsFrom(project);
      return wider;
    }
    if (operator instanceof HashAggregateExec) {
      // An aggregate loads all of its input, and would make a string of each text for nothing.
      List<Attribute> needed = output(child);
      if (needed.removeIf(each -> cannotFail(each) && !uses(operator, each))) {
        return withChild(operator, project(needed, child));
      }
    }
    return withChild(operator, child);
  }

  private static boolean uses(SparkPlan operator, Attribute column) {
    return ScalaLists.toJava(operator.expressions()).stream()
        .anyMatch(expression -> expression.references().contains(column));
  }

  private static List<Attribute> output(SparkPlan plan) {
    return ScalaLists.toJava(plan.output());
  }

  private static SparkPlan project(List<? extends NamedExpression> columns, SparkPlan child) {
    return new ProjectExec(ScalaLists.toScala(columns), child);
  }

  private static SparkPlan withChild(SparkPlan operator, SparkPlan child) {
    return operator.withNewChildren(ScalaLists.toScala(List.of(child)));
  }
}
