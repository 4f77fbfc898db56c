package dev.stampmill.internal.scan;

import dev.stampmill.internal.Utf8;

/**
 * Exact arithmetic on a decimal number where it lies in the text, such as {@code 1.7096e9}.
 *
 * <p>Its digits run from {@code start} to {@code stop}, and may have a dot among them. A {@code
 * split} says how many of them stand before the point, which may be more than there are, or fewer
 * than none.
 */
public final class Decimals {
  /** Where whole parts stop growing: beyond every timestamp, and far from overflow in any unit. */
  private static final long TOO_LARGE = 10_000_000_000_000L;

  private static final int LARGEST_EXPONENT = 100_000_000;

  private Decimals() {}

  /** Returns the end of a dot and its digits, or the same position if there are none. */
  public static int endOfFraction(byte[] data, int at, int end) {
    return Utf8.byteAt(data, at, end) == '.' && Utf8.isDigit(Utf8.byteAt(data, at + 1, end))
        ? Utf8.skipDigits(data, at + 1, end)
        : at;
  }

  /** Returns the end of an exponent such as {@code E+09}, or the same position if there is none. */
  public static int endOfExponent(byte[] data, int at, int end) {
    if ((Utf8.byteAt(data, at, end) | 0x20) != 'e') {
      return at;
    }
    int first = Utf8.isSign(Utf8.byteAt(data, at + 1, end)) ? at + 2 : at + 1;
    return Utf8.isDigit(Utf8.byteAt(data, first, end)) ? Utf8.skipDigits(data, first, end) : at;
  }

  /** Returns the value of the exponent between two positions, which is 0 if they are the same. */
  static int exponent(byte[] data, int at, int after) {
    int size = 0;
    for (int i = at + 1; i < after; i++) {
      size = Utf8.isDigit(data[i]) ? Math.min(size * 10 + (data[i] - '0'), LARGEST_EXPONENT) : 0;
    }
    return after > at && data[at + 1] == '-' ? -size : size;
  }

  /** Returns how many zeros come before the first other digit. */
  static int leadingZeros(byte[] data, int start, int stop) {
    int zeros = 0;
    for (int at = start; at < stop && data[at] <= '0'; at++) {
      zeros += data[at] == '0' ? 1 : 0;
    }
    return zeros;
  }

  /** Returns the part before the point. */
  static long whole(byte[] data, int start, int stop, int split) {
    long value = 0;
    int left = split;
    for (int at = start; at < stop && left > 0; at++) {
      if (data[at] != '.') {
        value = Math.min(value * 10 + (data[at] - '0'), TOO_LARGE);
        left--;
      }
    }
    for (; left > 0 && value > 0 && value < TOO_LARGE; left--) {
      value *= 10;
    }
    return Math.min(value, TOO_LARGE);
  }

  /**
   * Returns the part after the point times a factor, rounded down or up.
   *
   * @param dot where the text's own dot is, or {@code stop}
   */
  static long share(byte[] data, int start, int dot, int stop, int split, long factor, boolean up) {
    int rounding = up ? 9 : 0;
    int left = stop - start - (dot < stop ? 1 : 0) - split;
    long product = 0;
    for (int at = stop - 1; at >= start && left > 0; at--) {
      if (at != dot) {
        product = (product + (data[at] - '0') * factor + rounding) / 10;
        left--;
      }
    }
    // The zeros between the point and the first digit. Rounding up never goes below 1.
    for (; left > 0 && product > (up ? 1 : 0); left--) {
      product = (product + rounding) / 10;
    }
    return product;
  }
}
