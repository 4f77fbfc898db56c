package dev.stampmill.internal.chronology;

/**
 * A calendar of twelve months a year, laid over epoch days. Both methods throw {@link
 * DateTimeException} outside the range that the calendar covers.
 */
public interface CalendarSystem {
  /** Returns the year that holds a day. */
  int yearOf(long epochDay);

  /** Returns the epoch day on which a month, 1 to 12, starts. */
  long startOfMonth(int year, int month);
}
