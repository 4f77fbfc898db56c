package dev.stampmill.spark.internal.batch;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.spark.internal.sql.CallExpression;
import dev.stampmill.spark.internal.sql.SparkCall;
import dev.stampmill.spark.internal.sql.SparkErrors;
import java.io.Serial;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * Gives a call's result, or its failure, from the row's outcome in an {@link OutcomeVector}. That
 * is its first argument; the others are never evaluated.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class BatchedCall extends CallExpression<SparkCall> {
  @Serial private static final long serialVersionUID = 1L;

  private final DataType dataType;

  /** Where the error's code is, with its position and message after it; -1 for a try form. */
  private final int errorField;

  /** Public for Catalyst, which copies expressions by reflection. */
  public BatchedCall(SparkCall call, Seq<Expression> arguments) {
    super(call, arguments);
    dataType = call.resultType();
    errorField =
        List.of(((StructType) arguments.head().dataType()).fieldNames())
            .indexOf(OutcomeField.ERROR_CODE.fieldName());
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
  public @Nullable Object eval(InternalRow input) {
    InternalRow outcome = (InternalRow) children().head().eval(input);
    if (dataType instanceof StructType) {
      return outcome.isNullAt(0) && outcome.isNullAt(errorField) ? null : outcome;
    }
    if (!outcome.isNullAt(0)) {
      return dataType instanceof DateType
          ? (Object) outcome.getInt(0)
          : (Object) outcome.getLong(0);
    }
    if (errorField >= 0 && !outcome.isNullAt(errorField)) {
      fail(outcome);
    }
    return null;
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    ExprCode outcome = children().head().genCode(context);
    String code;
    if (dataType instanceof StructType) {
      code =
          "boolean %1$s = %3$s.isNullAt(0) && %3$s.isNullAt(%4$s); InternalRow %2$s = %3$s;"
              .formatted(result.isNull(), result.value(), outcome.value(), errorField);
    } else {
      code =
          "boolean %1$s = %3$s.isNullAt(0); %4$s %2$s = %1$s ? 0 : %5$s;"
              .formatted(
                  result.isNull(),
                  result.value(),
                  outcome.value(),
                  CodeGenerator.javaType(dataType),
                  CodeGenerator.getValue(outcome.value().toString(), dataType, "0"));
      if (errorField >= 0) {
        String self = context.addReferenceObj("call", this, BatchedCall.class.getName());
        code +=
            " if (%1$s && !%2$s.isNullAt(%3$s)) { %4$s.fail(%2$s); }"
                .formatted(result.isNull(), outcome.value(), errorField, self);
      }
    }
    return result.copy(outcome.code().$plus(block(code)), result.isNull(), result.value());
  }

  /** Throws a bad row's error. Generated code calls this. */
  public void fail(InternalRow outcome) {
    throw SparkErrors.badText(
        prettyName(),
        new ParseError(
            ErrorCode.valueOf(outcome.getString(errorField)),
            outcome.getInt(errorField + 1),
            outcome.getString(errorField + 2)));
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
