package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the digits after the seconds are written.
 *
 * @param directive the pattern text with its separator, or "" where there are none
 * @param rival another reading that fits as well and gives other values
 */
record Fractions(String directive, @Nullable String rival) {
  /** A tenth of padded fractions start with a zero, so this many without one are not padded. */
  static final int ROWS_TO_BE_SURE = 40;

  /** Returns what is equal for two fractions that are the same evidence. */
  static String signature(String fraction) {
    if (fraction.isEmpty() || Utf8.isDigit(fraction.charAt(0))) {
      return "";
    }
    String digits = fraction.substring(1);
    String zeros =
        digits.length() > 3
            ? ""
            : (startsWithZero(digits) ? "<" : "") + (endsInZero(digits) ? ">" : "");
    return fraction.charAt(0) + zeros + Math.min(digits.length(), 10);
  }

  /** A count of milliseconds never starts with a zero. */
  private static boolean startsWithZero(String digits) {
    return digits.length() > 1 && digits.startsWith("0");
  }

  /** A fraction of varying length never ends with one. */
  private static boolean endsInZero(String digits) {
    return digits.length() > 1 && digits.endsWith("0");
  }

  /** Takes timestamps of one shape, and the separator of their {@link Token.Kind#FRACTION}. */
  static Fractions of(List<Occurrence> all, String place) {
    List<String> fractions =
        all.stream().map(each -> each.stamp().fraction()).filter(text -> !text.isEmpty()).toList();
    if (fractions.isEmpty()) {
      return new Fractions("", null);
    }
    int skip = place.length();
    List<String> digits = fractions.stream().map(text -> text.substring(skip)).toList();
    String separator = fractions.get(0).substring(0, skip);
    boolean uniform =
        fractions.size() == all.size()
            && fractions.stream().allMatch(text -> text.startsWith(separator));
    int longest = digits.stream().mapToInt(String::length).max().orElseThrow();
    boolean fixed = digits.stream().allMatch(each -> each.length() == longest);
    String decimal = uniform && fixed ? separator + ofLength(longest) : varying(place);
    boolean mayCount =
        uniform && longest <= 3 && digits.stream().noneMatch(Fractions::startsWithZero);
    if (!mayCount || (fixed && longest == 3 && !place.equals(":"))) {
      return new Fractions(decimal, null);
    }
    String count = separator + "%-L";
    boolean zeroAtEnd = !fixed && digits.stream().anyMatch(Fractions::endsInZero);
    boolean many = digits.size() >= ROWS_TO_BE_SURE;
    if (place.equals(":")) {
      // Nobody writes a decimal fraction of varying length after a colon.
      return new Fractions(count, fixed && longest < 3 ? decimal : null);
    }
    return zeroAtEnd ? new Fractions(count, many ? null : decimal) : new Fractions(decimal, null);
  }

  private static String varying(String place) {
    return place.equals(".") ? "%.f" : place + "%f";
  }

  private static String ofLength(int digits) {
    return switch (digits) {
      case 3 -> "%L";
      case 6 -> "%f";
      default -> digits >= 9 ? "%N" : "%" + digits + "N";
    };
  }
}
