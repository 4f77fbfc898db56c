package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.names.English;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import java.time.chrono.Chronology;
import java.time.chrono.Era;
import java.util.List;

/** Finds the day that a row's date fields name. */
final class DateRules {
  /** Stands for a day after the fields' failure has been filled in. */
  static final long NO_DAY = Long.MIN_VALUE;

  static final int NO_YEAR = Integer.MIN_VALUE;

  private static final long MONTH_AND_DAY = Field.mask(Field.MONTH, Field.DAY);
  private static final long FULL_YEARS = Field.mask(Field.YEAR, Field.YEAR_OF_ERA);
  private static final long OTHER_WAYS =
      Field.mask(
              Field.DAY_OF_YEAR,
              Field.WEEK,
              Field.DAY_OF_WEEK_YEAR,
              Field.WEEK_OF_MONTH,
              Field.ALIGNED_WEEK)
          | Field.COUNTED_WEEKS
          | Field.DAY_NUMBERS
          | Field.WEEK_YEARS;

  private final Moment moment;

  /** The first of the hundred years that two digits can stand for. */
  private final int pivot;

  private final int isoPivot;

  DateRules(int pivotYear, Moment moment) {
    this.moment = moment;
    isoPivot = 1900 + pivotYear;
    moment.setDay(Days.of(isoPivot, 1, 1));
    pivot = moment.year();
  }

  /** Returns the year in the text, week-based if it has no other, or {@link #NO_YEAR}. */
  int year(Fields fields) {
    if (fields.has(Field.YEAR)) {
      return (int) fields.get(Field.YEAR);
    }
    if (fields.has(Field.YEAR_OF_ERA)) {
      return yearOfEra(fields);
    }
    if (fields.has(Field.YEAR_OF_CENTURY)) {
      return widen(fields.get(Field.YEAR_OF_CENTURY), startOfCentury(fields, pivot));
    }
    if (fields.hasAny(Field.CALENDAR_YEARS)) {
      return fromLastDigits(fields, Field.YEAR_OF_MILLENNIUM, Field.YEAR_OF_DECADE);
    }
    if (fields.hasAny(Field.WEEK_YEARS)) {
      return weekYear(fields, startOfCentury(fields, isoPivot));
    }
    return fields.hasAny(Field.DAY_NUMBERS) ? 0 : NO_YEAR;
  }

  /** Returns the first of the hundred years that two digits stand for, in the ISO calendar. */
  int isoPivot() {
    return isoPivot;
  }

  private static int startOfCentury(Fields fields, int otherwise) {
    if (fields.has(Field.ORDINAL_CENTURY)) {
      return (int) fields.get(Field.ORDINAL_CENTURY) * 100 - 99;
    }
    return fields.has(Field.CENTURY) ? (int) fields.get(Field.CENTURY) * 100 : otherwise;
  }

  /** As in PostgreSQL, three digits are 1520 to 2519, and one is 2000 to 2009. */
  private static int fromLastDigits(Fields fields, Field three, Field one) {
    if (!fields.has(three)) {
      return 2000 + (int) fields.get(one);
    }
    int digits = (int) fields.get(three);
    if (fields.has(Field.MILLENNIUM)) {
      return (int) fields.get(Field.MILLENNIUM) * 1000 + digits;
    }
    return digits + (digits >= 520 ? 1000 : 2000);
  }

  private int yearOfEra(Fields fields) {
    Chronology chronology = moment.chronology();
    List<Era> eras = chronology.eras();
    Era era =
        fields.has(Field.ERA)
            ? chronology.eraOf((int) fields.get(Field.ERA))
            : eras.get(eras.size() - 1);
    return chronology.prolepticYear(era, (int) fields.get(Field.YEAR_OF_ERA));
  }

  private static int weekYear(Fields fields, int from) {
    if (fields.has(Field.WEEK_YEAR)) {
      return (int) fields.get(Field.WEEK_YEAR);
    }
    return fields.has(Field.WEEK_YEAR_OF_CENTURY)
        ? widen(fields.get(Field.WEEK_YEAR_OF_CENTURY), from)
        : fromLastDigits(fields, Field.WEEK_YEAR_OF_MILLENNIUM, Field.WEEK_YEAR_OF_DECADE);
  }

  private static int widen(long twoDigits, int from) {
    return from + Math.floorMod(twoDigits - from, 100);
  }

  /** Returns the fields that {@link #day} does not use up, which must be checked against it. */
  static long unchecked(Fields fields) {
    long year = fields.hasAny(FULL_YEARS) ? Field.YEAR.bit() : Field.YEAR_OF_CENTURY.bit();
    return fields.present()
        & Field.DATE
        & (fields.hasAny(OTHER_WAYS) ? -1 : ~(year | MONTH_AND_DAY));
  }

  /** Returns the epoch day in the given year, or {@link #NO_DAY}. */
  long day(Fields fields, int year) {
    return fields.hasAny(OTHER_WAYS) ? dayByOtherWays(fields, year) : dayOfMonth(fields, year);
  }

  private long dayOfMonth(Fields fields, int year) {
    int month = month(fields);
    int day = fields.getOr(Field.DAY, 1);
    long epochDay = moment.startOfMonth(year, month) + day - 1;
    if ((!moment.isIso() || day > Days.commonLength(month))
        && epochDay >= moment.startOfMonth(year, month + 1)) {
      return refuse(
          fields,
          Field.DAY,
          moment.isIso() ? DateRules::noSuchIsoDay : DateRules::noSuchDay,
          year,
          month * 100L + day);
    }
    return epochDay;
  }

