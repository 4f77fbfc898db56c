package dev.stampmill.internal;

/** Decimal arithmetic that scanning and printing share. */
public final class Digits {
  private static final int[] POWERS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private Digits() {}

  /** Returns ten to a power from 0 to 9. */
  public static int power(int exponent) {
    return POWERS[exponent];
  }

  /** Returns the nanoseconds of a fraction's digits. Those past the ninth are cut. */
  public static int nanos(byte[] data, int start, int end) {
    int digits = Math.min(end - start, 9);
    return (int) Utf8.number(data, start, start + digits) * POWERS[9 - digits];
  }

  /** Returns how many digits a value that is not negative has. */
  public static int count(long value) {
    int count = 1;
    for (long rest = value; rest > 9; rest /= 10) {
      count++;
    }
    return count;
  }
}
