package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.logs.follow.StretchReader;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/** Has tasks read stretches of followed logs. */
final class StretchRows {
  @SuppressWarnings("ArrayRecordComponent")
  private record Opener(FollowedLogs logs, LogColumn[] columns)
      implements FlatMapFunction<byte[], InternalRow> {
    @Override
    public Iterator<InternalRow> call(byte[] stretch) throws LogReadException {
      StretchReader reader = Stretch.fromBytes(stretch).open(logs);
      return SplitRows.inTask(reader::next, reader, columns);
    }
  }

  private StretchRows() {}

  static Dataset<Row> of(
      SparkSession spark,
      FollowedLogs logs,
      List<Stretch> stretches,
      StructType schema,
      boolean isStreaming) {
    LogColumn[] columns = LogSchema.columns(schema);
    // As bytes they travel the same under Kryo.
    List<byte[]> stored = stretches.stream().map(Stretch::toBytes).toList();
    JavaRDD<InternalRow> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(stored, tasks(spark, stretches))
            .flatMap(new Opener(logs, columns));
    return Relations.ofRdd(spark, rows.rdd(), schema, isStreaming);
  }

  private static int tasks(SparkSession spark, List<Stretch> stretches) {
    long bytes = stretches.stream().mapToLong(Stretch::length).sum();
    long wanted =
        Math.max(
            spark.sparkContext().defaultParallelism(),
            bytes / spark.sessionState().conf().filesMaxPartitionBytes());
    return (int) Math.max(1, Math.min(wanted, stretches.size()));
  }
}
