package dev.stampmill.spark.internal.log;

import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.streaming.ReadLimit;
import org.apache.spark.sql.connector.read.streaming.SupportsTriggerAvailableNow;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.streaming.Offset;
import org.apache.spark.sql.execution.streaming.Source;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/** Spark's file stream, with each file read once and one judge over all its micro-batches. */
final class LogStream implements Source, SupportsTriggerAvailableNow {
  private final Source files;
  private final SupportsTriggerAvailableNow admission;
  private final ErrorRateJudge judge = ErrorRateJudge.ofStream();

  LogStream(Source files) {
    this.files = files;
    admission = (SupportsTriggerAvailableNow) files;
  }

  @Override
  public Dataset<Row> getBatch(Option<Offset> start, Offset end) {
    Dataset<Row> batch = files.getBatch(start, end);
    String[] listed = relation(batch).inputFiles();
    List<Path> distinct = Stream.of(listed).distinct().map(URI::create).map(Path::new).toList();
    if (distinct.size() < listed.length) {
      batch = reading(batch, distinct);
    }
    // The verdict waits for the scan: on a restart Spark also asks for a batch that it will not
    // run.
    ((LogFileFormat) relation(batch).fileFormat()).joinStream(distinct, judge);
    return batch;
  }

  private static LogicalRelation scan(Dataset<Row> rows) {
    return (LogicalRelation) rows.queryExecution().analyzed().collectLeaves().head();
  }

  private static HadoopFsRelation relation(Dataset<Row> rows) {
    return (HadoopFsRelation) scan(rows).relation();
  }

  /** Gives a batch other files. The classes and constructors for this differ by Spark's version. */
  @SuppressWarnings("unchecked")
  private static Dataset<Row> reading(Dataset<Row> batch, List<Path> paths) {
    HadoopFsRelation old = relation(batch);
    SparkSession spark = old.sparkSession();
    Object[] parts =
        IntStream.range(0, scan(batch).productArity())
            .mapToObj(scan(batch)::productElement)
            .toArray();
    parts[0] =
        new HadoopFsRelation(
            relation(ExactFiles.load(spark, new SourceOptions(old.options()), paths)).location(),
            old.partitionSchema(),
            old.dataSchema(),
            old.bucketSpec(),
            old.fileFormat(),
            old.options(),
            spark);
    try {
      return (Dataset<Row>)
          MethodUtils.invokeStaticMethod(
              batch.getClass(), "ofRows", spark, scan(batch).makeCopy(parts));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Spark would read some of these files twice: " + paths, e);
    }
  }

  @Override
  public StructType schema() {
    return files.schema();
  }

  @Override
  public Option<Offset> getOffset() {
    return files.getOffset();
  }

  @Override
  public org.apache.spark.sql.connector.read.streaming.Offset latestOffset(
      org.apache.spark.sql.connector.read.streaming.Offset start, ReadLimit limit) {
    return admission.latestOffset(start, limit);
  }

  @Override
  public ReadLimit getDefaultReadLimit() {
    return admission.getDefaultReadLimit();
  }

  @Override
  public void prepareForTriggerAvailableNow() {
    admission.prepareForTriggerAvailableNow();
  }

  @Override
  public void commit(Offset end) {
    files.commit(end);
  }

  @Override
  public void stop() {
    files.stop();
  }

  @Override
  public String toString() {
    return files.toString();
  }
}
