package dev.stampmill.calendar;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;

import dev.stampmill.internal.chronology.CalendarSystem;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * The first and last moment of a unit. These are facts about the zone, so {@code dst_gap} and
 * {@code dst_overlap} have no say.
 */
final class Boundaries {
  private Boundaries() {}

  /** A run of epoch days, without the day {@code end}. */
  private record Days(long start, long end) {}

  /** The first moment of the unit that holds the value. */
  static CalendarValue start(CalendarRules rules, CalendarValue value, Unit unit) {
    long length = Comparison.nanosIn(unit);
    if (length > 0) {
      return value.at(startOfTimeUnit(value.dateTime(), length));
    }
    return value.at(
        LocalDate.ofEpochDay(days(rules, value, unit).start()).atStartOfDay(value.zone()));
  }

  /** The last moment of the unit that holds the value. */
  static CalendarValue end(CalendarRules rules, CalendarValue value, Unit unit) {
    long length = Comparison.nanosIn(unit);
    if (length > 0) {
      return value.at(endOfTimeUnit(value.dateTime(), length));
    }
    LocalDateTime last =
        LocalDate.ofEpochDay(days(rules, value, unit).end() - 1).atTime(LocalTime.MAX);
    ZoneOffsetTransition transition = value.zone().getRules().getTransition(last);
    return value.at(
        transition != null && transition.isGap()
            ? transition.getInstant().minusNanos(1).atZone(value.zone())
            : last.atZone(value.zone()).withLaterOffsetAtOverlap());
  }

  /** The quarter of a month, from 1. A thirteenth month belongs to the fourth. */
  static int quarterOf(int month) {
    return Math.min((month + 2) / 3, 4);
  }

  /** The fiscal month that holds the day, from 1. */
  static int periodOf(CalendarSystem fiscal, int year, long epochDay) {
    int period = 12;
    while (fiscal.startOfMonth(year, period) > epochDay) {
      period--;
    }
    return period;
  }

  // A change of offset ends an hour early, so that hours tile the timeline in half-hour shifts too.
  private static ZonedDateTime startOfTimeUnit(ZonedDateTime value, long length) {
    ZonedDateTime start = value.minusNanos(value.toLocalTime().toNanoOfDay() % length);
    if (start.getOffset().equals(value.getOffset())) {
      return start;
    }
    return changeAfter(start).atZone(value.getZone());
  }

  private static ZonedDateTime endOfTimeUnit(ZonedDateTime value, long length) {
    ZonedDateTime end = value.plusNanos(length - 1 - value.toLocalTime().toNanoOfDay() % length);
    if (end.getOffset().equals(value.getOffset())) {
      return end;
    }
    return changeAfter(value).minusNanos(1).atZone(value.getZone());
  }

  private static Instant changeAfter(ZonedDateTime value) {
    ZoneRules zoneRules = value.getZone().getRules();
    return zoneRules.nextTransition(value.toInstant()).getInstant();
  }

  private static Days days(CalendarRules rules, CalendarValue value, Unit unit) {
    long day = value.epochDay();
    if (unit == Unit.DAY) {
      return new Days(day, day + 1);
    }
    if (unit == Unit.WEEK || unit == Unit.CALENDAR_WEEK) {
      long start = rules.startOfWeek(day);
      return new Days(start, start + 7);
    }
    CalendarSystem fiscal = rules.fiscal();
    return fiscal == null ? calendarDays(value.date(), unit) : fiscalDays(fiscal, day, unit);
  }

  private static Days calendarDays(ChronoLocalDate date, Unit unit) {
    if (unit == Unit.MONTH) {
      ChronoLocalDate first = date.with(DAY_OF_MONTH, 1);
      return new Days(first.toEpochDay(), first.toEpochDay() + first.lengthOfMonth());
    }
    Chronology chronology = date.getChronology();
    int year = date.get(YEAR);
    int quarter = quarterOf(date.get(MONTH_OF_YEAR));
    int firstMonth = unit == Unit.YEAR ? 1 : 3 * quarter - 2;
    ChronoLocalDate next =
        unit == Unit.YEAR || quarter == 4
            ? chronology.date(year + 1, 1, 1)
            : chronology.date(year, firstMonth + 3, 1);
    return new Days(chronology.date(year, firstMonth, 1).toEpochDay(), next.toEpochDay());
  }

  private static Days fiscalDays(CalendarSystem fiscal, long day, Unit unit) {
    int year = fiscal.yearOf(day);
    int periods = unit == Unit.YEAR ? 12 : unit == Unit.QUARTER ? 3 : 1;
    int first = (periodOf(fiscal, year, day) - 1) / periods * periods + 1;
    int next = first + periods;
    return new Days(
        fiscal.startOfMonth(year, first),
        next > 12 ? fiscal.startOfMonth(year + 1, 1) : fiscal.startOfMonth(year, next));
  }
}
