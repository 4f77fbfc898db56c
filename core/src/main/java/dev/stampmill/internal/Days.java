package dev.stampmill.internal;

/** The proleptic Gregorian calendar on days since 1970-01-01, without allocation. */
public final class Days {
  public static final int SECONDS = 86_400;

  /** The first day of year 0000. */
  public static final long FIRST = -719_528;

  /** The last day of year 9999. */
  public static final long LAST = 2_932_896;

  /** The modified Julian day of 1970-01-01. */
  public static final int MODIFIED_JULIAN = 40_587;

  /** The Julian day whose noon is that of 1970-01-01. */
  public static final int JULIAN = 2_440_588;

  /** Two bits for each month, from bit 2: its days past 28 in a common year. */
  private static final int LONG_MONTHS = 0x3BB_EECC;

  // Years are counted from March of year -400, so that leap days come last and nothing is negative.
  public static final int YEAR_SHIFT = 400;
  public static final int DAY_SHIFT = 719_468 + 146_097;

  private Days() {}

  /** Returns the epoch day of a date from year -399 to 40,000. The day may run past the month. */
  public static long of(int year, int month, int day) {
    int early = (month - 3) >>> 31;
    int marchYear = year + YEAR_SHIFT - early;
    int century = marchYear / 100;
    int beforeYear = (marchYear * 1461 >> 2) - century + (century >> 2);
    int beforeMonth = (979 * (month + 12 * early) - 2919) >> 5;
    return (long) beforeYear + beforeMonth + day - 1 - DAY_SHIFT;
  }

  /**
   * Returns a day's year, month and day in one int, for {@link #year}, {@link #month} and {@link
   * #day}.
   */
  public static int date(long epochDay) {
    // Neri and Schneider's Euclidean affine functions.
    int quarterDays = 4 * (int) (epochDay + DAY_SHIFT) + 3;
    int century = quarterDays / 146_097;
    int inCentury = (quarterDays - century * 146_097) | 3;
    int yearOfCentury = inCentury / 1461;
    int dayOfYear = (inCentury - yearOfCentury * 1461) >> 2;
    int scaled = 2141 * dayOfYear + 197_913;
    int early = (305 - dayOfYear) >>> 31;
    int year = 100 * century + yearOfCentury + early - YEAR_SHIFT;
    return year << 9 | ((scaled >> 16) - 12 * early) << 5 | ((scaled & 0xFFFF) / 2141 + 1);
  }

  public static int year(int date) {
    return date >> 9;
  }

  public static int month(int date) {
    return date >> 5 & 15;
  }

  public static int day(int date) {
    return date & 31;
  }

  /** Returns the length of a month in a common year. */
  public static int commonLength(int month) {
    return 28 + (LONG_MONTHS >> 2 * month & 3);
  }

  /** Returns 1 for Monday to 7 for Sunday. */
  public static int weekday(long epochDay) {
    return (int) (epochDay + DAY_SHIFT + 2) % 7 + 1;
  }

  /** Tells whether a second, counted from 1970, lies in the years 0000 to 9999. */
  public static boolean holds(long second) {
    return second >= FIRST * SECONDS && second < (LAST + 1) * SECONDS;
  }
}
