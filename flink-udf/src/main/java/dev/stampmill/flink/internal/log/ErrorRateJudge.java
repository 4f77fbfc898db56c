package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.ErrorRateException;
import org.apache.flink.runtime.execution.SuppressRestartsException;

/** Fails the job for good at {@code max_error_rate}: a restart would meet the same rows. */
final class ErrorRateJudge {
  private final ErrorRate limit;
  private long rows;
  private long deadLetters;

  ErrorRateJudge(ErrorRate limit) {
    this.limit = limit;
  }

  void add(long moreRows, long moreDeadLetters) {
    rows += moreRows;
    deadLetters += moreDeadLetters;
    check(false);
  }

  void finish() {
    check(true);
  }

  private void check(boolean atEnd) {
    try {
      limit.check(rows, deadLetters, atEnd);
    } catch (ErrorRateException e) {
      throw new SuppressRestartsException(e);
    }
  }
}
