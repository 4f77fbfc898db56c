package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogSummary;
import org.apache.flink.api.common.accumulators.Accumulator;
import org.apache.flink.api.common.accumulators.SimpleAccumulator;

/** Carries a job's summary to its client. */
public final class SummaryAccumulator implements SimpleAccumulator<LogSummary> {
  private static final long serialVersionUID = 1L;

  public static final String PREFIX = "stampmill-summary-";

  // Replaced and never changed, since the heartbeat's thread serializes it while the task runs.
  private volatile LogSummary total = new LogSummary();

  @Override
  public void add(LogSummary part) {
    LogSummary sum = new LogSummary();
    sum.merge(total);
    sum.merge(part);
    total = sum;
  }

  @Override
  public LogSummary getLocalValue() {
    return total;
  }

  @Override
  public void resetLocal() {
    total = new LogSummary();
  }

  @Override
  public void merge(Accumulator<LogSummary, LogSummary> other) {
    add(other.getLocalValue());
  }

  @Override
  public SummaryAccumulator clone() {
    SummaryAccumulator copy = new SummaryAccumulator();
    copy.total = total;
    return copy;
  }
}
