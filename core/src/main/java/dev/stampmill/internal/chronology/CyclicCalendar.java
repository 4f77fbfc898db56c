package dev.stampmill.internal.chronology;

/**
 * A calendar that follows the Gregorian one, which repeats, weekdays included, every 400 years. One
 * cycle's month starts are kept in a table, so that a parser's row allocates nothing.
 */
final class CyclicCalendar implements CalendarSystem {
  private static final int YEARS = 400;
  private static final int DAYS = 146_097;

  /** The definition of a calendar, which is asked about the years 0 to 399 only. */
  interface MonthStarts {
    long epochDay(int year, int month);
  }

  private final int[] starts = new int[YEARS * 12];

  CyclicCalendar(MonthStarts definition) {
    for (int i = 0; i < starts.length; i++) {
      starts[i] = Math.toIntExact(definition.epochDay(i / 12, i % 12 + 1));
    }
  }

  @Override
  public int yearOf(long epochDay) {
    // Years start within days of their average place, so this is at most one off.
    int year = Math.toIntExact(Math.floorDiv((epochDay - starts[0]) * YEARS, DAYS));
    if (startOfMonth(year, 1) > epochDay) {
      return year - 1;
    }
    return startOfMonth(year + 1, 1) > epochDay ? year : year + 1;
  }

  @Override
  public long startOfMonth(int year, int month) {
    return (long) Math.floorDiv(year, YEARS) * DAYS
        + starts[Math.floorMod(year, YEARS) * 12 + month - 1];
  }
}
