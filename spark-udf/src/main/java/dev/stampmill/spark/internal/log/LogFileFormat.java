package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogConfig;
import dev.stampmill.spark.internal.sql.ScalaLists;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.immutable.Map;

/**
 * Logs as a file format. Spark makes one of these for each {@code load} and each micro-batch.
 *
 * <p>{@code Seq} is one type in Scala 2.12 and another in 2.13, so the methods that take one come
 * in pairs, of which one overrides.
 */
@SuppressWarnings("MissingOverride")
public class LogFileFormat implements FileFormat {
  /** The files of this relation, where Spark has told them. */
  private @Nullable List<Path> files;

  private ErrorRateJudge judge = ErrorRateJudge.ofBatch();

  /** Called by Spark. */
  public LogFileFormat() {}

  /** Makes this the format of one micro-batch of a stream. */
  void joinStream(List<Path> batchFiles, ErrorRateJudge streamJudge) {
    files = batchFiles;
    judge = streamJudge;
  }

  public Option<StructType> inferSchema(
      SparkSession spark, Map<String, String> options, scala.collection.Seq<FileStatus> listing) {
    if (new SourceOptions(options).config(spark).errorRate().isSet()) {
      files = ScalaLists.toJava(listing).stream().map(FileStatus::getPath).toList();
    }
    return Option.apply(LogSchema.ALL);
  }

  public Option<StructType> inferSchema(
      SparkSession spark,
      Map<String, String> options,
      scala.collection.immutable.Seq<FileStatus> listing) {
    scala.collection.Seq<FileStatus> anySequence = listing;
    return inferSchema(spark, options, anySequence);
  }

  public Function1<PartitionedFile, Iterator<InternalRow>> buildReader(
      SparkSession spark,
      StructType declared,
      StructType partitions,
      StructType required,
      scala.collection.Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return reader(spark, required, new SourceOptions(options), hadoop);
  }

  public Function1<PartitionedFile, Iterator<InternalRow>> buildReader(
      SparkSession spark,
      StructType declared,
      StructType partitions,
      StructType required,
      scala.collection.immutable.Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return reader(spark, required, new SourceOptions(options), hadoop);
  }

  private SplitReader reader(
      SparkSession spark, StructType required, SourceOptions options, Configuration hadoop) {
    LogConfig config = options.config(spark);
    if (config.errorRate().isSet()) {
      judge.check(spark, options, config.errorRate(), files);
    }
    return new SplitReader(
        config,
        LogSchema.columns(required),
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(hadoop)));
  }

  // Gzip under another name is read rightly too: its later splits are empty.
  @Override
  public boolean isSplitable(SparkSession spark, Map<String, String> options, Path path) {
    return !path.getName().endsWith(".gz");
  }

  @Override
  public OutputWriterFactory prepareWrite(
      SparkSession spark, Job job, Map<String, String> options, StructType schema) {
    throw new UnsupportedOperationException(
        "The format stampmill only reads; to write lines, save the column line as text");
  }

  // Spark compares formats to find a cached or a repeated scan.
  @Override
  public boolean equals(Object other) {
    return other instanceof LogFileFormat;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "Stampmill";
  }
}
