package dev.stampmill.calendar;

import dev.stampmill.support.Quoting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;

/** A duration as an exact number of seconds, which is how SQL has it and how it is split. */
final class DecimalSeconds {
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final BigDecimal NANOSECOND = BigDecimal.valueOf(1, 9);

  private DecimalSeconds() {}

  /** The exact length in seconds, with nine digits after the point. */
  static BigDecimal of(Duration duration) {
    return BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
  }

  /**
   * So many seconds. What is finer than a nanosecond is cut toward zero.
   *
   * @throws DateTimeException if a {@code Duration} cannot hold them
   */
  static Duration toDuration(BigDecimal seconds) {
    // Both limits come first, since rescaling a number with a huge exponent takes very long.
    if (seconds.abs().compareTo(MOST_SECONDS) > 0) {
      throw new DateTimeException(
          "A duration has at most %s seconds, not %s"
              .formatted(MOST_SECONDS, Quoting.quote(seconds.toString())));
    }
    if (seconds.abs().compareTo(NANOSECOND) < 0) {
      return Duration.ZERO;
    }
    BigDecimal whole = seconds.setScale(0, RoundingMode.DOWN);
    return Duration.ofSeconds(
        whole.longValue(), seconds.subtract(whole).movePointRight(9).longValue());
  }
}
