package dev.stampmill.calendar;

import dev.stampmill.Options;
import dev.stampmill.ParseException;
import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.FieldValue;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.ValueRange;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The calendar functions, under one set of {@link Options}.
 *
 * <pre>{@code
 * DateMath math = DateMath.of(Options.parse("zone=Europe/Paris; week_start=sunday"));
 * Instant start = math.startOf(instant, Unit.WEEK);
 * LocalDate due = math.shift(date, Shift.parse("months=1; days=-2"));
 * }</pre>
 *
 * <p>A function gives back the type that it was given. It takes any {@code Temporal} that has the
 * field {@code EPOCH_DAY}, a time of day or {@code INSTANT_SECONDS}, and counts months and years in
 * that value's {@code Chronology}. A value with a zone stays in it. An {@code Instant} is seen in
 * the option {@code zone}, and so is a date or wall clock that meets a value with an instant. A
 * date stands for the start of its day.
 *
 * <p>A value that a function cannot handle is a {@code DateTimeException}. Instances are immutable,
 * thread-safe and serializable.
 */
public final class DateMath implements Serializable {
  private static final long serialVersionUID = 1;

  /** The functions with no options: UTC, the ISO calendar, weeks from Monday, English. */
  public static final DateMath DEFAULT = new DateMath(Options.NONE);

  /** The first moment of year 0, from which Gregorian seconds count. */
  public static final Instant YEAR_ZERO = Parts.YEAR_ZERO;

  private final Options options;
  private final transient CalendarRules rules;

  private DateMath(Options options) {
    this.options = options;
    this.rules = new CalendarRules(options);
  }

  /**
   * The functions under these options: {@code zone}, {@code dst_gap}, {@code dst_overlap}, {@code
   * week_start}, {@code locale}, {@code calendar} and the fiscal ones.
   *
   * @throws PatternException if the options do not fit together
   */
  public static DateMath of(Options options) {
    return new DateMath(options);
  }

  /** The options that were given. */
  public Options options() {
    return options;
  }

  /**
   * The first moment of the unit that holds the value. A day whose midnight is skipped starts when
   * the gap ends. A fiscal calendar sets the months, quarters and years.
   */
  public <T extends Temporal> T startOf(T value, Unit unit) {
    return Boundaries.start(rules, rules.read(value), unit).asTypeOf(value);
  }

  /** The last nanosecond of the unit that holds the value, or for a date the unit's last day. */
  public <T extends Temporal> T endOf(T value, Unit unit) {
    return Boundaries.end(rules, rules.read(value), unit).asTypeOf(value);
  }

  /**
   * The value moved by years, months and days on the wall clock, in that order, and then by elapsed
   * time. The day is clamped to its month after each step, and a wall clock in a gap or an overlap
   * follows {@code dst_gap} and {@code dst_overlap}. A date moves by the whole days in the elapsed
   * time; a time of day wraps around midnight.
   *
   * @throws DateTimeException if the result is outside the years 0 to 9999
   */
  public <T extends Temporal> T shift(T value, Shift amounts) {
    return Arithmetic.shift(rules, rules.read(value), amounts).asTypeOf(value);
  }

  /**
   * The value with fields replaced, in their order. Each is clamped to its range, never carried,
   * and the day is clamped again after each. Fields that the value lacks are ignored.
   */
  public <T extends Temporal> T set(T value, FieldValues fields) {
    return Arithmetic.set(rules, rules.read(value), fields.values(), fields.zone()).asTypeOf(value);
  }

  /**
   * {@code a} minus {@code b} in whole units; always the negative of {@code diff(b, a, unit)}. Days
   * and longer units count as {@link #shift} does: the largest n for which the earlier value,
   * shifted by n in its own zone, is not after the later.
   */
  public long diff(Temporal a, Temporal b, Unit unit) {
    return Comparison.diff(rules, a, b, unit);
  }

  /** {@code a} minus {@code b} in exact elapsed time. */
  public Duration elapsed(Temporal a, Temporal b) {
    return Comparison.elapsed(rules, a, b);
  }

  /**
   * -1, 0 or 1 as {@code a} is before, at or after {@code b}. The {@code MIN} and {@code MAX} of
   * {@code Instant} and of the local types serve as the distant past and future.
   */
  public int compare(Temporal a, Temporal b) {
    return compare(a, b, Unit.NANOSECOND);
  }

  /**
   * Compares the starts of the unit, so 0 means "in the same unit". Values in two different zones
   * are both seen in the option {@code zone}.
   */
  public int compare(Temporal a, Temporal b, Unit unit) {
    return Comparison.compare(rules, a, b, unit);
  }

  /** Whether the value lies between start and end, or on one of them that is closed. */
  public boolean isBetween(Temporal value, Temporal start, Temporal end, Bounds bounds) {
    return compare(value, start) >= (bounds.holdsStart() ? 0 : 1)
        && compare(end, value) >= (bounds.holdsEnd() ? 0 : 1);
  }

