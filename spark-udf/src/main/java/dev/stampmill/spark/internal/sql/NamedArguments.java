package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.SqlFunction;
import java.util.List;
import org.apache.spark.sql.catalyst.analysis.ExpressionBuilder;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedArgumentExpression;
import org.apache.spark.sql.catalyst.plans.logical.FunctionSignature;
import org.apache.spark.sql.catalyst.plans.logical.InputParameter;
import org.apache.spark.sql.types.DataTypes;
import scala.Option;

/** Has Spark match {@code name => value} to a function's parameters, by its rules and errors. */
final class NamedArguments implements ExpressionBuilder {
  private final SqlFunction function;
  private final Expression leftOut = new Literal(null, DataTypes.NullType);

  private NamedArguments(SqlFunction function) {
    this.function = function;
  }

  /** Returns the arguments by position, with NULL for one that is passed over. */
  @SuppressWarnings("ReferenceEquality") // A NULL that the query gives is equal, and must stay.
  static List<Expression> inOrder(SqlFunction function, List<Expression> given) {
    if (given.stream().noneMatch(NamedArgumentExpression.class::isInstance)) {
      return given;
    }
    NamedArguments names = new NamedArguments(function);
    List<Expression> arguments =
        ScalaLists.toJava(
            FunctionRegistry.rearrangeExpressions(
                function.name(), names, ScalaLists.toScala(given)));
    while (arguments.get(arguments.size() - 1) == names.leftOut) {
      arguments.remove(arguments.size() - 1);
    }
    return arguments;
  }

  @Override
  public Option<FunctionSignature> functionSignature() {
    List<InputParameter> parameters =
        function.parameters().stream()
            .map(
                each ->
                    new InputParameter(
                        each.name(), each.optional() ? Option.apply(leftOut) : Option.empty()))
            .toList();
    return Option.apply(new FunctionSignature(ScalaLists.toScala(parameters)));
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public Expression build(String name, scala.collection.Seq<Expression> arguments) {
    return CallPlanner.plan(function, ScalaLists.toJava(arguments));
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public Expression build(String name, scala.collection.immutable.Seq<Expression> arguments) {
    return CallPlanner.plan(function, ScalaLists.toJava(arguments));
  }
}
