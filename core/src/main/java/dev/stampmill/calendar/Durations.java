package dev.stampmill.calendar;

import dev.stampmill.internal.Quoting;
import dev.stampmill.internal.calendar.DurationUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Durations as ISO 8601 text, such as {@code P1M15D}, and as decimal seconds. A year is 365 days, a
 * month 30 and a day 24 hours. The sign and the fraction are exact. For words, see {@link
 * DateMath#humanize}.
 */
public final class Durations {
  private static final int LONGEST_TEXT = 256;
  private static final List<DurationUnit> READ_UNITS =
      List.of(
          DurationUnit.YEAR,
          DurationUnit.MONTH,
          DurationUnit.WEEK,
          DurationUnit.DAY,
          DurationUnit.HOUR,
          DurationUnit.MINUTE,
          DurationUnit.SECOND);
  private static final List<DurationUnit> PRINTED_UNITS =
      READ_UNITS.stream().filter(unit -> unit != DurationUnit.WEEK).toList();
  private static final Pattern ISO =
      Pattern.compile(
          "([-+]?)P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?"
              .replace("#", "([-+]?[0-9]++(?:[.,][0-9]++)?)"),
          Pattern.CASE_INSENSITIVE);
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final BigDecimal NANOSECOND = BigDecimal.valueOf(1, 9);

  private Durations() {}

  /** ISO 8601 text: largest unit first, no weeks, zero parts left out, and one sign in front. */
  public static String format(Duration duration) {
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-P" : "P");
    boolean inTime = false;
    for (Map.Entry<DurationUnit, BigDecimal> amount :
        DurationUnit.split(toSeconds(duration).abs(), PRINTED_UNITS).entrySet()) {
      DurationUnit unit = amount.getKey();
      if (!inTime && unit.compareTo(DurationUnit.DAY) > 0) {
        text.append('T');
        inTime = true;
      }
      text.append(amount.getValue().toPlainString()).append(unit.name().charAt(0));
    }
    return text.toString();
  }

  /**
   * Reads ISO 8601 text, in any case. The whole and each amount may have a sign, and an amount a
   * fraction after a dot or comma. What is finer than a nanosecond is cut toward zero.
   *
   * @throws DateTimeException if the text is no duration, or too long a one
   */
  public static Duration parse(CharSequence text) {
    if (text.length() > LONGEST_TEXT) {
      throw unreadable(text, "it is longer than " + LONGEST_TEXT + " characters");
    }
    Matcher amounts = ISO.matcher(text.toString().strip());
    if (!amounts.matches()) {
      throw unreadable(text, "expected ISO 8601 such as P1Y2M3W4DT5H6M7.5S, in that order");
    }
    BigDecimal seconds = BigDecimal.ZERO;
    for (int i = 0; i < READ_UNITS.size(); i++) {
      String amount = amounts.group(i + 2);
      if (amount != null) {
        BigDecimal count = new BigDecimal(amount.replace(',', '.'));
        seconds = seconds.add(count.multiply(READ_UNITS.get(i).seconds()));
      }
    }
    return ofSeconds(amounts.group(1).equals("-") ? seconds.negate() : seconds);
  }

  /** The exact length in seconds, with nine digits after the point. */
  public static BigDecimal toSeconds(Duration duration) {
    return BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
  }

  /**
   * So many seconds. What is finer than a nanosecond is cut toward zero.
   *
   * @throws DateTimeException if a {@code Duration} cannot hold them
   */
  public static Duration ofSeconds(BigDecimal seconds) {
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

  private static DateTimeException unreadable(CharSequence text, String reason) {
    return new DateTimeException(
        "Cannot read " + Quoting.quote(text) + " as a duration: " + reason);
  }
}
