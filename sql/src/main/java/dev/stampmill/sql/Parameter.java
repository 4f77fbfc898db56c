package dev.stampmill.sql;

import dev.stampmill.sql.SqlType.ArrayOf;
import dev.stampmill.sql.SqlType.Scalar;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a SQL function: a value, which differs from row to row, or a setting, which
 * steers the function and is usually a constant.
 *
 * @param optional whether it may be left out or NULL; NULL for any other makes the result NULL
 * @param settingReader what parses and checks a setting, or null for a value
 */
public record Parameter(
    String name, Kind kind, boolean optional, @Nullable UnaryOperator<Object> settingReader) {

  /** Whether this is a setting. */
  public boolean isSetting() {
    return settingReader != null;
  }

  /** The types that a parameter takes. The first is assumed for an untyped NULL. */
  public enum Kind {
    TEXT("a string", Scalar.STRING),
    READABLE("a string, a number or binary", Scalar.STRING, Scalar.DECIMAL, Scalar.BINARY),
    NUMBER("a number", Scalar.DECIMAL),
    DATE_TIME("a timestamp or a date", Scalar.INSTANT, Scalar.WALL_CLOCK, Scalar.DATE),
    PATTERN("a string or an array of strings", Scalar.STRING, new ArrayOf(Scalar.STRING)),
    OPTIONS("a string or a map of strings", Scalar.STRING, Scalar.STRING_MAP);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<SqlType> types;

    Kind(String description, SqlType... types) {
      this.description = description;
      this.types = List.of(types);
    }

    /** The types in words, for a message. */
    public String description() {
      return description;
    }

    /** The types. */
    public List<SqlType> types() {
      return types;
    }
  }
}
