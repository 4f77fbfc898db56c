package dev.stampmill.spark;

import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.lit;

import org.apache.spark.sql.Column;

/**
 * The SQL functions for the DataFrame API, in a session that has {@link StampmillExtensions}. Each
 * takes the arguments of its SQL function as columns; those with a pattern also take it as a
 * string.
 *
 * <pre>{@code
 * logs.select(tryStrptime(col("time"), "%d/%b/%Y:%T %z"));
 * logs.select(strptime(col("time"), lit("%b %e %T"), lit("zone=UTC"), col("received")));
 * }</pre>
 */
public final class StampmillFunctions {
  private StampmillFunctions() {}

  /** Calls {@code strptime(text, pattern [, options [, reference_time]])}. */
  public static Column strptime(Column... arguments) {
    return call_function("strptime", arguments);
  }

  /** Calls {@code strptime} with a constant pattern. */
  public static Column strptime(Column text, String pattern) {
    return strptime(text, lit(pattern));
  }

  /** Calls {@code try_strptime(text, pattern [, options [, reference_time]])}. */
  public static Column tryStrptime(Column... arguments) {
    return call_function("try_strptime", arguments);
  }

  /** Calls {@code try_strptime} with a constant pattern. */
  public static Column tryStrptime(Column text, String pattern) {
    return tryStrptime(text, lit(pattern));
  }

  /** Calls {@code strptime_ntz(text, pattern [, options [, reference_time]])}. */
  public static Column strptimeNtz(Column... arguments) {
    return call_function("strptime_ntz", arguments);
  }

  /** Calls {@code strptime_ntz} with a constant pattern. */
  public static Column strptimeNtz(Column text, String pattern) {
    return strptimeNtz(text, lit(pattern));
  }

  /** Calls {@code try_strptime_ntz(text, pattern [, options [, reference_time]])}. */
  public static Column tryStrptimeNtz(Column... arguments) {
    return call_function("try_strptime_ntz", arguments);
  }

  /** Calls {@code try_strptime_ntz} with a constant pattern. */
  public static Column tryStrptimeNtz(Column text, String pattern) {
    return tryStrptimeNtz(text, lit(pattern));
  }

  /** Calls {@code strptime_date(text, pattern [, options [, reference_time]])}. */
  public static Column strptimeDate(Column... arguments) {
    return call_function("strptime_date", arguments);
  }

  /** Calls {@code strptime_date} with a constant pattern. */
  public static Column strptimeDate(Column text, String pattern) {
    return strptimeDate(text, lit(pattern));
  }

  /** Calls {@code try_strptime_date(text, pattern [, options [, reference_time]])}. */
  public static Column tryStrptimeDate(Column... arguments) {
    return call_function("try_strptime_date", arguments);
  }

  /** Calls {@code try_strptime_date} with a constant pattern. */
  public static Column tryStrptimeDate(Column text, String pattern) {
    return tryStrptimeDate(text, lit(pattern));
  }

  /** Calls {@code strptime_time(text, pattern [, options [, reference_time]])}. */
  public static Column strptimeTime(Column... arguments) {
    return call_function("strptime_time", arguments);
  }

  /** Calls {@code strptime_time} with a constant pattern. */
  public static Column strptimeTime(Column text, String pattern) {
    return strptimeTime(text, lit(pattern));
  }

  /** Calls {@code try_strptime_time(text, pattern [, options [, reference_time]])}. */
  public static Column tryStrptimeTime(Column... arguments) {
    return call_function("try_strptime_time", arguments);
  }

  /** Calls {@code try_strptime_time} with a constant pattern. */
  public static Column tryStrptimeTime(Column text, String pattern) {
    return tryStrptimeTime(text, lit(pattern));
  }

  /** Calls {@code strptime_result(text, pattern [, options [, reference_time]])}. */
  public static Column strptimeResult(Column... arguments) {
    return call_function("strptime_result", arguments);
  }

  /** Calls {@code strptime_result} with a constant pattern. */
  public static Column strptimeResult(Column text, String pattern) {
    return strptimeResult(text, lit(pattern));
  }

  /** Calls {@code strptime_fields(text, pattern [, options [, reference_time]])}. */
  public static Column strptimeFields(Column... arguments) {
    return call_function("strptime_fields", arguments);
  }

  /** Calls {@code strptime_fields} with a constant pattern. */
  public static Column strptimeFields(Column text, String pattern) {
    return strptimeFields(text, lit(pattern));
  }

  /** Calls {@code strftime(value, pattern [, options])}. */
  public static Column strftime(Column... arguments) {
    return call_function("strftime", arguments);
  }

  /** Calls {@code strftime} with a constant pattern. */
  public static Column strftime(Column value, String pattern) {
    return strftime(value, lit(pattern));
  }

  /** Calls {@code pattern_error(pattern [, options])}. */
  public static Column patternError(Column... arguments) {
    return call_function("pattern_error", arguments);
  }

  /** Calls {@code infer_pattern(text [, options])}. */
  public static Column inferPattern(Column... arguments) {
    return call_function("infer_pattern", arguments);
  }

  /** Calls {@code dt_start_of(value, unit [, options])}. */
  public static Column dtStartOf(Column... arguments) {
    return call_function("dt_start_of", arguments);
  }

  /** Calls {@code dt_end_of(value, unit [, options])}. */
  public static Column dtEndOf(Column... arguments) {
    return call_function("dt_end_of", arguments);
  }

  /** Calls {@code dt_shift(value, amounts [, options])}. */
  public static Column dtShift(Column... arguments) {
    return call_function("dt_shift", arguments);
  }

  /** Calls {@code dt_set(value, fields [, options])}. */
  public static Column dtSet(Column... arguments) {
    return call_function("dt_set", arguments);
  }

  /** Calls {@code dt_diff(a, b, unit [, options])}. */
  public static Column dtDiff(Column... arguments) {
    return call_function("dt_diff", arguments);
  }

  /** Calls {@code dt_compare(a, b, unit [, options])}. */
  public static Column dtCompare(Column... arguments) {
    return call_function("dt_compare", arguments);
  }

  /** Calls {@code dt_part(value, part [, options])}. */
  public static Column dtPart(Column... arguments) {
    return call_function("dt_part", arguments);
  }

  /** Calls {@code dt_relative(value, reference [, options])}. */
  public static Column dtRelative(Column... arguments) {
    return call_function("dt_relative", arguments);
  }

  /** Calls {@code dt_format_duration(seconds, style [, options])}. */
  public static Column dtFormatDuration(Column... arguments) {
    return call_function("dt_format_duration", arguments);
  }

  /** Calls {@code dt_parse_duration(text [, options])}. */
  public static Column dtParseDuration(Column... arguments) {
    return call_function("dt_parse_duration", arguments);
  }

  /** Calls {@code dt_series(from, until, step [, options])}. */
  public static Column dtSeries(Column... arguments) {
    return call_function("dt_series", arguments);
  }
}
