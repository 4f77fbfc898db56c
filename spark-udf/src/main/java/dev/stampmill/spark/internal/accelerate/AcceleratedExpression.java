package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.spark.internal.sql.CallExpression;
import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.TextBytes;
import java.io.Serial;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.ToTimestamp;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.catalyst.util.Iso8601TimestampFormatter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * Evaluates a text once, offers it to {@link AgreedParser}, and gives what that declines to Spark's
 * own expression, which so decides every NULL and every error.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class AcceleratedExpression extends CallExpression<AcceleratedCall> {
  @Serial private static final long serialVersionUID = 1L;

  private final Expression text;
  private final ToTimestamp fallback;

  /** Public for Catalyst, which copies expressions by reflection. */
  public AcceleratedExpression(AcceleratedCall call, Seq<Expression> arguments) {
    super(call, arguments);
    text = arguments.head();
    fallback = call.onFirstField();
  }

  @Override
  public DataType dataType() {
    return call.dataType();
  }

  @Override
  public boolean nullable() {
    return call.on(text).nullable();
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    UTF8String value = (UTF8String) text.eval(input);
    long micros = value == null || isLegacy() ? AgreedParser.DECLINED : call.parser().micros(value);
    if (micros == AgreedParser.DECLINED) {
      return fallback.eval(new GenericInternalRow(new Object[] {value}));
    }
    return micros / fallback.downScaleFactor();
  }

  // The policy may have changed since the plan was optimized.
  private boolean isLegacy() {
    return !(fallback.formatterOption().get() instanceof Iso8601TimestampFormatter);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    if (isLegacy()) {
      return call.on(text).doGenCode(context, result);
    }
    ExprCode input = text.genCode(context);
    ExprCode spark = fallbackCode(context, input);
    String parser = context.addReferenceObj("parser", call.parser(), AgreedParser.class.getName());
    String attempt =
        """
        boolean %1$s = false;
        long %2$s = %3$s ? %5$sL : %6$s.micros(%4$s);
        if (%2$s != %5$sL) {
          %2$s /= %7$sL;
        } else {
        """
            .formatted(
                result.isNull(),
                result.value(),
                input.isNull(),
                TextBytes.arguments(input.value()),
                AgreedParser.DECLINED,
                parser,
                fallback.downScaleFactor());
    String adoption =
        "%s = %s; %s = %s; }"
            .formatted(result.isNull(), spark.isNull(), result.value(), spark.value());
    Block code = input.code().$plus(block(attempt)).$plus(spark.code()).$plus(block(adoption));
    return result.copy(code, result.isNull(), result.value());
  }

  /** Has Spark write its own code, with the evaluated text standing as the row's first field. */
  private ExprCode fallbackCode(CodegenContext context, ExprCode input) {
    var outer = context.currentVars();
    context.currentVars_$eq(
        ScalaLists.toScala(List.of(ExprCode.apply(input.isNull(), input.value()))));
    try {
      return fallback.doGenCode(
          context,
          ExprCode.apply(
              JavaCode.isNullVariable(context.freshName("isNull")),
              JavaCode.variable(context.freshName("value"), dataType())));
    } finally {
      context.currentVars_$eq(outer);
    }
  }

  @Override
  public String prettyName() {
    return "stampmill_accelerated";
  }

  @Override
  public String toString() {
    return prettyName() + "(" + call.on(text) + ")";
  }

  @Override
  public String sql() {
    return call.on(text).sql();
  }

  @Override
  protected Expression withArguments(Seq<Expression> others) {
    return new AcceleratedExpression(call, others);
  }
}
