package dev.stampmill.sql;

import java.io.Serializable;
import java.util.List;

/** The type of an argument or a result, which each engine maps to one of its own. */
public sealed interface SqlType extends Serializable {
  /** A type with no parts. Each constant names the Java class of its values. */
  enum Scalar implements SqlType {
    /** {@code String}. */
    STRING,
    /** {@code Boolean}. */
    BOOLEAN,
    /** {@code Integer}. */
    INTEGER,
    /** {@code Long}. */
    BIGINT,
    /** {@code Double}. */
    DOUBLE,
    /** Every numeric argument, as any {@code Number}. A result is a {@code BigDecimal}(28, 9). */
    DECIMAL,
    /** {@code LocalDate}. */
    DATE,
    /** {@code LocalTime}. */
    TIME,
    /** {@code LocalDateTime}. */
    WALL_CLOCK,
    /** {@code Instant}. */
    INSTANT,
    /** {@code Map<String, String>}, for arguments only. */
    STRING_MAP,
    /** {@code byte[]}, for arguments only. */
    BINARY;

    /** The digits of a DECIMAL result: enough for any {@code long} of seconds. */
    public static final int DECIMAL_PRECISION = 28;

    /** The digits after the point of a DECIMAL result: nanoseconds. */
    public static final int DECIMAL_SCALE = 9;
  }

  /** An array, whose value is a {@code List}. */
  record ArrayOf(SqlType element) implements SqlType {}

  /** A row, whose value is an {@code Object[]} with one element, or null, a field. */
  record RowOf(List<Field> fields) implements SqlType {
    /** A row with these fields. */
    public static RowOf of(Field... fields) {
      return new RowOf(List.of(fields));
    }
  }

  /** One field of a row. */
  record Field(String name, SqlType type) implements Serializable {}
}
