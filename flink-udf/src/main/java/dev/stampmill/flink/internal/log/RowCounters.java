package dev.stampmill.flink.internal.log;

import dev.stampmill.ErrorCode;
import java.util.Arrays;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.jspecify.annotations.Nullable;

/** The metrics of parsed rows and of each error code. All exist from the start, for alerts. */
public final class RowCounters {
  private final Counter parsed;
  private final Counter[] byCode;

  public RowCounters(MetricGroup operator) {
    MetricGroup group = operator.addGroup("stampmill");
    parsed = group.counter("parsed");
    byCode =
        Arrays.stream(ErrorCode.values())
            .map(code -> group.addGroup("error_code", code.name()).counter("deadLetters"))
            .toArray(Counter[]::new);
  }

  /** Counts a dead letter, or for null a parsed row. */
  @SuppressWarnings("EnumOrdinal")
  public void count(@Nullable ErrorCode code) {
    (code == null ? parsed : byCode[code.ordinal()]).inc();
  }
}
