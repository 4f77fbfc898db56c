package dev.stampmill.spark.internal.sql;

import dev.stampmill.ParseError;
import dev.stampmill.ParseException;
import dev.stampmill.PatternException;
import dev.stampmill.sql.SqlFunction;
import java.io.Serial;
import java.io.Serializable;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.SparkThrowable;
import org.apache.spark.SparkThrowableHelper;
import org.apache.spark.sql.catalyst.expressions.Expression;

/**
 * Turns a function's failures into Spark's errors, which have a condition and a SQLSTATE. Each
 * stays an instance of the exception that it replaces. The conditions and their parameters are
 * Spark's own, because PySpark's {@code getMessage} looks them up in Spark's list.
 */
public final class SparkErrors {
  private SparkErrors() {}

  /** Returns the error to throw for a failure; that is the failure itself if it is no user's. */
  static RuntimeException translate(String function, RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof SparkThrowable) {
      return failure;
    } else if (failure instanceof ParseException badText) {
      return badText(function, badText.error());
    } else if (failure instanceof IllegalArgumentException) {
      return causedBy(failure, new BadArgument(invalidValue(function, message)));
    } else if (failure instanceof DateTimeException) {
      return causedBy(failure, new BadValue(invalidValue(function, message)));
    } else if (failure instanceof ArithmeticException) {
      String operation = function + ": " + message;
      return causedBy(
          failure,
          new Overflow(
              new Condition("DATETIME_OVERFLOW", operation, Map.of("operation", operation))));
    }
    return failure;
  }

  /** Returns the error for a row that a function cannot read. Generated code calls this. */
  public static ParseException badText(String function, ParseError error) {
    boolean hasTryForm = function.startsWith("strptime") && !function.endsWith("_fields");
    Map<String, String> parameters =
        Map.of(
            "message", error.message(),
            "func", hasTryForm ? "`try_" + function + "`" : "a filter on `strptime_result`",
            "code", error.code().name(),
            "position", Integer.toString(error.position()));
    return new BadText(error, new Condition("CANNOT_PARSE_TIMESTAMP", error.message(), parameters));
  }

  static PatternException wrongCount(SqlFunction function, int count, RuntimeException refusal) {
    int least = function.requiredArguments();
    int most = function.parameters().size();
    Map<String, String> parameters =
        Map.of(
            "functionName",
            "`" + function.name() + "`",
            "expectedNum",
            least == most ? Integer.toString(least) : least + " to " + most,
            "actualNum",
            Integer.toString(count),
            "docroot",
            "https://spark.apache.org/docs/latest");
    return new BadArgument(
        new Condition(
            "WRONG_NUM_ARGS.WITHOUT_SUGGESTION", String.valueOf(refusal.getMessage()), parameters));
  }

  static PatternException wrongType(
      SqlFunction function, int position, Expression argument, RuntimeException refusal) {
    Map<String, String> parameters =
        Map.of(
            "paramIndex", Integer.toString(position + 1),
            "functionName", "`" + function.name() + "`",
            "requiredType", '"' + function.parameters().get(position).kind().description() + '"',
            "inputSql", '"' + argument.sql() + '"',
            "inputType", '"' + argument.dataType().sql() + '"');
    return new BadArgument(
        new Condition("UNEXPECTED_INPUT_TYPE", String.valueOf(refusal.getMessage()), parameters));
  }

  // Spark has no condition for a bad value in general, but this one's wording fits any.
  private static Condition invalidValue(String function, String message) {
    return new Condition(
        "INVALID_PARAMETER_VALUE.PATTERN",
        message,
        Map.of("parameter", "given", "functionName", "`" + function + "`", "value", message));
  }

  private static RuntimeException causedBy(RuntimeException cause, RuntimeException error) {
    error.initCause(cause);
    return error;
  }

  private record Condition(String name, String detail, Map<String, String> parameters)
      implements Serializable {
    String message() {
      return "[" + name + "] " + detail + " SQLSTATE: " + sqlState();
    }

    String sqlState() {
      return SparkThrowableHelper.getSqlState(name);
    }
  }

  /** Spark 3.5 asks an error for its class, and Spark 4 for its condition. */
  @SuppressWarnings({"MissingOverride", "deprecation"})
  private interface HasCondition extends SparkThrowable {
    Condition condition();

    default String getCondition() {
      return condition().name();
    }

    @Override
    default String getErrorClass() {
      return condition().name();
    }

    // PySpark 3.5 does not find the method that this would inherit.
    @Override
    default String getSqlState() {
      return condition().sqlState();
    }

    @Override
    default Map<String, String> getMessageParameters() {
      return condition().parameters();
    }
  }

  private static final class BadText extends ParseException implements HasCondition {
    @Serial private static final long serialVersionUID = 1L;
    private final Condition condition;

    BadText(ParseError error, Condition condition) {
      super(error);
      this.condition = condition;
    }

    @Override
    public Condition condition() {
      return condition;
    }

    @Override
    public String getMessage() {
      return condition.message();
    }
  }

  private static final class BadArgument extends PatternException implements HasCondition {
    @Serial private static final long serialVersionUID = 1L;
    private final Condition condition;

    BadArgument(Condition condition) {
      super(condition.message());
      this.condition = condition;
    }

    @Override
    public Condition condition() {
      return condition;
    }

    @Override
    public Optional<String> pattern() {
      return getCause() instanceof PatternException cause ? cause.pattern() : Optional.empty();
    }

    @Override
    public OptionalInt position() {
      return getCause() instanceof PatternException cause ? cause.position() : OptionalInt.empty();
    }
  }

  private static final class BadValue extends DateTimeException implements HasCondition {
    @Serial private static final long serialVersionUID = 1L;
    private final Condition condition;

    BadValue(Condition condition) {
      super(condition.message());
      this.condition = condition;
    }

    @Override
    public Condition condition() {
      return condition;
    }
  }

  private static final class Overflow extends ArithmeticException implements HasCondition {
    @Serial private static final long serialVersionUID = 1L;
    private final Condition condition;

    Overflow(Condition condition) {
      super(condition.message());
      this.condition = condition;
    }

    @Override
    public Condition condition() {
      return condition;
    }
  }
}
