package dev.stampmill.calendar;

import dev.stampmill.calendar.spi.DurationUnit;
import dev.stampmill.support.Quoting;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Durations as ISO 8601 text, such as {@code P1M15D}. A year is 365 days, a month 30 and a day 24
 * hours. The sign and the fraction are exact. For words, see {@link DateMath#humanize}.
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

  private Durations() {}

  /** ISO 8601 text: largest unit first, no weeks, zero parts left out, and one sign in front. */
  public static String format(Duration duration) {
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-P" : "P");
    boolean inTime = false;
    for (Map.Entry<DurationUnit, BigDecimal> amount :
        DurationUnit.split(DecimalSeconds.of(duration).abs(), PRINTED_UNITS).entrySet()) {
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
    return DecimalSeconds.toDuration(amounts.group(1).equals("-") ? seconds.negate() : seconds);
  }

  private static DateTimeException unreadable(CharSequence text, String reason) {
    return new DateTimeException(
        "Cannot read " + Quoting.quote(text) + " as a duration: " + reason);
  }

  /** Returns the exact length in seconds, with nine digits after the point. */
  public static BigDecimal toSeconds(Duration duration) {
    return DecimalSeconds.of(duration);
  }

  /**
   * Returns so many seconds. What is finer than a nanosecond is cut toward zero.
   *
   * @throws java.time.DateTimeException if a {@code Duration} cannot hold them
   */
  public static Duration ofSeconds(BigDecimal seconds) {
    return DecimalSeconds.toDuration(seconds);
  }
}
