package dev.stampmill.auto;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;

/** Makes layouts in Java's letters from the parts that timestamps have. */
final class Layouts {
  private static final List<String> DATES =
      List.of(
          "uuuu-MM-dd",
          "uuuu/M/d",
          "uuuu.MM.dd",
          "dd/MM/uuuu",
          "M/d/uuuu",
          "MM-dd-uuuu",
          "d.M.uuuu",
          "dd.MM.uu",
          "MM/dd/uu",
          "uu-MM-dd",
          "uuuuMMdd",
          "d MMM uuuu",
          "dd-MMM-uu",
          "MMMM d, uuuu",
          "EEE, dd MMM uuuu",
          "EEEE d MMMM uuuu",
          "uuuu MMM dd",
          "EEE MMM ppd uuuu");
  private static final List<String> JOINERS = List.of(" ", " ", "'T'", ", ", " 'at' ", "_", " - ");
  private static final List<String> TIMES =
      List.of(
          "HH:mm",
          "H:mm:ss",
          "HH:mm:ss",
          "HH:mm:ss.SSS",
          "HH:mm:ss,SSSSSS",
          "HH:mm:ss.SSSSSSSSS",
          "h:mm a",
          "hh:mm:ssa",
          "HH.mm.ss",
          "HH:mm:ss:SSS");
  private static final List<String> ZONES = List.of("", "", "XXX", " xx", " 'GMT'xxx");

  private Layouts() {}

  static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static DateTimeFormatter random(Random random) {
    String time = any(random, JOINERS) + any(random, TIMES) + any(random, ZONES);
    return DateTimeFormatter.ofPattern(
        any(random, DATES) + (random.nextInt(5) == 0 ? "" : time), Locale.US);
  }

  /** Returns a time in the years that two digits mean to both java.time and Stampmill. */
  static OffsetDateTime time(Random random) {
    return Instant.ofEpochSecond(
            random.nextLong(1_000_000_000L, 3_000_000_000L), random.nextInt(1_000_000_000))
        .atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-4, 5)));
  }

  /** Returns java.time's reading of a text, in UTC if it has no offset. */
  static Instant read(DateTimeFormatter layout, String text) {
    TemporalAccessor value = layout.parse(text);
    return OffsetDateTime.of(
            LocalDate.from(value),
            Objects.requireNonNullElse(
                value.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
            Objects.requireNonNullElse(value.query(TemporalQueries.offset()), ZoneOffset.UTC))
        .toInstant();
  }
}
