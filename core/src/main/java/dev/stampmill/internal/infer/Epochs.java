package dev.stampmill.internal.infer;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.scan.Decimals;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes counts from 1970, and settles their unit from all the rows. */
final class Epochs {
  static final String FAMILY = "epoch";

  private static final int SHORTEST = 9;
  private static final int LONGEST = 19;

  /** The year 2103 for a column. A line has many other numbers, so there it is 2001 to 2039. */
  private static final long LATEST = 4_200_000_000L;

  private static final long EARLIEST_IN_LINE = 1_000_000_000L;
  private static final long LATEST_IN_LINE = 2_200_000_000L;

  private static final Pattern DATE_AND_HOUR =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-3])");

  private Epochs() {}

  /** Returns the number at a position, if it has as many digits as an epoch time. */
  static @Nullable Stamp at(byte[] data, int at, int end, boolean whole) {
    int start = whole && Utf8.isSign(data[at]) ? at + 1 : at;
    int point = Utf8.skipDigits(data, start, end);
    int length = point - start;
    if (length < SHORTEST || length > LONGEST || (!whole && !isFull(length))) {
      return null;
    }
    int scale = scale(length);
    boolean dotted =
        scale == 0
            && Utf8.byteAt(data, point, end) == '.'
            && Utf8.isDigit(Utf8.byteAt(data, point + 1, end));
    int after = dotted ? Utf8.skipDigits(data, point + 1, end) : point;
    if (whole ? after < end : isPartOfName(data, start, after, end)) {
      return null;
    }
    long second = Utf8.number(data, start, point - scale);
    boolean plausible =
        whole ? second < LATEST : second >= EARLIEST_IN_LINE && second < LATEST_IN_LINE;
    if (!plausible && !whole) {
      return null;
    }
    String digits = Utf8.text(data, start, point);
    Set<Stamp.Trait> traits =
        EnumSet.of(
            Stamp.Trait.DATED, Stamp.Trait.ZONED, Stamp.Trait.MAY_BE_NUMBER, Stamp.Trait.EPOCH);
    if (plausible) {
      traits.add(Stamp.Trait.VALID);
    }
    if (after == point && DATE_AND_HOUR.matcher(digits).matches()) {
      traits.add(Stamp.Trait.ALSO_DATE_AND_HOUR);
    }
    return new Stamp(
        at,
        after,
        FAMILY,
        List.of(new Token(Token.Kind.EPOCH, "")),
        Map.of(),
        Utf8.text(data, point, after),
        digits,
        Stamp.Orders.PLAIN,
        value(second, scale + Math.max(0, after - point - 1)),
        traits);
  }

  /** Tells whether a number has an exponent, or as a whole value a fraction. */
  static boolean isDecimal(byte[] data, int at, int end, boolean whole) {
    int point = Utf8.skipDigits(data, Utf8.isSign(data[at]) ? at + 1 : at, end);
    int stop = Decimals.endOfFraction(data, point, end);
    return Decimals.endOfExponent(data, stop, end) > (whole ? point : stop);
  }

  static Stamp.Value value(long second, int fractionDigits) {
    return new Stamp.Value(
        second / Days.SECONDS, (int) (second % Days.SECONDS), Stamp.Value.SECOND + fractionDigits);
  }

  private static boolean isPartOfName(byte[] data, int start, int after, int end) {
    int before = Utf8.characterBefore(data, 0, start);
    int next = Utf8.characterAt(data, after, end);
    return Utf8.isWordLetter(before)
        || Utf8.isWordLetter(next)
        || before == '_'
        || next == '_'
        || before == '-'
        || (before == '.' && start > 1 && Utf8.isDigit(data[start - 2]));
  }

  /** Tells whether so many digits are a time after September 2001 in some unit. */
  private static boolean isFull(int length) {
    return length % 3 == 1;
  }

  private static int scale(int length) {
    return (length - 8) / 3 * 3;
  }

  /** Tells whether enough of the numbers are of full length: shorter ones alone are mostly ids. */
  static boolean areCredible(List<Occurrence> all) {
    double full = Occurrence.weight(all, stamp -> isFull(stamp.digits().length()));
    return full >= 0.05 * Occurrence.weight(all);
  }

  /** Returns a strftime directive for the numbers' one unit, or null for {@code {epoch}}. */
  static @Nullable String directive(List<Occurrence> valid, boolean inLine) {
    int[] scales =
        valid.stream().mapToInt(each -> scale(each.stamp().digits().length())).distinct().toArray();
    boolean full = valid.stream().allMatch(each -> isFull(each.stamp().digits().length()));
    if (scales.length > 1 || (full && !inLine)) {
      return null;
    }
    return switch (scales[0]) {
      case 0 -> "%s" + Fractions.of(valid, ".").directive();
      case 3 -> "%Q";
      default -> "%s%" + scales[0] + "N";
    };
  }
}
