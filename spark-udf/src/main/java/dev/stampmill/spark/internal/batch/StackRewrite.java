package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import dev.stampmill.sql.TextReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.execution.ColumnarToRowExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.aggregate.HashAggregateExec;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/**
 * Gives each call on a scan's column a column of outcomes in the scan's batches, and puts a {@link
 * BatchedCall} on that column where the call stood. Nothing else moves, so Spark evaluates the same
 * expressions for the same rows in the same order, and a guard still guards.
 */
final class StackRewrite {
  private final ColumnarToRowExec rows;

  /** For each attribute that only names a column of the scan, or a field of one: which. */
  private final Map<ExprId, Expression> sources = new HashMap<>();

  private final Map<Expression, Taken> taken = new LinkedHashMap<>();

  /** A call, with arguments in the scan's terms, and its column. */
  private record Taken(Expression call, Attribute outcomes) {}

  StackRewrite(ColumnarToRowExec rows) {
    this.rows = rows;
    output(rows).forEach(column -> sources.put(column.exprId(), column));
  }

  /** Takes a stack's operators from the lowest up, and returns its new top, or null if no call. */
  @Nullable SparkPlan apply(List<SparkPlan> operators) {
    List<SparkPlan> replaced = new ArrayList<>();
    for (SparkPlan operator : operators) {
      replaced.add(
          operator.mapExpressions(
              each -> readsRows(operator, each) ? replaceCalls(each, operator) : each));
      noteAliases(operator);
    }
    if (taken.isEmpty()) {
      return null;
    }
    List<Expression> calls = taken.values().stream().map(Taken::call).toList();
    List<Attribute> outcomes = taken.values().stream().map(Taken::outcomes).toList();
    SparkPlan plan =
        withChild(
            rows,
            new StampmillBatchesExec(
                ScalaLists.toScala(calls), ScalaLists.toScala(outcomes), rows.child()));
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

  private Expression replaceCalls(Expression expression, SparkPlan operator) {
    if (expression instanceof StampmillExpression call) {
      Expression onScan = onScan(call);
      if (onScan != null) {
        Taken column =
            taken.computeIfAbsent(call.canonicalized(), key -> new Taken(onScan, newColumn(call)));
        List<Expression> arguments = new ArrayList<>(List.of(column.outcomes()));
        if (operator instanceof FilterExec) {
          // A filter checks IS NOT NULL just before the first condition that names the column.
          arguments.addAll(ScalaLists.toJava(call.references().toSeq()));
        }
        return new BatchedCall(call.call(), ScalaLists.toScala(arguments));
      }
    }
    return expression.mapChildren(child -> replaceCalls(child, operator));
  }

  /** Returns the call in the scan's terms, or null if it cannot be read from batches. */
  private @Nullable Expression onScan(StampmillExpression call) {
    if (!call.call().evaluation().readsColumns()) {
      return null;
    }
    List<Expression> arguments = ScalaLists.toJava(call.children());
    for (int i = 0; i < arguments.size(); i++) {
      boolean isReference = i == TextReader.REFERENCE_POSITION;
      if (i == 0 || (isReference && !(arguments.get(i) instanceof Literal))) {
        Expression source = source(arguments.get(i));
        if (source == null) {
          return null;
        }
        arguments.set(i, source);
      }
    }
    return new StampmillExpression(call.call(), ScalaLists.toScala(arguments));
  }

  private @Nullable Expression source(Expression expression) {
    if (expression instanceof GetStructField field) {
      Expression struct = source(field.child());
      return struct == null ? null : new GetStructField(struct, field.ordinal(), field.name());
    }
    return expression instanceof Attribute attribute ? sources.get(attribute.exprId()) : null;
  }

  private void noteAliases(SparkPlan operator) {
    if (operator instanceof ProjectExec project) {
      for (NamedExpression column : ScalaLists.toJava(project.projectList())) {
        Expression source = column instanceof Alias alias ? source(alias.child()) : null;
        if (source != null) {
          sources.put(column.exprId(), source);
        }
      }
    }
  }

  private SparkPlan stack(SparkPlan operator, SparkPlan child, List<Attribute> passedOn) {
    if (operator instanceof ProjectExec project) {
      List<NamedExpression> columns = ScalaLists.toJava(project.projectList());
      columns.addAll(passedOn);
      SparkPlan wider = project(columns, child);
      wider.copyTagsFrom(project);
      return wider;
    }
    if (operator instanceof HashAggregateExec) {
      // An aggregate loads all of its input, and would make a string of each text for nothing.
      List<Attribute> needed = output(child);
      if (needed.removeIf(each -> sources.containsKey(each.exprId()) && !uses(operator, each))) {
        return withChild(operator, project(needed, child));
      }
    }
    return withChild(operator, child);
  }

  private static Attribute newColumn(StampmillExpression call) {
    return new AttributeReference(
        call.prettyName(),
        OutcomeField.layout(call.call()),
        false,
        Metadata.empty(),
        NamedExpression.newExprId(),
        ScalaLists.toScala(List.of()));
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
