package dev.stampmill.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.Keywords;

/** A number that {@link DateMath#part} reads from a value. */
public enum Part {
  /** The year divided by 100, rounded up: 2000 is in century 20 and 2001 in century 21. */
  CENTURY,
  /** The year, counted without eras. */
  YEAR,
  /** 1 to 4. */
  QUARTER,
  /** The month of the year, from 1. */
  MONTH,
  /** The day of the month, from 1. */
  DAY,
  /** The year that the ISO 8601 week belongs to. */
  ISO_YEAR,
  /** The ISO 8601 week, 1 to 53. */
  ISO_WEEK,
  /** 1 for Monday to 7 for Sunday, whatever {@code week_start} says. */
  WEEKDAY,
  /** From 1. */
  DAY_OF_YEAR,
  /** From 1, which is the week that holds the month's first day. */
  WEEK_OF_MONTH,
  /** The month's length. */
  DAYS_IN_MONTH,
  /** The days since the week's first day, 0 to 6. */
  DAYS_TO_START_OF_WEEK,
  /** The days until the week's last day, 0 to 6. */
  DAYS_TO_END_OF_WEEK,
  /** 1 in a leap year, else 0. */
  IS_LEAP,
  /** The Julian Day Number of the date; the time of day plays no part. */
  JULIAN_DAY,
  /** Whole seconds since 0000-01-01T00:00Z. Dates and wall clocks count as UTC. */
  GREGORIAN_SECONDS,
  /** Whole microseconds since 0000-01-01T00:00Z. Dates and wall clocks count as UTC. */
  GREGORIAN_MICROSECONDS,
  /** The name of the fiscal year. Like the other fiscal parts, it needs a fiscal calendar. */
  FISCAL_YEAR,
  /** 1 to 4. */
  FISCAL_QUARTER,
  /** The fiscal month, 1 to 12. */
  FISCAL_PERIOD,
  /** 1 to 53, in runs of seven days from the fiscal year's first day. */
  FISCAL_WEEK;

  /**
   * Reads a name such as {@code iso_week}, in any case.
   *
   * @throws PatternException if it names no part
   */
  public static Part parse(String name) {
    return Keywords.require("part", name, values(), Keywords::of);
  }
}
