package dev.stampmill.flink.internal.log;

import dev.stampmill.flink.LogRecordType;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.ErrorRate;
import java.io.IOException;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.OutputTag;

/**
 * Sends dead letters aside, and counts all rows for {@link SummaryOperator}. It passes its counts
 * on before each checkpoint and so has no state, which Flink would drop once a subtask finishes.
 */
public final class SplitOperator extends AbstractStreamOperator<LogRecord>
    implements OneInputStreamOperator<LogRecord, LogRecord> {
  private static final long serialVersionUID = 1L;
  private static final long REPORT_MILLIS = 1000;

  public static final OutputTag<LogRecord> DEAD_LETTERS =
      new OutputTag<>("stampmill-dead-letters", LogRecordType.INSTANCE);
  public static final OutputTag<byte[]> COUNTS =
      new OutputTag<>("stampmill-counts", PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO);

  private final long rowsInReport;
  private LogSummary unreported = new LogSummary();

  @SuppressWarnings("NullAway.Init")
  private transient RowCounters counters;

  public SplitOperator(boolean limitsErrorRate) {
    rowsInReport = limitsErrorRate ? ErrorRate.FIRST_JUDGED_ROW : Long.MAX_VALUE;
  }

  @Override
  public void open() throws Exception {
    super.open();
    counters = new RowCounters(getMetricGroup());
    var unused =
        getProcessingTimeService()
            .scheduleWithFixedDelay(time -> report(), REPORT_MILLIS, REPORT_MILLIS);
  }

  @Override
  public void processElement(StreamRecord<LogRecord> element) throws IOException {
    LogRecord record = element.getValue();
    counters.count(record.errorCode());
    unreported.add(record);
    if (record.isEvent()) {
      output.collect(element);
    } else {
      output.collect(DEAD_LETTERS, element);
    }
    if (unreported.events() + unreported.deadLetters() >= rowsInReport) {
      report();
    }
  }

  @Override
  public void prepareSnapshotPreBarrier(long checkpointId) throws IOException {
    report();
  }

  @Override
  public void finish() throws IOException {
    report();
  }

  private void report() throws IOException {
    if (unreported.events() + unreported.deadLetters() > 0) {
      output.collect(COUNTS, new StreamRecord<>(SummaryBytes.of(unreported)));
      unreported = new LogSummary();
    }
  }
}
