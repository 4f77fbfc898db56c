package dev.stampmill.internal.resolve;

import dev.stampmill.ErrorCode;
import dev.stampmill.Target;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.scan.Fields;
import java.time.DateTimeException;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a row's fields into its value, or says why they have none. It belongs to one parser. */
public final class Resolver {
  static final String OUTSIDE_YEARS = "it lies outside the years 0000 to 9999";

  /** A leap year with 53 weeks: every date exists in it. */
  private static final int ANY_YEAR = 2020;

  private final Target target;
  private final Moment moment;
  private final FieldChecks checks;
  private final DateRules dates;
  private final ClockRules clocks;
  private final OffsetRules offsets;
  private final MissingDates missing;
  private final TimeLimits bounds;
  private final Outcome outcome;
  private final int givenYear;
  private final int dayStart;

  /** Takes the program that scans the rows, or null for {@code {auto}}. */
  public Resolver(
      @Nullable Program program,
      Settings settings,
      Target target,
      Reference reference,
      Outcome outcome) {
    this.target = target;
    this.outcome = outcome;
    moment = new Moment(settings, program == null ? WeekFields.ISO : program.weeks());
    checks = new FieldChecks(settings, moment, program == null ? List.of() : dayPeriods(program));
    dates = new DateRules(program == null ? settings.pivotYear() : program.pivotYear(), moment);
    clocks = new ClockRules(moment, checks);
    offsets = new OffsetRules(settings, outcome);
    missing = new MissingDates(moment, dates, offsets, reference, outcome);
    bounds = new TimeLimits(settings, reference);
    givenYear = Objects.requireNonNullElse(settings.year(), DateRules.NO_YEAR);
    dayStart = settings.dayStartHour() * 3600;
  }

  private static List<String> dayPeriods(Program program) {
    for (Step step : program.leaves()) {
      if (step instanceof Step.Name name && name.field() == Field.DAY_PERIOD) {
        return name.names().printed();
      }
    }
    return List.of();
  }

  /** Fills in the outcome and returns true, or fills in the fields' failure. */
  public boolean resolve(byte[] data, Fields fields) {
    fields.traceMatch();
    if (fields.isRefused() || !FieldChecks.checkRepeats(fields)) {
      return false;
    }
    if (target == Target.FIELDS) {
      return FieldChecks.checkOffset(fields);
    }
    if (fields.outOfRange() != 0 && !checks.checkRanges(fields)) {
      return false;
    }
    Target kind = target == Target.BEST ? best(fields) : target;
    if (outcome.kind != kind) {
      outcome.kind = kind;
    }
    try {
      return fields.has(Field.EPOCH_SECOND)
          ? resolveEpoch(data, fields, kind)
          : resolveWallClock(data, fields, kind);
    } catch (DateTimeException e) {
      // Only java.time's chronologies throw, for the years that they do not have.
      return fields.fail(
          ErrorCode.OUT_OF_RANGE, (first, second, text) -> "the calendar has no such year", 0, 0);
    }
  }

  private static Target best(Fields fields) {
    if (fields.has(Field.EPOCH_SECOND)
        || (fields.hasAny(Field.DATE) && fields.hasAny(Field.ZONE))) {
      return Target.INSTANT;
    }
    if (!fields.hasAny(Field.DATE)) {
      return Target.LOCAL_TIME;
    }
    return fields.hasAny(Field.TIME) ? Target.LOCAL_DATE_TIME : Target.LOCAL_DATE;
  }

  private boolean resolveWallClock(byte[] data, Fields fields, Target kind) {
    if (!clocks.resolve(fields)) {
      return false;
    }
    if (kind != Target.LOCAL_TIME && !fields.hasAny(Field.BEYOND_DAY)) {
      return resolveWithoutMonth(data, fields, kind);
    }
    int year = dates.year(fields);
    long unchecked = DateRules.unchecked(fields);
    boolean dated = true;
    if (year == DateRules.NO_YEAR) {
      year = givenYear;
    }
    if (kind == Target.LOCAL_TIME
        && (year == DateRules.NO_YEAR || !fields.hasAny(Field.BEYOND_DAY))) {
      moment.setDay(Days.of(ANY_YEAR, 6, 1));
      year = moment.year();
      unchecked = 0;
      dated = false;
    } else if (year == DateRules.NO_YEAR) {
      year = missing.year(data, fields);
      if (year == DateRules.NO_YEAR) {
        return false;
      }
    }
    long day = dates.day(fields, year);
    outcome.year = year;
    outcome.pivot = dates.isoPivot();
    return day != DateRules.NO_DAY && resolveOnDay(data, fields, kind, day, unchecked, dated);
  }

