package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.HigherOrderFunction;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import scala.Option;

/**
 * The calls on one scan that become columns. Taking a call never changes an answer, but one that
 * few rows reach would be parsed for all of them.
 */
final class BatchCalls {
  private final Map<Expression, Expression> replacements = new HashMap<>();
  private final List<NamedExpression> columns = new ArrayList<>();

  /** Takes the calls that an expression makes for every row. */
  void collect(Expression expression) {
    if (expression instanceof StampmillExpression call
        && call.children().head() instanceof Attribute
        && call.call().evaluation().readsColumns()) {
      replacements.computeIfAbsent(call.canonicalized(), key -> take(call));
    } else if (expression instanceof AggregateExpression aggregate
        && aggregate.filter().isDefined()) {
      collect(aggregate.filter().get());
    } else if (expression instanceof ConditionalExpression
        || expression instanceof HigherOrderFunction
        || expression instanceof And
        || expression instanceof Or) {
      collect(expression.children().head());
    } else {
      ScalaLists.toJava(expression.children()).forEach(this::collect);
    }
  }

  /** Does the same for a filter, and tells whether that drops nothing but NULLs. */
  boolean collectFromCondition(Expression condition) {
    if (condition instanceof And both) {
      return collectFromCondition(both.left()) && collectFromCondition(both.right());
    }
    collect(condition);
    return condition instanceof IsNotNull check && check.child() instanceof Attribute;
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  List<NamedExpression> columns() {
    return columns;
  }

  /** Puts the columns in the place of their calls. */
  Expression replace(Expression expression) {
    Expression replacement =
        expression instanceof StampmillExpression
            ? replacements.get(expression.canonicalized())
            : null;
    return replacement != null ? replacement : expression.mapChildren(this::replace);
  }

  private Expression take(StampmillExpression call) {
    Attribute value = addColumn(call, call.prettyName());
    if (!call.call().evaluation().failsOnBadRows()) {
      return value;
    }
    // A bad row fails only if the query gets to it, and then in the call itself.
    List<Expression> arguments = ScalaLists.toJava(call.children());
    arguments.set(0, addColumn(((Attribute) arguments.get(0)).withNullability(true), "refused"));
    Expression again = new StampmillExpression(call.call(), ScalaLists.toScala(arguments));
    return new Coalesce(ScalaLists.toScala(List.of(value, again)));
  }

  private Attribute addColumn(Expression source, String name) {
    Alias column =
        new Alias(
            source,
            name,
            NamedExpression.newExprId(),
            ScalaLists.toScala(List.of()),
            Option.empty(),
            ScalaLists.toScala(List.of()));
    columns.add(column);
    return column.toAttribute();
  }
}
