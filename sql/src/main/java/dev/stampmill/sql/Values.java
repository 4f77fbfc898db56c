package dev.stampmill.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row's arguments, by their position in the SQL call, counted from 0. */
public final class Values {
  private final @Nullable Object[] arguments;

  Values(@Nullable Object[] arguments) {
    this.arguments = arguments;
  }

  /** A TEXT or READABLE argument. */
  public String text(int position) {
    Object value = required(position);
    if (value instanceof Number number) {
      return SqlNumbers.toText(number);
    }
    return value instanceof byte[] utf8 ? new String(utf8, UTF_8) : (String) value;
  }

  /** A READABLE argument in UTF-8. Binary is taken as it is. */
  byte[] utf8(int position) {
    return required(position) instanceof byte[] utf8 ? utf8 : text(position).getBytes(UTF_8);
  }

  /** A NUMBER argument. */
  public BigDecimal number(int position) {
    return SqlNumbers.toDecimal((Number) required(position));
  }

  /** A DATE_TIME argument: a {@code LocalDate}, a {@code LocalDateTime} or an {@code Instant}. */
  public Temporal dateTime(int position) {
    return (Temporal) required(position);
  }

  /** An optional argument, or null where it is left out or NULL. */
  public @Nullable Object optional(int position) {
    return position < arguments.length ? arguments[position] : null;
  }

  Object required(int position) {
    return Objects.requireNonNull(arguments[position]);
  }
}
