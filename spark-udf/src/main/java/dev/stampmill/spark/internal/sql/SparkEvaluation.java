package dev.stampmill.spark.internal.sql;

import dev.stampmill.DateTimeParser;
import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.Evaluation;
import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.Scalar;
import dev.stampmill.sql.TextPrinter;
import dev.stampmill.sql.TextReader;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one call on Catalyst's values, on one thread. {@link #evaluate} serves any function.
 * Generated code calls the other methods, which box nothing, where the call allows it.
 */
public final class SparkEvaluation {
  private static final long SECONDS_PER_DAY = 86_400;
  private static final long MICROS_PER_SECOND = 1_000_000;

  private final String function;
  private final SqlType[] types;
  private final boolean[] constant;
  private final boolean givesScalar;
  private final Evaluation evaluation;
  private final UnaryOperator<@Nullable Object> toSpark;
  private final @Nullable TextReader reader;
  private final @Nullable TextPrinter printer;
  private final TextBytes bytes = new TextBytes();
  private final NumberText numbers = new NumberText();

  SparkEvaluation(CallSite site) {
    function = site.name();
    types = site.types().toArray(SqlType[]::new);
    constant = site.constantPositions();
    givesScalar = site.resultType() instanceof Scalar;
    evaluation = site.newEvaluation();
    toSpark = SparkValues.toSpark(site.resultType());
    reader = evaluation.reader();
    printer = evaluation.directPrinter();
  }

  /** Gives the result for these arguments. */
  public @Nullable Object evaluate(@Nullable Object[] arguments) {
    try {
      return toSpark.apply(evaluateToJava(arguments));
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(function, failure);
    }
  }

  /** Sets the reference time of the rows that follow. */
  public void setReference(boolean isNull, long epochMicros) {
    reader().setReference(isNull ? TextReader.NO_REFERENCE : epochSecond(epochMicros));
  }

  /** Gives the second in which one of Spark's timestamps lies. */
  public static long epochSecond(long micros) {
    return Math.floorDiv(micros, MICROS_PER_SECOND);
  }

  /** Reads text; after true, {@link #micros} or {@link #days} is its value. */
  public boolean read(@Nullable Object base, long address, int length) {
    try {
      return reader()
          .read(bytes.array(base, address, length), TextBytes.offset(base, address), length);
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(function, failure);
    }
  }

  /** The timestamp or time of day that was read. */
  public long micros() {
    return parser().epochMicros();
  }

  /** The date that was read. */
  public int days() {
    return epochDay(micros());
  }

  /** Gives Spark's date for the microseconds that a parser of dates gives. */
  public static int epochDay(long micros) {
    return (int) Math.floorDiv(micros, SECONDS_PER_DAY * MICROS_PER_SECOND);
  }

  /** Reads text for a function that gives a row. */
  public @Nullable Object readRow(@Nullable Object base, long address, int length) {
    try {
      return toSpark.apply(
          reader()
              .value(bytes.array(base, address, length), TextBytes.offset(base, address), length));
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(function, failure);
    }
  }

  /** Prints a timestamp, given in microseconds, or a date, given in days. */
  public UTF8String print(long value) {
    TextPrinter text = Objects.requireNonNull(printer);
    try {
      return UTF8String.fromBytes(
          types[0] == Scalar.DATE
              ? text.print(value * SECONDS_PER_DAY, 0)
              : text.print(
                  Math.floorDiv(value, MICROS_PER_SECOND),
                  (int) Math.floorMod(value, MICROS_PER_SECOND) * 1000));
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(function, failure);
    }
  }

  /** Whether a column's values and errors are all that the call's results need. */
  public boolean readsColumns() {
    return reader != null && (givesScalar || !reader.failsOnBadRows());
  }

  /** Whether the pattern that matches can differ from row to row. */
  public boolean hasAlternatives() {
    return reader().hasAlternatives();
  }

  /** Gives whole numbers as text. */
  public NumberText numbers() {
    return numbers;
  }

  /** Whether a row that the parser refuses fails the query. */
  public boolean failsOnBadRows() {
    return reader().failsOnBadRows();
  }

  /** The parser of a call that reads text. */
  public DateTimeParser parser() {
    return reader().parser();
  }

  boolean readsDirectly() {
    return reader != null;
  }

  boolean printsDirectly() {
    return printer != null;
  }

  /** Whether the argument is a setting that was read at planning, and is not needed again. */
  boolean isConstant(int position) {
    return constant[position];
  }

  /** Interprets the arguments that are needed. */
  @Nullable Object[] argumentValues(Expression[] arguments, InternalRow input) {
    @Nullable Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = constant[i] ? null : arguments[i].eval(input);
    }
    return values;
  }

  @Nullable Object evaluateToJava(@Nullable Object[] arguments) {
    @Nullable Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = SparkValues.toJava(types[i], arguments[i]);
    }
    return evaluation.evaluate(values);
  }

  private TextReader reader() {
    return Objects.requireNonNull(reader);
  }
}
