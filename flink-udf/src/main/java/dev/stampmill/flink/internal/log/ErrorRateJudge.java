package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRow;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.ErrorRateException;
import dev.stampmill.logs.ErrorTally;
import org.apache.flink.runtime.execution.SuppressRestartsException;

/** Fails the job for good at {@code max_error_rate}: a restart would meet the same rows. */
public final class ErrorRateJudge {
  private final ErrorTally tally;

  public ErrorRateJudge(ErrorRate limit) {
    tally = new ErrorTally(limit);
  }

  public void add(LogRow row) {
    withoutRestart(() -> tally.add(row));
  }

  void add(LogSummary rows) {
    withoutRestart(() -> tally.add(rows.events(), rows.faults()));
  }

  public void finish() {
    withoutRestart(tally::finish);
  }

  private static void withoutRestart(Runnable judgement) {
    try {
      judgement.run();
    } catch (ErrorRateException e) {
      throw new SuppressRestartsException(e);
    }
  }
}
