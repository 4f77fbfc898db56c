package dev.stampmill.internal.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.support.Quoting;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One {@code key=value} of a text such as {@code months=1; days=-2}. */
public record Assignment(String key, String value) {
  private static final int LONGEST_TEXT = 1024;

  /** The assignments in their order, of which there must be at least one. */
  public static List<Assignment> parseAll(String text, String example) {
    if (text.length() > LONGEST_TEXT) {
      throw new PatternException(
          Quoting.quote(text) + " is longer than " + LONGEST_TEXT + " characters");
    }
    List<Assignment> assignments = new ArrayList<>();
    for (String entry : text.split(";", -1)) {
      int equals = entry.indexOf('=');
      if (equals >= 0) {
        assignments.add(
            new Assignment(
                entry.substring(0, equals).strip(), entry.substring(equals + 1).strip()));
      } else if (!entry.isBlank()) {
        throw malformed(text, example);
      }
    }
    if (assignments.isEmpty()) {
      throw malformed(text, example);
    }
    return assignments;
  }

  /** The value as a whole number. */
  public long number() {
    return read(Long::valueOf, "a whole number");
  }

  /** The value as the reader reads it; a refusal is worded with what was expected. */
  public <T> T read(Function<String, T> reader, String expected) {
    try {
      return reader.apply(value);
    } catch (NumberFormatException | DateTimeException refusal) {
      throw new PatternException(
          "Bad value %s for %s: expected %s".formatted(Quoting.quote(value), key, expected));
    }
  }

  private static PatternException malformed(String text, String example) {
    return new PatternException(
        "Cannot read %s: expected text such as \"%s\"".formatted(Quoting.quote(text), example));
  }
}
