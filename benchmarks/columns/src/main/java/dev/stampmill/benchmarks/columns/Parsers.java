package dev.stampmill.benchmarks.columns;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Workload;

/** Stampmill's ways to parse. */
final class Parsers {
  private Parsers() {}

  static Work column(String pattern, Workload workload, Column column) {
    DateTimeParser parser = parser(pattern, workload);
    long[] answers = new long[column.rows()];
    long[] validity = new long[(column.rows() + Long.SIZE - 1) / Long.SIZE];
    return new Work() {
      @Override
      public void run() {
        parser.parseColumn(column.data(), column.offsets(), column.rows(), answers, validity);
      }

      @Override
      public void check() {
        RowWork.check(column, answers, 1);
        for (int row = 0; row < answers.length; row++) {
          boolean valid = (validity[row / Long.SIZE] >>> row & 1) != 0;
          if (valid != (answers[row] != 0)) {
            Harness.check("the validity of " + column.text(row), valid, !valid);
          }
        }
      }
    };
  }

  static Work rowByRow(Workload workload, Column column) {
    DateTimeParser parser = parser(workload.pattern(), workload);
    byte[] data = column.data();
    int[] offsets = column.offsets();
    return new RowWork(
        column,
        row ->
            parser.parse(data, offsets[row], offsets[row + 1] - offsets[row])
                ? parser.epochMicros()
                : 0);
  }

  static Work strings(Workload workload, Column column) {
    DateTimeParser parser = parser(workload.pattern(), workload);
    String[] texts = column.texts();
    return new RowWork(column, row -> parser.parse(texts[row]) ? parser.epochMicros() : 0);
  }

  private static DateTimeParser parser(String pattern, Workload workload) {
    return DateTimePattern.compile(pattern, Options.parse(workload.options())).newParser();
  }
}