  /**
   * One part of the value.
   *
   * @throws PatternException for a fiscal part without a fiscal calendar
   */
  public long part(Temporal value, Part part) {
    return Parts.of(rules, rules.read(value), part);
  }

  /** The Julian date of the wall clock, whose days begin at noon: 18:00 has the fraction .25. */
  public double julianDate(Temporal value) {
    return Parts.julianDate(rules.read(value));
  }

  /**
   * The Gregorian month with this name, in any of the spellings that {@code %B} reads.
   *
   * @throws ParseException if there is none, or more than one
   */
  public Month month(CharSequence name) {
    return Month.of(Objects.requireNonNull(rules.readName("%B", name).month()));
  }

  /**
   * The weekday with this name, in any of the spellings that {@code %A} reads.
   *
   * @throws ParseException if there is none, or more than one
   */
  public DayOfWeek dayOfWeek(CharSequence name) {
    return DayOfWeek.of(Objects.requireNonNull(rules.readName("%A", name).dayOfWeek()));
  }

  /**
   * The interval from one value up to a later one: closed at the start, open at the end, with a
   * step of one day.
   *
   * @throws DateTimeException unless {@code until} is later than {@code from}
   */
  public <T extends Temporal> Interval<T> interval(T from, T until) {
    if (compare(from, until) >= 0) {
      throw new DateTimeException(
          "An interval must end after its start, but " + until + " is not after " + from);
    }
    return new Interval<>(this, from, until, Bounds.CLOSED_OPEN, Shift.of(1, Unit.DAY));
  }

  /** The interval from a value up to that value shifted. */
  public <T extends Temporal> Interval<T> interval(T from, Shift length) {
    return interval(from, shift(from, length));
  }

  /**
   * Each {@code from + n * step} that is before {@code until}, so months do not drift.
   *
   * @throws PatternException if the step does not always advance
   * @throws DateTimeException if {@code until} is before {@code from}, or there are more than a
   *     million elements; {@link Interval#stream} has no such limit
   */
  public <T extends Temporal> List<T> series(T from, Temporal until, Shift step) {
    return new Series<>(rules, from, until, step, Bounds.CLOSED_OPEN).toList();
  }

  /**
   * The value's distance from the reference in the words of {@code locale}, such as "3 minutes ago"
   * or "tomorrow".
   *
   * @throws IllegalStateException if {@code stampmill-humanize} is not on the class path
   * @throws PatternException if there are no words for the locale
   */
  public String relative(Temporal value, Temporal reference) {
    return Wording.relative(rules.phrasebook(), elapsed(value, reference));
  }

  /**
   * The duration in the words of {@code locale}, such as "1 month, 2 weeks, 1 day". A year is 365
   * days and a month 30.
   *
   * @throws IllegalStateException if {@code stampmill-humanize} is not on the class path
   * @throws PatternException if there are no words for the locale
   */
  public String humanize(Duration duration) {
    return Wording.humanize(rules.phrasebook(), DecimalSeconds.of(duration));
  }

  /**
   * The date of an ISO 8601 week-based year, week and weekday (1 for Monday).
   *
   * @throws DateTimeException if that year has no such week or weekday
   */
  public static LocalDate dateOfIsoWeek(int isoYear, int week, int weekday) {
    // January 4 is in week 1 of every year.
    LocalDate inFirstWeek = LocalDate.of(isoYear, 1, 4);
    ValueRange weeks = inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    if (!weeks.isValidValue(week)) {
      throw new DateTimeException(
          isoYear + " has the ISO weeks 1 to " + weeks.getMaximum() + ", not " + week);
    }
    return inFirstWeek.plusWeeks(week - 1L).with(DayOfWeek.of(weekday));
  }

  /**
   * The value clamped to the field's range, as {@link #set} clamps it: hour 26 is 23.
   *
   * @throws PatternException as {@link FieldValues#and} does
   */
  public static long normalize(ChronoField field, long value) {
    return new FieldValue(field, value).clamped();
  }

  /** The date with each field clamped to its range: 2023, 14, 45 is December 31, 2023. */
  public static LocalDate normalize(long year, long month, long day) {
    return DEFAULT.set(
        LocalDate.EPOCH,
        FieldValues.of(ChronoField.YEAR, year)
            .and(ChronoField.MONTH_OF_YEAR, month)
            .and(ChronoField.DAY_OF_MONTH, day));
  }

  void requireAdvance(Temporal from, Shift step) {
    Series.requireAdvance(step, rules.read(from).isDate());
  }

  <T extends Temporal> Stream<T> elements(T from, T until, Shift step, Bounds bounds) {
    return new Series<>(rules, from, until, step, bounds).stream();
  }

  private Object readResolve() {
    return new DateMath(options);
  }
}
