package dev.stampmill;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * The value of a text, or the error that says why it has none. Immutable.
 *
 * <p>The methods that return a value throw {@link ParseException} if there is an error, and {@link
 * DateTimeException} for a type that the text was not read as.
 */
public final class ParseResult {
  /** A java.time value, {@link ParsedFields} or a {@link ParseError}. */
  private final Object content;

  private final String matchedPattern;

  ParseResult(Object content, String matchedPattern) {
    this.content = content;
    this.matchedPattern = matchedPattern;
  }

  /** Tells whether the text has a value. */
  public boolean isValid() {
    return !(content instanceof ParseError);
  }

  /**
   * Returns why the text has no value.
   *
   * @throws IllegalStateException if it has one
   */
  public ParseError error() {
    if (content instanceof ParseError error) {
      return error;
    }
    throw new IllegalStateException("There is no error: the text was read as " + content);
  }

  /** Returns the alternative that read the text. */
  public String matchedPattern() {
    content(Object.class);
    return matchedPattern;
  }

  /**
   * Returns a {@link ZonedDateTime}, {@link LocalDateTime}, {@link LocalDate} or {@link LocalTime}.
   */
  public TemporalAccessor value() {
    return content(TemporalAccessor.class);
  }

  /** Returns the instant. */
  public Instant instant() {
    return Instant.from(value());
  }

  /** Returns the instant in the text's zone, or else in the option {@code zone}. */
  public ZonedDateTime zonedDateTime() {
    return ZonedDateTime.from(value());
  }

  /** Returns the instant with its offset. */
  public OffsetDateTime offsetDateTime() {
    return OffsetDateTime.from(value());
  }

  /** Returns the wall clock. */
  public LocalDateTime localDateTime() {
    return LocalDateTime.from(value());
  }

  /** Returns the date. */
  public LocalDate localDate() {
    return LocalDate.from(value());
  }

  /** Returns the time of day. */
  public LocalTime localTime() {
    return LocalTime.from(value());
  }

  /** Returns the fields of a text that was read as {@link Target#FIELDS}. */
  public ParsedFields fields() {
    return content(ParsedFields.class);
  }

  private <T> T content(Class<T> type) {
    if (content instanceof ParseError error) {
      throw new ParseException(error);
    }
    if (!type.isInstance(content)) {
      throw new DateTimeException("The text was read as " + content.getClass().getSimpleName());
    }
    return type.cast(content);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseResult that
        && content.equals(that.content)
        && matchedPattern.equals(that.matchedPattern);
  }

  @Override
  public int hashCode() {
    return 31 * content.hashCode() + matchedPattern.hashCode();
  }

  @Override
  public String toString() {
    return content.toString();
  }
}
