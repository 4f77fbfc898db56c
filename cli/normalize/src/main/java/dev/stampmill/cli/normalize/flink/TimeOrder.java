package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.OutputLayout.Partitioning;
import dev.stampmill.log.LogRecord;
import org.apache.flink.api.common.functions.Partitioner;
import org.apache.flink.api.common.operators.Order;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;

/**
 * Sorts the events of an input that ends, with Flink's sorter, which spills to disk. Events of one
 * instant and one source keep their order.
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
    // The sorter lets no timer of its task run while it emits, and the sink finishes parts on one.
    return inEachTask(events.partitionCustom(inTurn, new PartitionNumber(partitioning)))
        .disableChaining();
  }

  private static SingleOutputStreamOperator<LogRecord> inEachTask(DataStream<LogRecord> events) {
    return events.fullWindowPartition().sortPartition(new Key(), Order.ASCENDING).name("sort");
  }

  /** An array, since Flink sorts by only the first field of a tuple. */
  private record Key() implements KeySelector<LogRecord, long[]> {
    @Override
    public long[] getKey(LogRecord event) {
      long nanoAndSource =
          (long) event.nano() << Integer.SIZE | Integer.toUnsignedLong(event.source().hashCode());
      return new long[] {event.epochSecond(), nanoAndSource, event.offset()};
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
