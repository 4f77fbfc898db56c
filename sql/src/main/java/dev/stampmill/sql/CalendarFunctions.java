package dev.stampmill.sql;

import dev.stampmill.PatternException;
import dev.stampmill.calendar.DateMath;
import dev.stampmill.calendar.Durations;
import dev.stampmill.calendar.FieldValues;
import dev.stampmill.calendar.Part;
import dev.stampmill.calendar.Shift;
import dev.stampmill.calendar.Unit;
import dev.stampmill.sql.Parameter.Kind;
import dev.stampmill.sql.SqlType.Scalar;
import dev.stampmill.support.Quoting;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The {@code dt_*} functions, each a thin declaration over {@link DateMath}. */
final class CalendarFunctions {
  private static final String VALUE = "value";
  private static final String UNIT = "unit";

  private enum DurationStyle {
    ISO,
    HUMANIZED;

    static DurationStyle parse(String name) {
      return switch (name.strip().toLowerCase(Locale.ROOT)) {
        case "iso" -> ISO;
        case "humanized" -> HUMANIZED;
        default ->
            throw new PatternException(
                "Unknown style " + Quoting.quote(name) + ": expected one of iso, humanized");
      };
    }
  }

  private CalendarFunctions() {}

  static List<SqlFunction> all() {
    return List.of(
        startOf(),
        endOf(),
        shift(),
        set(),
        diff(),
        compare(),
        part(),
        relative(),
        formatDuration(),
        parseDuration(),
        series());
  }

  private static SqlFunction startOf() {
    return changing("dt_start_of", UNIT, Unit::parse)
        .doc("The first moment of the value's day, week, month, quarter or year.")
        .example("dt_start_of(DATE '2021-03-04', 'month')", "2021-03-01")
        .evaluatedBy(
            using(UNIT, Unit.class, (math, unit) -> row -> math.startOf(row.dateTime(0), unit)));
  }

  private static SqlFunction endOf() {
    return changing("dt_end_of", UNIT, Unit::parse)
        .doc("The last moment of the value's day, week, month, quarter or year.")
        .example("dt_end_of(DATE '2021-03-04', 'week', 'week_start=sunday')", "2021-03-06")
        .evaluatedBy(
            using(UNIT, Unit.class, (math, unit) -> row -> math.endOf(row.dateTime(0), unit)));
  }

  private static SqlFunction shift() {
    return changing("dt_shift", "amounts", Shift::parse)
        .doc("The value moved by years, months and days on the wall clock, then by elapsed time.")
        .example("dt_shift(DATE '2021-01-31', 'months=1; days=-2')", "2021-02-26")
        .evaluatedBy(
            using("amounts", Shift.class, (math, by) -> row -> math.shift(row.dateTime(0), by)));
  }

  private static SqlFunction set() {
    return changing("dt_set", "fields", FieldValues::parse)
        .doc("The value with fields replaced in the order given, each clamped to its range.")
        .example("dt_set(DATE '2021-03-04', 'month=2; day=30')", "2021-02-28")
        .evaluatedBy(
            using("fields", FieldValues.class, (math, to) -> row -> math.set(row.dateTime(0), to)));
  }

  private static SqlFunction diff() {
    return comparing("dt_diff", Scalar.BIGINT)
        .doc("a minus b in whole units, from years to microseconds, or in calendar_weeks.")
        .example("dt_diff(DATE '2021-02-28', DATE '2021-01-31', 'months')", "1")
        .evaluatedBy(
            using(
                UNIT,
                Unit.class,
                (math, unit) -> row -> math.diff(row.dateTime(0), row.dateTime(1), unit)));
  }

  private static SqlFunction compare() {
    return comparing("dt_compare", Scalar.INTEGER)
        .doc("-1, 0 or 1 as a is in an earlier unit than b, the same one or a later one.")
        .example("dt_compare(DATE '2021-03-04', DATE '2021-03-31', 'months')", "0")
        .evaluatedBy(
            using(
                UNIT,
                Unit.class,
                (math, unit) -> row -> math.compare(row.dateTime(0), row.dateTime(1), unit)));
  }

