package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.names.English;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.scan.Fields;
import java.util.List;

/** Checks each field against its range, and against the value that the others give. */
final class FieldChecks {
  private static final int LONGEST_FISCAL_MONTH = 42;
  private static final int LONGEST_FISCAL_YEAR = 371;

  private final Moment moment;
  private final int lastHour;
  private final long ignored;
  private final List<String> dayPeriods;

  FieldChecks(Settings settings, Moment moment, List<String> dayPeriods) {
    this.moment = moment;
    this.dayPeriods = dayPeriods;
    lastHour = 23 + settings.dayStartHour();
    ignored = Field.NEXT_DAY.bit() | (settings.checkWeekday() ? 0 : Field.WEEKDAYS);
  }

  boolean checkRanges(Fields fields) {
    if (isZeroDate(fields)) {
      return fields.fail(
          ErrorCode.EMPTY, (first, second, text) -> "a zero date stands for no date", 0, 0);
    }
    Field leftmost = null;
    for (long rest = fields.outOfRange(); rest != 0; rest &= rest - 1) {
      Field field = Field.first(rest);
      boolean outside = fields.get(field) < field.least() || fields.get(field) > most(field);
      if (outside && (leftmost == null || fields.start(field) < fields.start(leftmost))) {
        leftmost = field;
      }
    }
    if (leftmost == null) {
      return true;
    }
    if (fields.get(leftmost) == Fields.AMBIGUOUS) {
      return fields.fail(
          ErrorCode.AMBIGUOUS,
          leftmost,
          (bit, unused, text) ->
              "\"" + text + "\" is the name of more than one " + Field.first(bit).label(),
          leftmost.bit(),
          0);
    }
    return fields.fail(
        ErrorCode.OUT_OF_RANGE, leftmost, FieldChecks::outOfRange, leftmost.bit(), most(leftmost));
  }

  private static String outOfRange(long bit, long most, String text) {
    Field field = Field.first(bit);
    if (field == Field.OFFSET) {
      return text + " is not an offset from -18:00 to +18:00";
    }
    return field == Field.EPOCH_SECOND
        ? epochOutOfRange(text)
        : field.label() + " " + text + " is not from " + field.least() + " to " + most;
  }

  /** Too large a count of seconds is most often a count of something smaller. */
  private static String epochOutOfRange(String text) {
    return Resolver.OUTSIDE_YEARS
        + (text.matches("[0-9]{13}([0-9]{3}){0,2}")
            ? "; {epoch} reads milli-, micro- and nanoseconds too"
            : "");
  }

  /** Fields are given out unchecked, but an offset such as +05:75 has no value to give. */
  static boolean checkOffset(Fields fields) {
    return (fields.outOfRange() & Field.OFFSET.bit()) == 0
        || fields.fail(
            ErrorCode.OUT_OF_RANGE, Field.OFFSET, FieldChecks::outOfRange, Field.OFFSET.bit(), 0);
  }

  private static boolean isZeroDate(Fields fields) {
    return fields.getOr(Field.MONTH, -1) == 0
        && fields.getOr(Field.DAY, 0) == 0
        && fields.getOr(Field.YEAR, fields.getOr(Field.YEAR_OF_CENTURY, -1)) == 0;
  }

  private long most(Field field) {
    if (field == Field.HOUR) {
      return lastHour;
    }
    if (field == Field.DAY && !moment.isIso()) {
      return LONGEST_FISCAL_MONTH;
    }
    return field == Field.DAY_OF_YEAR && !moment.isIso() ? LONGEST_FISCAL_YEAR : field.most();
  }

  static boolean checkRepeats(Fields fields) {
    if (fields.conflicts() == 0) {
      return true;
    }
    Field field = Field.first(fields.conflicts());
    return fields.fail(
        ErrorCode.CONFLICT,
        field,
        (bit, unused, text) ->
            "the " + Field.first(bit).label() + " is given twice, with two values",
        field.bit(),
        0);
  }

  /** Tells whether those of the given fields that are present agree with the moment. */
  boolean checkAgreement(Fields fields, long mask) {
    for (long rest = fields.present() & mask & ~ignored; rest != 0; rest &= rest - 1) {
      Field field = Field.first(rest);
      long actual = moment.get(field);
      boolean agrees =
          field == Field.DAY_PERIOD
              ? isInPeriod(fields, (int) actual)
              : actual == fields.get(field);
      if (!agrees) {
        return fields.fail(
            ErrorCode.CONFLICT, field, FieldChecks::disagreement, field.bit(), actual);
      }
    }
    return true;
  }

  boolean isInPeriod(Fields fields, int minuteOfDay) {
    return dayPeriods.get(minuteOfDay).equals(dayPeriods.get((int) fields.get(Field.DAY_PERIOD)));
  }

  private static String disagreement(long bit, long actual, String text) {
    Field field = Field.first(bit);
    if (field == Field.WEEKDAY || field == Field.WEEKDAY_FROM_SUNDAY) {
      return "the date is a "
          + English.WEEKDAYS.get((int) (actual + 6) % 7)
          + ", not \""
          + text
          + "\"";
    }
    if (field == Field.AM_PM) {
      return "the hour is " + (actual == 0 ? "before" : "after") + " noon, not \"" + text + "\"";
    }
    return field == Field.ERA || field == Field.DAY_PERIOD
        ? "the other fields put it outside the " + field.label() + " \"" + text + "\""
        : "the other fields give " + field.label() + " " + actual + ", not \"" + text + "\"";
  }
}
