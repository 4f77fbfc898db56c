package dev.stampmill.calendar;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;

import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.Keywords;
import dev.stampmill.internal.chronology.CalendarSystem;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;

/** Reads one number from a value. */
final class Parts {
  /** The first moment of year 0. */
  static final Instant YEAR_ZERO = Instant.parse("0000-01-01T00:00:00Z");

  private static final double NANOS_PER_DAY = 86_400e9;

  private Parts() {}

  /** The part of the value. */
  static long of(CalendarRules rules, CalendarValue value, Part part) {
    long day = value.epochDay();
    LocalDate iso = value.dateTime().toLocalDate();
    return switch (part) {
      case CENTURY -> Math.floorDiv(value.date().get(YEAR) + 99, 100);
      case YEAR -> value.date().get(YEAR);
      case QUARTER -> Boundaries.quarterOf(value.date().get(MONTH_OF_YEAR));
      case MONTH -> value.date().get(MONTH_OF_YEAR);
      case DAY -> value.date().get(DAY_OF_MONTH);
      case ISO_YEAR -> iso.get(IsoFields.WEEK_BASED_YEAR);
      case ISO_WEEK -> iso.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case WEEKDAY -> iso.getDayOfWeek().getValue();
      // Not the field DAY_OF_YEAR, which the Japanese calendar restarts with each era.
      case DAY_OF_YEAR ->
          day - value.chronology().date(value.date().get(YEAR), 1, 1).toEpochDay() + 1;
      case WEEK_OF_MONTH ->
          (day - rules.startOfWeek(value.date().with(DAY_OF_MONTH, 1).toEpochDay())) / 7 + 1;
      case DAYS_IN_MONTH -> value.date().lengthOfMonth();
      case DAYS_TO_START_OF_WEEK -> day - rules.startOfWeek(day);
      case DAYS_TO_END_OF_WEEK -> rules.startOfWeek(day) + 6 - day;
      case IS_LEAP -> value.date().isLeapYear() ? 1 : 0;
      case JULIAN_DAY -> iso.getLong(JulianFields.JULIAN_DAY);
      case GREGORIAN_SECONDS -> gregorianSeconds(value);
      case GREGORIAN_MICROSECONDS ->
          Math.addExact(
              Math.multiplyExact(gregorianSeconds(value), 1_000_000),
              value.dateTime().getNano() / 1_000);
      case FISCAL_YEAR -> fiscal(rules, part).yearOf(day);
      case FISCAL_QUARTER -> Boundaries.quarterOf(period(fiscal(rules, part), day));
      case FISCAL_PERIOD -> period(fiscal(rules, part), day);
      case FISCAL_WEEK -> {
        CalendarSystem fiscal = fiscal(rules, part);
        yield (day - fiscal.startOfMonth(fiscal.yearOf(day), 1)) / 7 + 1;
      }
    };
  }

  /** The Julian date of the wall clock, with its fraction. */
  static double julianDate(CalendarValue value) {
    long noon = LocalDate.ofEpochDay(value.epochDay()).getLong(JulianFields.JULIAN_DAY);
    return noon - 0.5 + value.dateTime().toLocalTime().toNanoOfDay() / NANOS_PER_DAY;
  }

  private static long gregorianSeconds(CalendarValue value) {
    return value.dateTime().toEpochSecond() - YEAR_ZERO.getEpochSecond();
  }

  private static int period(CalendarSystem fiscal, long day) {
    return Boundaries.periodOf(fiscal, fiscal.yearOf(day), day);
  }

  private static CalendarSystem fiscal(CalendarRules rules, Part part) {
    CalendarSystem fiscal = rules.fiscal();
    if (fiscal == null) {
      throw new PatternException(
          Keywords.of(part)
              + " needs a fiscal calendar, such as \"calendar=fiscal; fiscal_start_month=10\" or"
              + " \"calendar=4-4-5; fiscal_year_end=last saturday of july\"");
    }
    return fiscal;
  }
}
