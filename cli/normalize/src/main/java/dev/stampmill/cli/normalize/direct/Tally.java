package dev.stampmill.cli.normalize.direct;

import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.log.LogRow;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.ErrorTally;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Copies rows from readers to writers on any number of threads, and counts them all. */
final class Tally {
  private static final int ROWS_IN_BATCH = 16 * 1024;

  /** A reader of rows. */
  @FunctionalInterface
  interface Rows {
    @Nullable LogRow next() throws IOException;
  }

  private final ErrorTally errors;
  private final int rowsInBatch;
  private final LogSummary total = new LogSummary();
  private volatile boolean cancelled;

  Tally(ErrorRate limit) {
    errors = new ErrorTally(limit);
    rowsInBatch = limit.isSet() ? ErrorRate.FIRST_JUDGED_ROW : ROWS_IN_BATCH;
  }

  /** Copies all that a reader gives, unless the run is cancelled or has too many dead letters. */
  void copy(Rows reader, RowWriters writers) throws IOException {
    for (boolean more = true; more; ) {
      if (cancelled) {
        throw new Stopped();
      }
      LogSummary batch = new LogSummary();
      more = copyBatch(reader, writers, batch);
      add(batch);
    }
  }

  private boolean copyBatch(Rows reader, RowWriters writers, LogSummary batch) throws IOException {
    for (int count = 0; count < rowsInBatch; count++) {
      LogRow row = reader.next();
      if (row == null) {
        return false;
      }
      batch.add(row);
      writers.write(row);
    }
    return true;
  }

  private synchronized void add(LogSummary batch) {
    total.merge(batch);
    errors.add(batch.events(), batch.faults());
  }

  /** Makes every thread's {@link #copy} give up soon. */
  void cancel() {
    cancelled = true;
  }

  synchronized LogSummary soFar() {
    LogSummary copy = new LogSummary();
    copy.merge(total);
    return copy;
  }

  /** Judges the share of dead letters a last time, and returns the counts. */
  synchronized LogSummary finish() {
    errors.finish();
    return total;
  }
}
