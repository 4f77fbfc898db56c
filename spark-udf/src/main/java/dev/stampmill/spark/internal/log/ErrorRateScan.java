package dev.stampmill.spark.internal.log;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import dev.stampmill.ErrorCode;
import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.ErrorRateException;
import dev.stampmill.logs.ErrorTally;
import dev.stampmill.logs.LogColumn;
import java.time.DateTimeException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code max_error_rate} to a whole scan by counting its rows first. A task sees too little
 * to judge, and once the last task has ended the user's output is committed.
 */
final class ErrorRateScan {
  private final boolean stream;
  private @Nullable ErrorTally tally;

  private ErrorRateScan(boolean stream) {
    this.stream = stream;
  }

  static ErrorRateScan ofBatch() {
    return new ErrorRateScan(false);
  }

  /** Returns a judge that adds each micro-batch to those before it. */
  static ErrorRateScan ofStream() {
    return new ErrorRateScan(true);
  }

  synchronized void check(Dataset<Row> log, ErrorRate rate) {
    Column code = col(LogColumn.ERROR_CODE.columnName());
    Row counts =
        log.where(not(code.eqNullSafe(ErrorCode.HEADER.name())))
            .agg(count(lit(1)), count(code))
            .head();
    if (tally == null || !stream) {
      tally = new ErrorTally(rate);
    }
    try {
      tally.add(counts.getLong(0) - counts.getLong(1), counts.getLong(1));
      if (!stream) {
        tally.finish();
      }
    } catch (ErrorRateException reached) {
      // PySpark turns only a few types into errors of its own.
      throw new DateTimeException(reached.getMessage(), reached);
    }
  }
}
