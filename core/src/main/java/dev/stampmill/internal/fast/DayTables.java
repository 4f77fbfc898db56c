package dev.stampmill.internal.fast;

import dev.stampmill.internal.Days;

/**
 * {@link Days} worked out beforehand, since two loads are faster than its arithmetic. Indexes are
 * masked, so the numbers of a bad row are harmless and no bounds are checked.
 */
final class DayTables {
  /** The epoch day of March 1 for each year, from the year -1. Leap days come last that way. */
  private static final int[] MARCHES = new int[1 << 14];

  private static final int[] DAYS_SINCE_MARCH = new int[16];
  private static final int[] COMMON_LENGTHS = new int[16];

  static {
    for (int year = -1; year <= 9999; year++) {
      MARCHES[year + 1] = (int) Days.of(year, 3, 1);
    }
    for (int month = 1; month <= 12; month++) {
      DAYS_SINCE_MARCH[month] = (int) (Days.of(month < 3 ? 1 : 0, month, 1) - Days.of(0, 3, 1));
      COMMON_LENGTHS[month] = Days.commonLength(month);
    }
  }

  private DayTables() {}

  static long epochDay(int year, int month, int day) {
    int march = MARCHES[(year + 1 + (month - 3 >> 31)) & (1 << 14) - 1];
    return (long) march + DAYS_SINCE_MARCH[month & 15] + day - 1;
  }

  /** Returns 0 for month 0. */
  static int commonLength(int month) {
    return COMMON_LENGTHS[month & 15];
  }
}