  private static String noSuchIsoDay(long year, long monthAndDay, String text) {
    return English.MONTHS.get((int) monthAndDay / 100 - 1)
        + " "
        + year
        + " has no day "
        + monthAndDay % 100;
  }

  private static String noSuchDay(long year, long monthAndDay, String text) {
    return "month " + monthAndDay / 100 + " of " + year + " has no day " + monthAndDay % 100;
  }

  private static int month(Fields fields) {
    return fields.has(Field.MONTH)
        ? (int) fields.get(Field.MONTH)
        : 3 * fields.getOr(Field.QUARTER, 1) - 2;
  }

  private long dayByOtherWays(Fields fields, int year) {
    if (fields.has(Field.MODIFIED_JULIAN_DAY)) {
      return fields.get(Field.MODIFIED_JULIAN_DAY) - Days.MODIFIED_JULIAN;
    }
    if (fields.has(Field.JULIAN_DAY)) {
      return fields.get(Field.JULIAN_DAY) - Days.JULIAN;
    }
    boolean calendarYear = fields.hasAny(Field.CALENDAR_YEARS) || !fields.hasAny(Field.WEEK_YEARS);
    if (calendarYear && (fields.present() & MONTH_AND_DAY) == MONTH_AND_DAY) {
      return dayOfMonth(fields, year);
    }
    if (calendarYear && fields.has(Field.DAY_OF_YEAR)) {
      return inYear(
          fields,
          Field.DAY_OF_YEAR,
          year,
          moment.startOfMonth(year, 1) + fields.get(Field.DAY_OF_YEAR) - 1);
    }
    if (!calendarYear || fields.has(Field.WEEK) || fields.has(Field.DAY_OF_WEEK_YEAR)) {
      return dayOfWeekYear(
          fields, fields.hasAny(Field.WEEK_YEARS) ? weekYear(fields, year - 50) : year);
    }
    if (fields.hasAny(Field.COUNTED_WEEKS)) {
      return dayOfCountedWeek(fields, year);
    }
    long first = moment.startOfMonth(year, month(fields));
    if (fields.has(Field.WEEK_OF_MONTH)) {
      long week = moment.firstWeekStart(first) + 7 * (fields.get(Field.WEEK_OF_MONTH) - 1);
      return fields.hasAny(Field.WEEKDAYS) ? onWeekday(fields, week) : Math.max(week, first);
    }
    return fields.has(Field.ALIGNED_WEEK)
        ? onWeekday(fields, first + 7 * (fields.get(Field.ALIGNED_WEEK) - 1))
        : dayOfMonth(fields, year);
  }

  private long dayOfWeekYear(Fields fields, int year) {
    long first = moment.firstWeekStart(Days.of(year, 1, 1));
    long end = moment.firstWeekStart(Days.of(year + 1, 1, 1));
    if (fields.has(Field.DAY_OF_WEEK_YEAR)) {
      long day = first + fields.get(Field.DAY_OF_WEEK_YEAR) - 1;
      return day < end
          ? day
          : refuse(fields, Field.DAY_OF_WEEK_YEAR, DateRules::noSuchDayOfYear, year, 0);
    }
    long week = first + 7L * (fields.getOr(Field.WEEK, 1) - 1);
    if (week >= end) {
      return refuse(
          fields, Field.WEEK, (inYear, unused, text) -> inYear + " has no week " + text, year, 0);
    }
    return onWeekday(fields, week);
  }

  private static String noSuchDayOfYear(long year, long unused, String text) {
    return year + " has no day " + text;
  }

  private long dayOfCountedWeek(Fields fields, int year) {
    Field field = Field.first(fields.present() & Field.COUNTED_WEEKS);
    long first = moment.startOfMonth(year, 1);
    long weekOne =
        switch (field) {
          case SUNDAY_WEEK -> first + Math.floorMod(7 - Days.weekday(first), 7);
          case MONDAY_WEEK -> first + Math.floorMod(1 - Days.weekday(first), 7);
          case WEEK_OF_YEAR -> moment.firstWeekStart(first);
          default -> first;
        };
    long week = weekOne + 7 * (fields.get(field) - 1);
    return inYear(
        fields,
        field,
        year,
        fields.hasAny(Field.WEEKDAYS) ? onWeekday(fields, week) : Math.max(week, first));
  }

  private long inYear(Fields fields, Field field, int year, long day) {
    if (day >= moment.startOfMonth(year, 1) && day < moment.startOfMonth(year, 13)) {
      return day;
    }
    return field == Field.DAY_OF_YEAR
        ? refuse(fields, field, DateRules::noSuchDayOfYear, year, 0)
        : refuse(
            fields,
            field,
            (inYear, unused, text) -> inYear + " has no such day in week " + text,
            year,
            0);
  }

  /**
   * Returns the day with the row's weekday among the seven from the given one, or else that one.
   */
  long onWeekday(Fields fields, long from) {
    if (!fields.hasAny(Field.WEEKDAYS)) {
      return from;
    }
    Field field = Field.first(fields.present() & Field.WEEKDAYS);
    long weekday =
        fields.get(field) + (field == Field.LOCAL_WEEKDAY ? moment.firstWeekday() - 1 : 0);
    return from + Math.floorMod(weekday - Days.weekday(from), 7);
  }

  private static long refuse(
      Fields fields, Field field, Failure.Wording wording, long first, long second) {
    fields.fail(ErrorCode.INVALID_DATE, field, wording, first, second);
    return NO_DAY;
  }
}
