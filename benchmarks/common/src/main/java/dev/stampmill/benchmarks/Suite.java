package dev.stampmill.benchmarks;

import static dev.stampmill.benchmarks.Contestant.ACCELERATED;
import static dev.stampmill.benchmarks.Contestant.AUTO;
import static dev.stampmill.benchmarks.Contestant.BYTES;
import static dev.stampmill.benchmarks.Contestant.CAST;
import static dev.stampmill.benchmarks.Contestant.COALESCE;
import static dev.stampmill.benchmarks.Contestant.DATE_FORMAT;
import static dev.stampmill.benchmarks.Contestant.DUCKDB;
import static dev.stampmill.benchmarks.Contestant.FORMATTER;
import static dev.stampmill.benchmarks.Contestant.FORMATTER_PRINTER;
import static dev.stampmill.benchmarks.Contestant.ITU;
import static dev.stampmill.benchmarks.Contestant.ITU_PRINTER;
import static dev.stampmill.benchmarks.Contestant.ITU_STRINGS;
import static dev.stampmill.benchmarks.Contestant.JODA;
import static dev.stampmill.benchmarks.Contestant.PRINTER;
import static dev.stampmill.benchmarks.Contestant.ROW_BY_ROW;
import static dev.stampmill.benchmarks.Contestant.SCALAR;
import static dev.stampmill.benchmarks.Contestant.SCAN;
import static dev.stampmill.benchmarks.Contestant.STRFTIME;
import static dev.stampmill.benchmarks.Contestant.STRINGS;
import static dev.stampmill.benchmarks.Contestant.STRPTIME;
import static dev.stampmill.benchmarks.Contestant.STRPTIME_RESULT;
import static dev.stampmill.benchmarks.Contestant.TO_TIMESTAMP;
import static dev.stampmill.benchmarks.Contestant.TRY_ACCELERATED;
import static dev.stampmill.benchmarks.Contestant.TRY_CAST;
import static dev.stampmill.benchmarks.Contestant.TRY_STRPTIME;
import static dev.stampmill.benchmarks.Contestant.TRY_TO_TIMESTAMP;
import static dev.stampmill.benchmarks.Contestant.VECTOR;
import static dev.stampmill.benchmarks.Ratio.cost;
import static dev.stampmill.benchmarks.Ratio.speed;
import static dev.stampmill.benchmarks.Workload.ACCESS_LOG;
import static dev.stampmill.benchmarks.Workload.PLAIN;
import static dev.stampmill.benchmarks.Workload.RFC_3339;

import dev.stampmill.benchmarks.Trial.Variation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every part, ratio and target. */
public final class Suite {
  private static final int COLUMN_ROWS = 1 << 20;

  public static final List<Part> PARTS =
      List.of(
          fixed("fixed-plain", PLAIN),
          fixed("fixed-rfc3339", RFC_3339),
          fixed("fixed-access", ACCESS_LOG),
          variable(),
          search(),
          columns(
              "strings",
              speed(PLAIN, STRINGS, FORMATTER),
              speed(PLAIN, STRINGS, ITU_STRINGS),
              speed(RFC_3339, STRINGS, FORMATTER),
              speed(RFC_3339, STRINGS, ITU_STRINGS)),
          columns(
              "bad-rows",
              cost(Trial.of(Workload.HALF_BAD, SCALAR), Trial.of(PLAIN, SCALAR)).target(3)),
          columns(
              "auto",
              cost(PLAIN, AUTO, SCALAR).target(2),
              cost(RFC_3339, AUTO, SCALAR).target(2),
              cost(ACCESS_LOG, AUTO, SCALAR).target(2),
              speed(Trial.of(Workload.TEN_LAYOUTS, AUTO), Trial.of(PLAIN, FORMATTER)).target(1)),
          columns(
              "print",
              speed(PLAIN, PRINTER, FORMATTER_PRINTER).target(5),
              speed(RFC_3339, PRINTER, FORMATTER_PRINTER).target(5),
              speed(ACCESS_LOG, PRINTER, FORMATTER_PRINTER).target(5),
              speed(RFC_3339, PRINTER, ITU_PRINTER)),
          columns(
              "patterns",
              varied(PLAIN, VECTOR, Variation.TWENTY_PATTERNS),
              varied(PLAIN, SCALAR, Variation.TWENTY_PATTERNS),
              varied(PLAIN, ROW_BY_ROW, Variation.TWENTY_PATTERNS),
              varied(Workload.UNPADDED, SCALAR, Variation.TWENTY_PATTERNS)),
          columns(
              "scale",
              varied(PLAIN, VECTOR, Variation.TWO_THREADS),
              varied(PLAIN, SCALAR, Variation.TWO_THREADS),
              varied(PLAIN, VECTOR, Variation.TENFOLD_ROWS),
              varied(PLAIN, SCALAR, Variation.TENFOLD_ROWS)),
          sparkParsing("spark-plain", PLAIN, 4),
          sparkParsing("spark-rfc3339", RFC_3339, 6),
          sparkParsing("spark-access", ACCESS_LOG, 6),
          spark(
              "spark-bad-rows",
              speed(Workload.TENTH_BAD, TRY_STRPTIME, TRY_TO_TIMESTAMP).target(8),
              speed(Workload.TENTH_BAD, TRY_ACCELERATED, TRY_TO_TIMESTAMP)),
          sparkShapes(),
          spark("spark-print", speed(PLAIN, STRFTIME, DATE_FORMAT).target(3)),
          flink());

