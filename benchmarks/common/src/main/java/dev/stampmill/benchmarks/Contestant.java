package dev.stampmill.benchmarks;

/** A way to do a workload: one of Stampmill's, a peer's, or doing next to nothing. */
public enum Contestant {
  VECTOR("Stampmill, column call with vectors", true),
  SCALAR("Stampmill, column call", true),
  ROW_BY_ROW("Stampmill, row call", true),
  STRINGS("Stampmill on Strings", true),
  AUTO("Stampmill {auto}", true),
  PRINTER("Stampmill, printing", true),
  BYTES("only reading the bytes", false),
  ITU("ITU's row call on bytes", false),
  ITU_STRINGS("ITU on Strings", false),
  ITU_PRINTER("ITU, printing", false),
  DUCKDB("DuckDB less its scan", false),
  DUCKDB_SCAN("DuckDB's scan", false),
  POLARS("Polars", false),
  JODA("Joda-Time", false),
  FORMATTER("DateTimeFormatter", false),
  FORMATTER_PRINTER("DateTimeFormatter, printing", false),
  STRPTIME("strptime", true),
  TRY_STRPTIME("try_strptime", true),
  STRPTIME_RESULT("strptime_result: ts, error_code", true),
  COALESCE("coalesce of two try_strptime", true),
  STRFTIME("strftime", true),
  ACCELERATED("to_timestamp, accelerated", true),
  TRY_ACCELERATED("try_to_timestamp, accelerated", true),
  SCAN("the scan alone", false),
  CAST("CAST", false),
  TRY_CAST("TRY_CAST", false),
  TO_TIMESTAMP("to_timestamp", false),
  TRY_TO_TIMESTAMP("try_to_timestamp", false),
  DATE_FORMAT("date_format", false);

  private final String title;
  private final boolean ours;

  Contestant(String title, boolean ours) {
    this.title = title;
    this.ours = ours;
  }

  public String title() {
    return title;
  }

  public boolean isOurs() {
    return ours;
  }
}
