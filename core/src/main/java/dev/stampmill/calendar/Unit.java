package dev.stampmill.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.Keywords;

/** A unit of time. Days and longer units count on the wall clock, shorter ones in elapsed time. */
public enum Unit {
  YEAR,
  QUARTER,
  MONTH,
  /** Seven days. */
  WEEK,
  /** As {@link #WEEK}, except that a difference counts the week starts crossed. */
  CALENDAR_WEEK,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  MILLISECOND,
  MICROSECOND,
  NANOSECOND;

  /**
   * Reads a name such as {@code month} or {@code calendar_weeks}: singular or plural, in any case.
   *
   * @throws PatternException if it names no unit
   */
  public static Unit parse(String name) {
    return Keywords.find(name, values(), unit -> Keywords.of(unit) + "s")
        .orElseGet(() -> Keywords.require("unit", name, values(), Keywords::of));
  }
}