  private Suite() {}

  /** Returns the parts with this name, or whose name starts with it and a hyphen. */
  public static List<Part> select(String name) {
    List<Part> chosen = PARTS.stream().filter(part -> isCalled(part, name)).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "No part is called " + name + ". The parts: " + PARTS.stream().map(Part::name).toList());
    }
    return chosen;
  }

  private static boolean isCalled(Part part, String name) {
    return part.module().equals(name) || (part.name() + "-").startsWith(name + "-");
  }

  private static Part fixed(String name, Workload workload) {
    List<Ratio> ratios = new ArrayList<>();
    ratios.add(speed(workload, VECTOR, DUCKDB).target(12));
    ratios.add(speed(workload, VECTOR, FORMATTER).target(100));
    ratios.add(speed(workload, VECTOR, SCALAR).target(1));
    if (workload == ACCESS_LOG) {
      ratios.add(speed(workload, SCALAR, FORMATTER));
      ratios.add(speed(workload, ROW_BY_ROW, FORMATTER));
    } else {
      ratios.add(speed(workload, VECTOR, ITU).target(6, 10));
      ratios.add(speed(workload, SCALAR, ITU).target(2));
      ratios.add(speed(workload, SCALAR, FORMATTER).target(25));
      ratios.add(speed(workload, ROW_BY_ROW, ITU));
    }
    ratios.add(speed(workload, VECTOR, Contestant.POLARS));
    ratios.add(speed(workload, SCALAR, Contestant.POLARS));
    ratios.add(speed(workload, VECTOR, JODA));
    ratios.add(cost(workload, VECTOR, BYTES));
    return new Part(name, "columns", COLUMN_ROWS, 2, ratios);
  }

  private static Part variable() {
    return columns(
        "variable",
        speed(Workload.UNPADDED, SCALAR, FORMATTER).target(8),
        speed(Workload.WORDS, SCALAR, FORMATTER).target(8),
        speed(Workload.FRACTIONS, SCALAR, FORMATTER).target(8),
        speed(Workload.REGION, SCALAR, FORMATTER).target(8),
        speed(Workload.REGION_IN_TEXT, SCALAR, FORMATTER).target(8),
        speed(Workload.UNPADDED, SCALAR, JODA),
        speed(Workload.FRACTIONS, SCALAR, ITU),
        speed(Workload.REGION, SCALAR, JODA));
  }

  private static Part search() {
    return columns(
        "search",
        speed(Workload.SYSLOG, SCALAR, FORMATTER),
        speed(Workload.ALTERNATIVES, SCALAR, FORMATTER),
        speed(Workload.ANYWHERE, SCALAR, FORMATTER));
  }

  private static Ratio varied(Workload workload, Contestant contestant, Variation variation) {
    Trial usual = Trial.of(workload, contestant);
    return speed(usual.with(variation), usual);
  }

  private static Part sparkParsing(String name, Workload workload, double target) {
    List<Ratio> ratios = new ArrayList<>();
    ratios.add(speed(workload, STRPTIME, TO_TIMESTAMP).target(target));
    ratios.add(cost(workload, STRPTIME, SCAN).target(1.3));
    ratios.add(speed(workload, ACCELERATED, TO_TIMESTAMP).target(4));
    if (workload != ACCESS_LOG) {
      ratios.add(speed(workload, STRPTIME, CAST));
    }
    return spark(name, ratios.toArray(Ratio[]::new));
  }

  private static Part sparkShapes() {
    return spark(
        "spark-shapes",
        cost(Workload.FILTERED, STRPTIME, SCAN).target(1.3),
        cost(Workload.IN_STRUCT, STRPTIME, SCAN).target(1.3),
        cost(Workload.TWO_LAYOUTS, COALESCE, SCAN).target(1.3),
        cost(Workload.FIFTIETH_BAD, STRPTIME_RESULT, SCAN).target(1.3),
        speed(Workload.FIFTIETH_BAD, STRPTIME_RESULT, TRY_CAST),
        cost(Workload.DICTIONARY, STRPTIME, SCAN).target(1.3),
        cost(Workload.ANYWHERE, STRPTIME, SCAN).target(1.3),
        cost(Workload.SYSLOG_RECEIVED, STRPTIME, SCAN).target(1.3));
  }

  private static Part flink() {
    List<Ratio> ratios =
        Stream.of(PLAIN, RFC_3339, ACCESS_LOG)
            .flatMap(
                workload ->
                    Stream.of(
                        speed(workload, STRPTIME, TO_TIMESTAMP).target(5),
                        cost(workload, STRPTIME, SCAN)))
            .toList();
    return new Part("flink", "flink", 4 * COLUMN_ROWS, 1, ratios);
  }

  private static Part columns(String name, Ratio... ratios) {
    return new Part(name, "columns", COLUMN_ROWS, 1, List.of(ratios));
  }

  private static Part spark(String name, Ratio... ratios) {
    return new Part(name, "spark", 2_000_000, 1, List.of(ratios));
  }
}
