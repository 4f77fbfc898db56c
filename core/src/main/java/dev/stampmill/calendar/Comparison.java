package dev.stampmill.calendar;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;

import dev.stampmill.calendar.CalendarValue.Kind;
import dev.stampmill.internal.calendar.Keywords;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;

/** Differences and order between two values, which may be of different types. */
final class Comparison {
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long FIRST_FINITE_DAY = LocalDate.of(Year.MIN_VALUE + 2, 1, 1).toEpochDay();
  private static final long LAST_FINITE_DAY = LocalDate.of(Year.MAX_VALUE - 2, 1, 1).toEpochDay();

  private Comparison() {}

  /** {@code a} minus {@code b} in elapsed time. */
  static Duration elapsed(CalendarRules rules, Temporal a, Temporal b) {
    CalendarValue first = rules.read(a);
    CalendarValue second = rules.read(b);
    return between(alongside(rules, second, first), alongside(rules, first, second));
  }

  /** {@code a} minus {@code b} in whole units. */
  static long diff(CalendarRules rules, Temporal a, Temporal b, Unit unit) {
    CalendarValue second = rules.read(b);
    CalendarValue first = alongside(rules, rules.read(a), second);
    second = alongside(rules, second, first);
    int order = first.order(second);
    if (order == 0) {
      return 0;
    }
    return order > 0 ? count(rules, second, first, unit) : -count(rules, first, second, unit);
  }

  /** The order of the starts of the unit. */
  static int compare(CalendarRules rules, Temporal a, Temporal b, Unit unit) {
    if (infinity(a) != 0 || infinity(b) != 0) {
      return Integer.compare(infinity(a), infinity(b));
    }
    CalendarValue second = rules.read(b);
    CalendarValue first = alongside(rules, rules.read(a), second);
    second = alongside(rules, second, first);
    if (unit == Unit.NANOSECOND) {
      return first.order(second);
    }
    return Boundaries.start(rules, sharing(rules, first, second), unit)
        .order(Boundaries.start(rules, sharing(rules, second, first), unit));
  }

  /** The length of a unit of elapsed time, or 0 for a unit of the wall clock. */
  static long nanosIn(Unit unit) {
    return switch (unit) {
      case YEAR, QUARTER, MONTH, WEEK, CALENDAR_WEEK, DAY -> 0;
      case HOUR -> 3600 * NANOS_PER_SECOND;
      case MINUTE -> 60 * NANOS_PER_SECOND;
      case SECOND -> NANOS_PER_SECOND;
      case MILLISECOND -> 1_000_000;
      case MICROSECOND -> 1_000;
      case NANOSECOND -> 1;
    };
  }

  /** -1 for the distant past, 1 for the distant future, else 0. No zone can hold those two. */
  static int infinity(Temporal value) {
    long day = 0;
    if (value.isSupported(INSTANT_SECONDS)) {
      day = value.getLong(INSTANT_SECONDS) / 86_400;
    } else if (value.isSupported(EPOCH_DAY)) {
      day = value.getLong(EPOCH_DAY);
    }
    return day < FIRST_FINITE_DAY ? -1 : day > LAST_FINITE_DAY ? 1 : 0;
  }

  /** The value on the other one's timeline: next to an instant, it becomes one. */
  static CalendarValue alongside(CalendarRules rules, CalendarValue value, CalendarValue other) {
    if ((value.kind() == Kind.TIME) != (other.kind() == Kind.TIME)) {
      throw new DateTimeException(
          "Cannot compare " + value + " with " + other + ": only one of them has a date");
    }
    if (value.kind() == Kind.INSTANT || other.kind() != Kind.INSTANT) {
      return value;
    }
    return new CalendarValue(
        Kind.INSTANT,
        value.chronology(),
        value.isDate()
            ? value.dateTime().toLocalDate().atStartOfDay(rules.zone())
            : rules.atZone(value.dateTime().toLocalDateTime(), rules.zone()));
  }

  /** The value in the zone and calendar of both, and where they differ in those of the options. */
  private static CalendarValue sharing(
      CalendarRules rules, CalendarValue value, CalendarValue other) {
    return new CalendarValue(
        value.kind(),
        value.chronology().equals(other.chronology()) ? value.chronology() : rules.chronology(),
        value.zone().equals(other.zone())
            ? value.dateTime()
            : value.dateTime().withZoneSameInstant(rules.zone()));
  }

  private static Duration between(CalendarValue start, CalendarValue end) {
    return Duration.ofSeconds(
        end.dateTime().toEpochSecond() - start.dateTime().toEpochSecond(),
        end.dateTime().getNano() - start.dateTime().getNano());
  }

  private static long count(
      CalendarRules rules, CalendarValue earlier, CalendarValue later, Unit unit) {
    long length = nanosIn(unit);
    if (length > 0) {
      return wholeUnits(between(earlier, later), length, unit);
    }
    long lastDay = later.at(later.dateTime().withZoneSameInstant(earlier.zone())).epochDay();
    if (unit == Unit.CALENDAR_WEEK) {
      return (rules.startOfWeek(lastDay) - rules.startOfWeek(earlier.epochDay())) / 7;
    }
    // The dates alone come close; the time of day, clamping and the zone settle the rest.
    long count = Math.max(0, estimate(earlier, lastDay, unit));
    while (fits(rules, earlier, Shift.of(count + 1, unit), later)) {
      count++;
    }
    while (count > 0 && !fits(rules, earlier, Shift.of(count, unit), later)) {
      count--;
    }
    return count;
  }

  private static long estimate(CalendarValue earlier, long lastDay, Unit unit) {
    if (unit == Unit.DAY || unit == Unit.WEEK) {
      return (lastDay - earlier.epochDay()) / (unit == Unit.DAY ? 1 : 7);
    }
    Temporal last = earlier.chronology().dateEpochDay(lastDay);
    if (unit == Unit.YEAR) {
      return earlier.date().until(last, ChronoUnit.YEARS);
    }
    return earlier.date().until(last, ChronoUnit.MONTHS) / (unit == Unit.MONTH ? 1 : 3);
  }

  private static boolean fits(
      CalendarRules rules, CalendarValue earlier, Shift shift, CalendarValue later) {
    CalendarValue shifted = Arithmetic.probe(rules, earlier, shift);
    return shifted != null && shifted.order(later) <= 0;
  }

  private static long wholeUnits(Duration elapsed, long length, Unit unit) {
    if (length >= NANOS_PER_SECOND) {
      return elapsed.toSeconds() / (length / NANOS_PER_SECOND);
    }
    try {
      long ofSeconds = Math.multiplyExact(elapsed.getSeconds(), NANOS_PER_SECOND / length);
      return Math.addExact(ofSeconds, elapsed.getNano() / length);
    } catch (ArithmeticException overflow) {
      throw new DateTimeException(
          "A difference of %s days has too many %ss for a 64-bit number"
              .formatted(elapsed.toDays(), Keywords.of(unit)),
          overflow);
    }
  }
}
