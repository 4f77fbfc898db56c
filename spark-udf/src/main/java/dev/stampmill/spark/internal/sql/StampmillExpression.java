package dev.stampmill.spark.internal.sql;

import java.io.Serial;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/** A call of any of the scalar functions. */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class StampmillExpression extends CallExpression<SparkCall> {
  @Serial private static final long serialVersionUID = 1L;

  private final Expression[] argumentArray;
  private final DataType dataType;

  /** Public for Catalyst, which copies expressions by reflection. */
  public StampmillExpression(SparkCall call, Seq<Expression> arguments) {
    super(call, arguments);
    this.argumentArray = ScalaLists.toJava(arguments).toArray(Expression[]::new);
    this.dataType = call.resultType();
  }

  /** The planned call. */
  public SparkCall call() {
    return call;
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
    return call.name();
  }

  @Override
  public String toString() {
    return List.of(argumentArray).stream()
        .map(Expression::toString)
        .collect(Collectors.joining(", ", prettyName() + "(", ")"));
  }

  @Override
  protected Expression withArguments(Seq<Expression> others) {
    return new StampmillExpression(
        CallPlanner.withNewConstants(call, ScalaLists.toJava(others)), others);
  }
}
