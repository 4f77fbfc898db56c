package dev.stampmill.spark.internal.batch;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.spark.internal.sql.CallExpression;
import dev.stampmill.spark.internal.sql.SparkCall;
import dev.stampmill.spark.internal.sql.SparkErrors;
import java.io.Serial;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * Stands where a call stood, and gives its result from an {@link OutcomeVector}, which is the first
 * argument. A call that fails on bad rows has its {@link OutcomeField#FAILURE} as the second. The
 * others are never evaluated.
 *
 * <p>A bare column would not do, because Spark moves a check that a column is not NULL.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class BatchedCall extends CallExpression<SparkCall> {
  @Serial private static final long serialVersionUID = 1L;

  /** Public for Catalyst, which copies expressions by reflection. */
  public BatchedCall(SparkCall call, Seq<Expression> arguments) {
    super(call, arguments);
  }

  @Override
  public DataType dataType() {
    return children().head().dataType();
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    Object value = children().head().eval(input);
    if (value == null
        && call.evaluation().failsOnBadRows()
        && children().apply(1).eval(input) instanceof InternalRow failure) {
      fail(call, failure);
    }
    return value;
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    ExprCode value = children().head().genCode(context);
    String copy =
        "boolean %s = %s; %s %s = %s;"
            .formatted(
                result.isNull(),
                value.isNull(),
                CodeGenerator.javaType(dataType()),
                result.value(),
                value.value());
    Block code = value.code().$plus(block(copy));
    if (call.evaluation().failsOnBadRows()) {
      ExprCode failure = children().apply(1).genCode(context);
      String check =
          "if (!%s) { %s.fail(%s, %s); } }"
              .formatted(
                  failure.isNull(),
                  BatchedCall.class.getName(),
                  context.addReferenceObj("call", call, SparkCall.class.getName()),
                  failure.value());
      code =
          code.$plus(block("if (" + result.isNull() + ") {"))
              .$plus(failure.code())
              .$plus(block(check));
    }
    return result.copy(code, result.isNull(), result.value());
  }

  /** Throws a bad row's error. Generated code calls this. */
  public static void fail(SparkCall call, InternalRow failure) {
    ErrorCode code = ErrorCode.valueOf(failure.getString(0));
    throw SparkErrors.badText(
        call.name(), new ParseError(code, failure.getInt(1), failure.getString(2)));
  }

  @Override
  public String prettyName() {
    return call.name();
  }

  @Override
  public String toString() {
    return "batched(" + children().head() + ")";
  }

  @Override
  protected Expression withArguments(Seq<Expression> others) {
    return new BatchedCall(call, others);
  }
}