  private boolean resolveWithoutMonth(byte[] data, Fields fields, Target kind) {
    long day = missing.day(data, fields);
    return day != DateRules.NO_DAY
        && resolveOnDay(data, fields, kind, day, fields.present() & Field.WEEKDAYS, true);
  }

  /**
   * Places the time of day on a day.
   *
   * @param unchecked the fields that must agree with the day
   * @param dated false if the day only stands in for one, so that no bounds apply
   */
  private boolean resolveOnDay(
      byte[] data, Fields fields, Target kind, long day, long unchecked, boolean dated) {
    long local = day * Days.SECONDS + moment.secondOfDay();
    if (!Days.holds(local)) {
      return outsideYears(fields);
    }
    if (unchecked != 0) {
      moment.setDay(day);
      if (!checks.checkAgreement(fields, unchecked)) {
        return false;
      }
    }
    if (!offsets.place(data, fields, local, moment.nano(), kind == Target.INSTANT)) {
      return false;
    }
    long instant = local - outcome.offset;
    if (ClockRules.hasLeapSecond(fields) && !endsDay(local) && !endsDay(instant)) {
      return fields.fail(
          ErrorCode.OUT_OF_RANGE,
          Field.SECOND,
          (first, second, text) -> "second 60 comes only at 23:59",
          0,
          0);
    }
    return (!dated || withinBounds(fields, instant)) && finish(kind, instant, local);
  }

  private static boolean endsDay(long second) {
    return Math.floorMod(second, Days.SECONDS) == Days.SECONDS - 1;
  }

  private boolean resolveEpoch(byte[] data, Fields fields, Target kind) {
    long instant = fields.get(Field.EPOCH_SECOND);
    int nano = fields.getOr(Field.EPOCH_NANO, 0);
    if (fields.has(Field.EPOCH_NEGATIVE)) {
      instant = nano == 0 ? -instant : -instant - 1;
      nano = nano == 0 ? 0 : 1_000_000_000 - nano;
    }
    if (!fields.has(Field.EPOCH_NANO)) {
      nano = fields.getOr(Field.NANO, fields.getOr(Field.MILLI, 0) * 1_000_000);
    }
    if (!offsets.placeInstant(data, fields, instant)) {
      return false;
    }
    long local = instant + outcome.offset;
    if (!Days.holds(kind == Target.INSTANT ? instant : local)) {
      return fields.fail(
          ErrorCode.OUT_OF_RANGE, Field.EPOCH_SECOND, (first, second, text) -> OUTSIDE_YEARS, 0, 0);
    }
    long day = Math.floorDiv(local - dayStart, Days.SECONDS);
    moment.setTime((int) (local - day * Days.SECONDS), nano);
    if (fields.hasAny(Field.DATE | Field.TIME)) {
      moment.setDay(day);
      if (!checks.checkAgreement(fields, Field.DATE | Field.TIME)) {
        return false;
      }
    }
    return withinBounds(fields, instant) && finish(kind, instant, local);
  }

  private static boolean outsideYears(Fields fields) {
    return fields.fail(ErrorCode.OUT_OF_RANGE, (first, second, text) -> OUTSIDE_YEARS, 0, 0);
  }

  private boolean withinBounds(Fields fields, long instant) {
    return !bounds.isSet() || bounds.check(instant, moment.nano(), fields);
  }

  private boolean finish(Target kind, long instant, long local) {
    if (kind == Target.INSTANT || kind == Target.LOCAL_DATE_TIME) {
      outcome.second = kind == Target.INSTANT ? instant : local;
    } else {
      int secondOfDay = Math.floorMod(local, Days.SECONDS);
      outcome.second = kind == Target.LOCAL_TIME ? secondOfDay : local - secondOfDay;
    }
    outcome.nano = kind == Target.LOCAL_DATE ? 0 : moment.nano();
    return true;
  }
}