  private static SqlFunction part() {
    return SqlFunction.named("dt_part")
        .value(VALUE, Kind.DATE_TIME)
        .setting("part", Part::parse)
        .options()
        .returns(Scalar.BIGINT)
        .doc("One part of the value, such as its iso_week, julian_day or fiscal_quarter.")
        .example("dt_part(DATE '2021-01-03', 'iso_week')", "53")
        .evaluatedBy(
            using(
                "part",
                Part.class,
                (math, part) -> {
                  // A trial, so that a missing fiscal calendar is refused at planning.
                  math.part(LocalDate.EPOCH, part);
                  return row -> math.part(row.dateTime(0), part);
                }));
  }

  private static SqlFunction relative() {
    return SqlFunction.named("dt_relative")
        .value(VALUE, Kind.DATE_TIME)
        .value("reference", Kind.DATE_TIME)
        .options()
        .returns(Scalar.STRING)
        .doc("The value's distance from the reference, in words. Needs stampmill-humanize.")
        .example("dt_relative(DATE '2021-03-06', DATE '2021-03-04')", "in 2 days")
        .evaluatedBy(
            call -> {
              DateMath math = withWords(DateMath.of(call.options()));
              return row -> math.relative(row.dateTime(0), row.dateTime(1));
            });
  }

  private static SqlFunction formatDuration() {
    return SqlFunction.named("dt_format_duration")
        .value("seconds", Kind.NUMBER)
        .setting("style", DurationStyle::parse)
        .options()
        .returns(Scalar.STRING)
        .doc("The seconds as text in the style iso, or humanized, which needs stampmill-humanize.")
        .example("dt_format_duration(3888000, 'iso')", "P1M15D")
        .evaluatedBy(
            using(
                "style",
                DurationStyle.class,
                (math, style) -> {
                  Function<Duration, String> format =
                      style == DurationStyle.ISO ? Durations::format : withWords(math)::humanize;
                  return row -> format.apply(Durations.ofSeconds(row.number(0)));
                }));
  }

  private static SqlFunction parseDuration() {
    return SqlFunction.named("dt_parse_duration")
        .value("text", Kind.TEXT)
        .options()
        .returns(Scalar.DECIMAL)
        .doc("The exact seconds in an ISO 8601 duration, with years of 365 days and months of 30.")
        .example("dt_parse_duration('PT1M30.5S')", "90.5")
        .evaluatedBy(call -> row -> Durations.toSeconds(Durations.parse(row.text(0))));
  }

  private static SqlFunction series() {
    return SqlFunction.named("dt_series")
        .value("from", Kind.DATE_TIME)
        .value("until", Kind.DATE_TIME)
        .setting("step", Shift::parse)
        .options()
        .returns(site -> new SqlType.ArrayOf(site.type("from")))
        .doc("An array of each from + n * step that is before until, up to a million elements.")
        .example(
            "dt_series(DATE '2021-01-31', DATE '2021-04-01', 'months=1')",
            "[2021-01-31, 2021-02-28, 2021-03-31]")
        .evaluatedBy(
            call -> {
              DateMath math = DateMath.of(call.options());
              Shift step = call.setting("step", Shift.class);
              step.requireAdvance(call.site().type("from").equals(Scalar.DATE));
              return row -> math.series(row.dateTime(0), row.dateTime(1), step);
            });
  }

  /** A function that gives a value of its first argument's type. */
  private static SqlFunction.Builder changing(
      String name, String setting, Function<String, ?> reader) {
    return SqlFunction.named(name)
        .value(VALUE, Kind.DATE_TIME)
        .setting(setting, reader)
        .options()
        .returns(site -> site.type(VALUE));
  }

  private static SqlFunction.Builder comparing(String name, SqlType result) {
    return SqlFunction.named(name)
        .value("a", Kind.DATE_TIME)
        .value("b", Kind.DATE_TIME)
        .setting(UNIT, Unit::parse)
        .options()
        .returns(result);
  }

  private static <T> Function<Call, Evaluator> using(
      String setting, Class<T> type, BiFunction<DateMath, T, Evaluator> evaluator) {
    return call -> evaluator.apply(DateMath.of(call.options()), call.setting(setting, type));
  }

  /** Makes a trial, so that a missing jar or an unknown locale is refused at planning. */
  private static DateMath withWords(DateMath math) {
    math.relative(Instant.EPOCH, Instant.EPOCH);
    return math;
  }
}
