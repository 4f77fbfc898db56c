package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.scan.Fields;

/** Finds the time of day that a row's time fields name, and leaves it in the moment. */
final class ClockRules {
  private static final long PLAIN = Field.mask(Field.HOUR, Field.MINUTE, Field.SECOND, Field.NANO);

  /** These say nothing twice, so they cannot disagree unless am or pm has no hour. */
  private static final long HALF_DAY_CLOCK =
      Field.mask(Field.HOUR_12, Field.AM_PM, Field.MINUTE, Field.SECOND, Field.NANO);

  private static final long SINCE_MIDNIGHT = Field.mask(Field.MILLI_OF_DAY, Field.NANO_OF_DAY);

  private final Moment moment;
  private final FieldChecks checks;

  ClockRules(Moment moment, FieldChecks checks) {
    this.moment = moment;
    this.checks = checks;
  }

  static boolean hasLeapSecond(Fields fields) {
    return fields.getOr(Field.SECOND, 0) == 60;
  }

  boolean resolve(Fields fields) {
    int withinHour =
        fields.getOr(Field.MINUTE, 0) * 60 + Math.min(fields.getOr(Field.SECOND, 0), 59);
    if (!fields.hasAny(Field.TIME & ~PLAIN)) {
      moment.setTime(fields.getOr(Field.HOUR, 0) * 3600 + withinHour, fields.getOr(Field.NANO, 0));
      return true;
    }
    return resolveOtherClocks(fields, withinHour);
  }

  private boolean resolveOtherClocks(Fields fields, int withinHour) {
    if (fields.hasAny(SINCE_MIDNIGHT)) {
      long nanos =
          fields.has(Field.NANO_OF_DAY)
              ? fields.get(Field.NANO_OF_DAY)
              : fields.get(Field.MILLI_OF_DAY) * 1_000_000;
      moment.setTime((int) (nanos / 1_000_000_000), (int) (nanos % 1_000_000_000));
    } else if (fields.has(Field.SECOND_OF_DAY)) {
      moment.setTime((int) fields.get(Field.SECOND_OF_DAY), fields.getOr(Field.NANO, 0));
    } else {
      int hour = hour(fields, withinHour / 60);
      if (hour < 0) {
        return fields.fail(
            ErrorCode.MISSING_FIELD,
            Field.first(fields.present() & Field.HALF_DAY_HOURS),
            (first, second, text) -> "hour " + text + " has no am or pm",
            0,
            0);
      }
      moment.setTime(
          hour * 3600 + withinHour,
          fields.getOr(Field.NANO, fields.getOr(Field.MILLI, 0) * 1_000_000));
    }
    boolean mayDisagree = fields.hasAny(Field.TIME & ~HALF_DAY_CLOCK) || !fields.has(Field.HOUR_12);
    if (mayDisagree
        && !checks.checkAgreement(
            fields, Field.TIME & ~(hasLeapSecond(fields) ? Field.SECOND.bit() : 0))) {
      return false;
    }
    moment.setTime(
        moment.secondOfDay() + fields.getOr(Field.NEXT_DAY, 0) * Days.SECONDS, moment.nano());
    return true;
  }

  /** Returns -1 for an hour of the 12-hour clock that nothing places in the day. */
  private int hour(Fields fields, int minute) {
    if (fields.has(Field.HOUR) || !fields.hasAny(Field.HOURS)) {
      return fields.getOr(Field.HOUR, 0);
    }
    if (fields.has(Field.CLOCK_HOUR)) {
      return (int) fields.get(Field.CLOCK_HOUR) % 24;
    }
    int hour = fields.getOr(Field.HOUR_12, fields.getOr(Field.HOUR_OF_HALF, 0)) % 12;
    if (fields.has(Field.AM_PM)) {
      return hour + 12 * (int) fields.get(Field.AM_PM);
    }
    if (fields.has(Field.DAY_PERIOD)) {
      return checks.isInPeriod(fields, hour * 60 + minute) ? hour : hour + 12;
    }
    return -1;
  }
}
