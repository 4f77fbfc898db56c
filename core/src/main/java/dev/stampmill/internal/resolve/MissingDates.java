package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.scan.Fields;

/** Finds from the reference time the year, the month or the whole date that a text leaves out. */
final class MissingDates {
  /** February 29 can be eight years apart, and week 53 seven. */
  private static final int YEARS_TO_TRY = 10;

  /** The last week of a fiscal calendar's long year comes at least once in so many months. */
  private static final int MONTHS_TO_TRY = 12 * YEARS_TO_TRY;

  private final Moment moment;
  private final DateRules dates;
  private final OffsetRules offsets;
  private final Reference reference;
  private final Outcome outcome;

  MissingDates(
      Moment moment, DateRules dates, OffsetRules offsets, Reference reference, Outcome outcome) {
    this.moment = moment;
    this.dates = dates;
    this.offsets = offsets;
    this.reference = reference;
    this.outcome = outcome;
  }

  /** Returns the latest year in which the date exists and is at most 7 days after the reference. */
  int year(byte[] data, Fields fields) {
    if (!reference.exists()) {
      fields.fail(
          ErrorCode.MISSING_FIELD,
          (first, second, text) -> "it has no year; set the option year or reference_time",
          0,
          0);
      return DateRules.NO_YEAR;
    }
    long limit = reference.second() + Reference.GRACE;
    // An offset or week 1 can put the next year's date a few days before that year.
    moment.setDay(Math.floorDiv(limit, Days.SECONDS) + 7);
    int latest = moment.year();
    for (int year = latest; year > latest - YEARS_TO_TRY; year--) {
      long day = dates.day(fields, year);
      if (day != DateRules.NO_DAY) {
        if (!place(data, fields, day)) {
          return DateRules.NO_YEAR;
        }
        if (isWithin(day, limit)) {
          return year;
        }
      }
    }
    // The date exists in no year. Reading it in the reference's year gives the reason.
    return dates.day(fields, latest) == DateRules.NO_DAY
        ? DateRules.NO_YEAR
        : latest - YEARS_TO_TRY;
  }

  /**
   * Returns the latest day that has the text's day of the month or weekday, if it has one, and puts
   * its time at most an hour after the reference; or else {@link DateRules#NO_DAY}.
   */
  long day(byte[] data, Fields fields) {
    if (!reference.exists()) {
      fields.fail(
          ErrorCode.MISSING_FIELD,
          (dated, unused, text) ->
              (dated == 0 ? "it is a time of day with no date" : "it has no year and no month")
                  + "; set the option reference_time",
          fields.present() & Field.DATE,
          0);
      return DateRules.NO_DAY;
    }
    long limit = reference.second() + Reference.GRACE_WITHOUT_MONTH;
    // East of Greenwich the wall clock may already show the next day.
    long day = latestFit(fields, Math.floorDiv(limit, Days.SECONDS) + 1);
    while (day != DateRules.NO_DAY) {
      if (!place(data, fields, day)) {
        return DateRules.NO_DAY;
      }
      if (isWithin(day, limit)) {
        return day;
      }
      day = latestFit(fields, day - 1);
    }
    return day;
  }

  private long latestFit(Fields fields, long last) {
    if (!fields.has(Field.DAY)) {
      return fields.hasAny(Field.WEEKDAYS) ? dates.onWeekday(fields, last - 6) : last;
    }
    long wanted = fields.get(Field.DAY);
    long day = last;
    for (int months = 0; months < MONTHS_TO_TRY; months++) {
      moment.setDay(day);
      day -= moment.day();
      if (moment.day() >= wanted) {
        return day + wanted;
      }
    }
    fields.fail(
        ErrorCode.INVALID_DATE,
        Field.DAY,
        (first, second, text) -> "no month has a day " + text,
        0,
        0);
    return DateRules.NO_DAY;
  }

  private boolean place(byte[] data, Fields fields, long day) {
    return offsets.place(data, fields, wallClock(day), moment.nano(), false);
  }

  /** Takes the day that was placed last. */
  private boolean isWithin(long day, long limit) {
    return !TimeLimits.isAfter(
        wallClock(day) - outcome.offset, moment.nano(), limit, reference.nano());
  }

  private long wallClock(long day) {
    return day * Days.SECONDS + moment.secondOfDay();
  }
}
