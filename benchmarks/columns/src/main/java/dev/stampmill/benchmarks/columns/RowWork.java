package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Harness;
import java.util.function.IntToLongFunction;

/** Fills a column of epoch microseconds from a parser that takes one row at a time. */
final class RowWork implements Work {
  /** Short loops are called often enough to be compiled whole, as they are inside an engine. */
  private static final int BATCH = 256;

  private final Column column;
  private final long[] answers;
  private final int microsPerUnit;
  private final IntToLongFunction parser;

  RowWork(Column column, IntToLongFunction parser) {
    this(column, 1, parser);
  }

  /** Takes the finest unit that the parser keeps. */
  RowWork(Column column, int microsPerUnit, IntToLongFunction parser) {
    this.column = column;
    this.microsPerUnit = microsPerUnit;
    this.parser = parser;
    answers = new long[column.rows()];
  }

  @Override
  public void run() {
    for (int first = 0; first < answers.length; first += BATCH) {
      parse(first, Math.min(first + BATCH, answers.length));
    }
  }

  private void parse(int first, int end) {
    for (int row = first; row < end; row++) {
      answers[row] = parser.applyAsLong(row);
    }
  }

  @Override
  public void check() {
    check(column, answers, microsPerUnit);
  }

  static void check(Column column, long[] answers, int microsPerUnit) {
    for (int row = 0; row < answers.length; row++) {
      long right = column.epochMicros()[row] / microsPerUnit * microsPerUnit;
      if (answers[row] != right) {
        Harness.check(column.text(row), answers[row], right);
      }
    }
  }
}
