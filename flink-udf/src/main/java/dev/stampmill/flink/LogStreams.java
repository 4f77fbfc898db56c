package dev.stampmill.flink;

import dev.stampmill.Options;
import dev.stampmill.flink.internal.log.SplitOperator;
import dev.stampmill.flink.internal.log.SummaryAccumulator;
import dev.stampmill.flink.internal.log.SummaryOperator;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.ErrorRate;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.operators.ChainingStrategy;
import org.apache.flink.streaming.api.transformations.PhysicalTransformation;
import org.jspecify.annotations.Nullable;

/**
 * A log's events and its dead letters, from one read. Both are counted: in the metrics {@code
 * stampmill.parsed} and {@code stampmill.error_code.CODE.deadLetters}, and in a {@link LogSummary}
 * of the whole job that is part of its checkpoints.
 */
public final class LogStreams {
  private final SingleOutputStreamOperator<LogRecord> events;

  private LogStreams(SingleOutputStreamOperator<LogRecord> events) {
    this.events = events;
  }

  /** Splits a stream of records. Of the options, only {@code max_error_rate} matters here. */
  public static LogStreams split(DataStream<LogRecord> records, Options options) {
    return connect(records, options, null);
  }

  /** Also gives the operators ids that start with {@code uid}, so that savepoints find them. */
  public static LogStreams split(DataStream<LogRecord> records, Options options, String uid) {
    return connect(records, options, uid);
  }

  private static LogStreams connect(
      DataStream<LogRecord> records, Options options, @Nullable String uid) {
    ErrorRate limit = ErrorRate.of(options);
    SingleOutputStreamOperator<LogRecord> events =
        records.transform("Split log", LogRecordType.INSTANCE, new SplitOperator(limit.isSet()));
    // Flink 1.20 does not chain an operator unless told to.
    ((PhysicalTransformation<?>) events.getTransformation())
        .setChainingStrategy(ChainingStrategy.ALWAYS);
    SingleOutputStreamOperator<Void> summary =
        events
            .getSideOutput(SplitOperator.COUNTS)
            .transform("Summarize log", Types.VOID, new SummaryOperator(limit))
            .forceNonParallel();
    if (uid != null) {
      events.uid(uid + "-split");
      summary.uid(uid + "-summary");
    }
    return new LogStreams(events);
  }

  /** Returns the records that have a time. */
  public DataStream<LogRecord> events() {
    return events;
  }

  /** Returns the records that have an error. */
  public DataStream<LogRecord> deadLetters() {
    return events.getSideOutput(SplitOperator.DEAD_LETTERS);
  }

  /** Returns the summary of all the logs that a finished job split. */
  public static LogSummary summary(JobExecutionResult result) {
    return summary(result.getAllAccumulatorResults());
  }

  /** Returns the summary so far, from {@code JobClient.getAccumulators()}. */
  public static LogSummary summary(Map<String, Object> accumulators) {
    LogSummary total = new LogSummary();
    new TreeMap<>(accumulators)
        .forEach(
            (name, value) -> {
              if (name.startsWith(SummaryAccumulator.PREFIX) && value instanceof LogSummary part) {
                total.merge(part);
              }
            });
    return total;
  }
}
