package dev.stampmill.benchmarks.spark;

import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Workload;

/** A checksum of a contestant's answers, and the same of the right answers stored beside them. */
record Query(String checksum, String right) {
  static final String TABLE = "stamps";

  static Query of(Trial trial) {
    Workload workload = trial.workload();
    String text = workload == Workload.IN_STRUCT ? "event.text" : "text";
    String ours = "(%s, \"%s\"%s)".formatted(text, workload.pattern(), moreArguments(workload));
    // Spark's users write an offset as XXX or Z.
    String theirs = ", \"" + workload.letters().replace("xxx", "XXX").replace("xx", "Z") + "\")";
    return switch (trial.contestant()) {
      case SCAN -> scan(workload, text);
      case STRPTIME -> ofInstants(workload, "strptime" + ours);
      case TRY_STRPTIME -> ofInstants(workload, "try_strptime" + ours);
      case COALESCE ->
          ofInstants(
              workload,
              "coalesce(try_strptime(text, \"%s\"))"
                  .formatted(workload.pattern().replace(" || ", "\"), try_strptime(text, \"")));
      case STRPTIME_RESULT ->
          new Query(
              "SELECT bit_xor(unix_micros(r.ts)) + count(r.error_code)"
                  + " FROM (SELECT strptime_result%s AS r FROM %s)".formatted(ours, TABLE),
              select(workload, "bit_xor(unix_micros(ts)) + count_if(ts IS NULL)"));
      case CAST -> ofInstants(workload, "CAST(text AS TIMESTAMP)");
      case TRY_CAST -> tryCast(workload);
      case TO_TIMESTAMP, ACCELERATED -> ofInstants(workload, "to_timestamp(text" + theirs);
      case TRY_TO_TIMESTAMP, TRY_ACCELERATED ->
          ofInstants(workload, "try_to_timestamp(text" + theirs);
      case STRFTIME -> ofTexts(workload, "strftime(ts, \"" + workload.pattern() + "\")");
      case DATE_FORMAT -> ofTexts(workload, "date_format(ts" + theirs);
      default -> throw new IllegalArgumentException(trial + " does not run on Spark");
    };
  }

  private static String moreArguments(Workload workload) {
    String options = ", \"" + workload.options() + "\"";
    return workload == Workload.SYSLOG_RECEIVED ? options + ", received" : options;
  }

  /** Reads every column that the parsing query reads, behind the same filter. */
  private static Query scan(Workload workload, String text) {
    String more = workload == Workload.SYSLOG_RECEIVED ? " + bit_xor(unix_micros(received))" : "";
    return new Query(
        select(workload, "sum(octet_length(" + text + "))" + more),
        select(workload, "sum(size)" + more));
  }

  /** A cast takes a text that is cut short after its hour, so its right answers are others. */
  private static Query tryCast(Workload workload) {
    return new Query(
        ofInstants(workload, "TRY_CAST(text AS TIMESTAMP)").checksum(),
        ofInstants(workload, "if(size = 13, to_timestamp(text, 'yyyy-MM-dd HH'), ts)").checksum());
  }

  private static Query ofInstants(Workload workload, String expression) {
    return new Query(
        select(workload, "bit_xor(unix_micros(" + expression + "))"),
        select(workload, "bit_xor(unix_micros(ts))"));
  }

  private static Query ofTexts(Workload workload, String expression) {
    return new Query(
        select(workload, "bit_xor(xxhash64(" + expression + "))"),
        select(workload, "bit_xor(xxhash64(text))"));
  }

  private static String select(Workload workload, String aggregate) {
    String filter = workload == Workload.FILTERED ? " WHERE status = 200" : "";
    return "SELECT " + aggregate + " FROM " + TABLE + filter;
  }
}
