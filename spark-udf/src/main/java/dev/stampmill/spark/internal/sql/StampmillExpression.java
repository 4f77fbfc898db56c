package dev.stampmill.spark.internal.sql;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * A call of any of the scalar functions. Catalyst expects a Scala case class: the methods of {@code
 * Product} list the constructor's arguments, and equality follows them.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class StampmillExpression extends Expression implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final SparkCall call;
  private final Seq<Expression> arguments;
  private final Expression[] argumentArray;
  private final DataType dataType;

  /** Public for Catalyst, which copies expressions by reflection. */
  public StampmillExpression(SparkCall call, Seq<Expression> arguments) {
    this.call = call;
    this.arguments = arguments;
    this.argumentArray = ScalaLists.toJava(arguments).toArray(Expression[]::new);
    this.dataType = SparkTypes.toSpark(call.site().resultType());
  }

  @Override
  public Seq<Expression> children() {
    return arguments;
  }

  @Override
  public DataType dataType() {
    return dataType;
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public boolean foldable() {
    return List.of(argumentArray).stream().allMatch(Expression::foldable);
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    SparkEvaluation evaluation = call.evaluation();
    return evaluation.evaluate(evaluation.argumentValues(argumentArray, input));
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    return new CallCode(context, call, List.of(argumentArray), dataType, result).generate();
  }

  @Override
  public String prettyName() {
    return call.site().name();
  }

  @Override
  public String toString() {
    return List.of(argumentArray).stream()
        .map(Expression::toString)
        .collect(Collectors.joining(", ", prettyName() + "(", ")"));
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
    return new StampmillExpression(call, children.toList());
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return new StampmillExpression(call, children.toList());
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return List.of(call, arguments).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof StampmillExpression;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StampmillExpression expression
        && call.equals(expression.call)
        && arguments.equals(expression.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * call.hashCode() + arguments.hashCode();
  }
}
