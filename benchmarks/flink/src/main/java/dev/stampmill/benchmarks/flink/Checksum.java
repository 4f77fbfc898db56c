package dev.stampmill.benchmarks.flink;

import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.binary.BinaryStringData;
import org.apache.flink.util.Collector;

/** Adds up the rows' milliseconds or lengths, and times the job from its first row to its end. */
final class Checksum extends RichFlatMapFunction<RowData, Long> {
  static final String SUM = "sum";
  static final String NANOS = "nanos";

  private static final long serialVersionUID = 1;

  private final boolean timestamps;
  private boolean started;
  private long start;
  private long sum;

  Checksum(boolean timestamps) {
    this.timestamps = timestamps;
  }

  @Override
  public void flatMap(RowData row, Collector<Long> unused) {
    if (!started) {
      started = true;
      start = System.nanoTime();
    }
    sum +=
        timestamps
            ? row.getTimestamp(0, 6).getMillisecond()
            : ((BinaryStringData) row.getString(0)).getSizeInBytes();
  }

  @Override
  public void close() {
    getRuntimeContext().getLongCounter(NANOS).add(System.nanoTime() - start);
    getRuntimeContext().getLongCounter(SUM).add(sum);
  }
}
