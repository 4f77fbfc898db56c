package dev.stampmill.sql;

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

  /** A TEXT argument. */
  public String text(int position) {
    return (String) required(position);
  }

  /** A NUMBER argument. */
  public BigDecimal number(int position) {
    return (BigDecimal) required(position);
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
