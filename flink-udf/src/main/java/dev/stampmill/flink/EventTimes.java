package dev.stampmill.flink;

import dev.stampmill.log.LogRecord;
import java.time.Duration;
import org.apache.flink.api.common.eventtime.TimestampAssigner;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;

/**
 * Watermark strategies that follow the times read from text. The options {@code max_time} and
 * {@code max_future} keep one wild row from pushing the watermark.
 */
public final class EventTimes {
  private EventTimes() {}

  /** For a log's records. A dead letter gets no timestamp and leaves the watermark alone. */
  public static WatermarkStrategy<LogRecord> ofLogs(Duration maxOutOfOrderness) {
    return WatermarkStrategy.<LogRecord>forBoundedOutOfOrderness(maxOutOfOrderness)
        .withTimestampAssigner(
            (record, previous) ->
                record.isEvent()
                    ? Math.floorDiv(record.epochMicros(), 1000)
                    : TimestampAssigner.NO_TIMESTAMP);
  }

  /** For the output of {@link ParseTimestamps}. */
  public static <T> WatermarkStrategy<Timestamped<T>> ofParsed(Duration maxOutOfOrderness) {
    return WatermarkStrategy.<Timestamped<T>>forBoundedOutOfOrderness(maxOutOfOrderness)
        .withTimestampAssigner((timed, previous) -> timed.ts.toEpochMilli());
  }
}
