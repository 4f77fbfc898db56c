package dev.stampmill.calendar;

import dev.stampmill.Options;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;

/** Reads the values and options of the tests' tables. */
final class Samples {
  private Samples() {}

  /** The java.time value that the text's shape stands for. [NY] is New York. */
  static Temporal value(String text) {
    if (text.endsWith("]")) {
      return ZonedDateTime.parse(text.replace("[NY]", "[America/New_York]"));
    } else if (text.endsWith("Z")) {
      return Instant.parse(text);
    } else if (text.matches(".*T.*[-+].*")) {
      return OffsetDateTime.parse(text);
    } else if (text.contains("T")) {
      return LocalDateTime.parse(text);
    }
    return text.contains(":") ? LocalTime.parse(text) : LocalDate.parse(text);
  }

  static DateMath math(String options) {
    return options == null ? DateMath.DEFAULT : DateMath.of(Options.parse(options));
  }
}
