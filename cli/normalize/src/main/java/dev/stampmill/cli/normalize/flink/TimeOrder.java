package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.Layout.Partitioning;
import dev.stampmill.log.LogRecord;
import java.util.HexFormat;
import org.apache.flink.api.common.functions.Partitioner;
import org.apache.flink.api.common.operators.Order;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;

/**
 * Sorts the events of an input that ends, with Flink's sorter, which spills to disk. Events of one
 * instant are ordered by their source and offset.
 */
final class TimeOrder {
  private TimeOrder() {}

  /** Sorts all events in one task. */
  static DataStream<LogRecord> ofAll(DataStream<LogRecord> events) {
    return inEachTask(events).setParallelism(1);
  }

  /** Sends each partition to one task, which gives its partitions one after another. */
  static DataStream<LogRecord> ofEach(Partitioning partitioning, DataStream<LogRecord> events) {
    Partitioner<Long> inTurn = (number, tasks) -> Math.floorMod(number, tasks);
    return inEachTask(events.partitionCustom(inTurn, new PartitionNumber(partitioning)));
  }

  private static SingleOutputStreamOperator<LogRecord> inEachTask(DataStream<LogRecord> events) {
    return events.fullWindowPartition().sortPartition(new Key(), Order.ASCENDING).name("sort");
  }

  /** One text whose order is that of the events, since Flink sorts by only one field of a key. */
  private record Key() implements KeySelector<LogRecord, String> {
    private static final HexFormat HEX = HexFormat.of();
    private static final int DIGITS_OF_SECONDS = 10;

    /** Added to the seconds, it keeps those of the years 0 to 9999 positive and in ten digits. */
    private static final long BIAS = 1L << 39;

    @Override
    public String getKey(LogRecord event) {
      return HEX.toHexDigits(event.epochSecond() + BIAS, DIGITS_OF_SECONDS)
          + HEX.toHexDigits(event.nano())
          + event.source()
          + '\0'
          + HEX.toHexDigits(event.offset());
    }
  }

  private record PartitionNumber(Partitioning partitioning)
      implements KeySelector<LogRecord, Long> {
    @Override
    public Long getKey(LogRecord event) {
      return partitioning.numberOf(event.epochSecond());
    }
  }
}
