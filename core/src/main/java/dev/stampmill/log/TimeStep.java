package dev.stampmill.log;

import java.time.LocalDate;

/** The lengths of time, in UTC, by which a {@link TimeHistogram} counts. */
enum TimeStep {
  SECOND("second", 1, 0),
  FIVE_SECONDS("5 seconds", 5, 0),
  TEN_SECONDS("10 seconds", 10, 0),
  HALF_MINUTE("30 seconds", 30, 0),
  MINUTE("minute", 60, 0),
  FIVE_MINUTES("5 minutes", 300, 0),
  TEN_MINUTES("10 minutes", 600, 0),
  HALF_HOUR("30 minutes", 1800, 0),
  HOUR("hour", 3600, 0),
  THREE_HOURS("3 hours", 3 * 3600, 0),
  SIX_HOURS("6 hours", 6 * 3600, 0),
  HALF_DAY("12 hours", 12 * 3600, 0),
  DAY("day", 86_400, 0),
  THREE_DAYS("3 days", 3 * 86_400, 0),
  WEEK("week", 7 * 86_400, 0),
  MONTH("month", 0, 1),
  QUARTER("quarter", 0, 3),
  YEAR("year", 0, 12),
  FIVE_YEARS("5 years", 0, 60),
  DECADE("10 years", 0, 120),
  CENTURY("100 years", 0, 1200),
  MILLENNIUM("1,000 years", 0, 12_000);

  private static final long SECONDS_IN_DAY = 86_400;
  private static final long A_MONDAY = 4 * SECONDS_IN_DAY;

  private final String words;
  private final long seconds;
  private final long months;

  TimeStep(String words, long seconds, long months) {
    this.words = words;
    this.seconds = seconds;
    this.months = months;
  }

  String words() {
    return words;
  }

  /** Returns the start of the step that holds a second. */
  long floor(long second) {
    if (months == 0) {
      return second - Math.floorMod(second - A_MONDAY, seconds);
    }
    long month = monthOf(second);
    return startOf(month - Math.floorMod(month, months));
  }

  /** Returns the end of the step with this start. */
  long end(long start) {
    return months == 0 ? start + seconds : startOf(monthOf(start) + months);
  }

  @SuppressWarnings("EnumOrdinal") // The steps are declared from the shortest to the longest.
  TimeStep next() {
    return values()[ordinal() + 1];
  }

  /** Returns the next step whose counts can still be added up into every longer step. */
  TimeStep nextForCounting() {
    return this == DAY ? MONTH : next();
  }

  private static long monthOf(long second) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(second, SECONDS_IN_DAY));
    return date.getYear() * 12L + date.getMonthValue() - 1;
  }

  private static long startOf(long month) {
    int year = (int) Math.floorDiv(month, 12);
    return LocalDate.of(year, Math.floorMod(month, 12) + 1, 1).toEpochDay() * SECONDS_IN_DAY;
  }
}
