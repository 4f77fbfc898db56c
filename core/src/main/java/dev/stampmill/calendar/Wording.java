package dev.stampmill.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.calendar.spi.DurationUnit;
import dev.stampmill.calendar.spi.Phrasebook;
import dev.stampmill.support.Quoting;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/** Chooses the units and counts in which a length of time is put into words. */
final class Wording {
  private static final long MINUTE = 60;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;
  private static final long MONTH = 30 * DAY;

  /** Twelve months, so that "12 months ago" is never said. */
  private static final long RELATIVE_YEAR = 12 * MONTH;

  private static final List<DurationUnit> TO_MICROSECONDS = List.of(DurationUnit.values());
  private static final List<DurationUnit> TO_MILLISECONDS =
      TO_MICROSECONDS.subList(0, TO_MICROSECONDS.size() - 1);

  private Wording() {}

  /** The distance, whose sign tells future from past, in its largest whole unit. */
  static String relative(Phrasebook words, Duration distance) {
    boolean future = !distance.isNegative();
    long seconds = distance.abs().toSeconds();
    if (seconds == 0) {
      return words.now();
    } else if (seconds <= 45) {
      return words.relative(seconds, DurationUnit.SECOND, future);
    } else if (seconds < HOUR) {
      return words.relative(Math.max(1, seconds / MINUTE), DurationUnit.MINUTE, future);
    } else if (seconds < DAY) {
      return words.relative(seconds / HOUR, DurationUnit.HOUR, future);
    } else if (seconds < 2 * DAY) {
      return words.adjacentDay(future);
    } else if (seconds < MONTH) {
      return words.relative(seconds / DAY, DurationUnit.DAY, future);
    } else if (seconds < RELATIVE_YEAR) {
      return words.relative(seconds / MONTH, DurationUnit.MONTH, future);
    }
    return words.relative(seconds / RELATIVE_YEAR, DurationUnit.YEAR, future);
  }

  /** The exact length. Its fraction is in milliseconds, or in microseconds if it is below one. */
  static String humanize(Phrasebook words, BigDecimal seconds) {
    BigDecimal length = seconds.abs();
    boolean belowMillisecond =
        length.remainder(BigDecimal.ONE).compareTo(DurationUnit.MILLISECOND.seconds()) < 0;
    return words.duration(
        DurationUnit.split(length, belowMillisecond ? TO_MICROSECONDS : TO_MILLISECONDS),
        seconds.signum() < 0);
  }

  /** Finds the locale's words in the optional module. */
  static Phrasebook load(Locale locale) {
    // An engine may hold the optional jar in the class loader of the job, below ours.
    Phrasebook.Provider provider =
        ServiceLoader.load(Phrasebook.Provider.class, Phrasebook.class.getClassLoader())
            .findFirst()
            .or(() -> ServiceLoader.load(Phrasebook.Provider.class).findFirst())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "Relative time and humanized durations need the optional jar"
                            + " stampmill-humanize. Put it next to Stampmill's own: in Spark's"
                            + " --jars, in Flink's lib folder, or as the Maven dependency"
                            + " dev.stampmill:stampmill-humanize"));
    return provider
        .of(locale)
        .orElseThrow(
            () ->
                new PatternException(
                    "There are no words for time in the locale "
                        + Quoting.quote(locale.toLanguageTag())));
  }
}
