package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogConfig;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.immutable.Map;

/**
 * Logs as a file format. Spark makes one of these for each {@code load}.
 *
 * <p>{@code Seq} is one type in Scala 2.12 and another in 2.13, so the methods that take one come
 * in pairs, of which one overrides.
 */
@SuppressWarnings("MissingOverride")
public class LogFileFormat implements FileFormat {
  private static final Pattern COMPRESSED_NAME =
      Pattern.compile("\\.(gz|bz2|xz|zst|zstd|lz4|snappy|sz|zip)$");

  /** The files that {@code max_error_rate} is judged on, where they are known. */
  private final @Nullable FileIndex files;

  /** Null in the format with which a judge counts. */
  private final @Nullable ErrorRateScan judge;

  /** Called by Spark. */
  public LogFileFormat() {
    this(null, ErrorRateScan.ofBatch());
  }

  LogFileFormat(@Nullable FileIndex files, @Nullable ErrorRateScan judge) {
    this.files = files;
    this.judge = judge;
  }

  boolean knowsItsFiles() {
    return files != null;
  }

  public Option<StructType> inferSchema(
      SparkSession spark, Map<String, String> options, scala.collection.Seq<FileStatus> listing) {
    if (new SourceOptions(options).ours(spark).config().errorRate().isSet()) {
      ErrorRateRule.addTo(spark);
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

  // Where the user or a catalog gives the schema, this is the only call before a query is planned.
  @Override
  public boolean supportDataType(DataType type) {
    Option<SparkSession> session = SparkSession.getActiveSession();
    if (session.isDefined()) {
      ErrorRateRule.addTo(session.get());
    }
    return true;
  }

  public Function1<PartitionedFile, Iterator<InternalRow>> buildReader(
      SparkSession spark,
      StructType declared,
      StructType partitions,
      StructType required,
      scala.collection.Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return reader(spark, partitions, required, options, hadoop);
  }

  public Function1<PartitionedFile, Iterator<InternalRow>> buildReader(
      SparkSession spark,
      StructType declared,
      StructType partitions,
      StructType required,
      scala.collection.immutable.Seq<Filter> filters,
      Map<String, String> options,
      Configuration hadoop) {
    return reader(spark, partitions, required, options, hadoop);
  }

  private SplitReader reader(
      SparkSession spark,
      StructType partitions,
      StructType required,
      Map<String, String> options,
      Configuration hadoop) {
    LogSchema.checkPartitions(partitions);
    LogConfig config = new SourceOptions(options).ours(spark).config();
    if (judge != null && config.errorRate().isSet()) {
      judge.check(unjudged(spark, partitions, options), config.errorRate());
    }
    return new SplitReader(config, LogSchema.columns(required), HadoopStore.of(spark, hadoop));
  }

  private Dataset<Row> unjudged(
      SparkSession spark, StructType partitions, Map<String, String> options) {
    if (files == null) {
      // A session that got the log from another, as a global view, lacks the rule.
      return ExactFiles.atPath(spark, new SourceOptions(options));
    }
    return spark.baseRelationToDataFrame(
        new HadoopFsRelation(
            files,
            partitions,
            LogSchema.ALL,
            Option.empty(),
            new LogFileFormat(files, null),
            options,
            spark));
  }

  /**
   * The name only saves empty tasks. Each split finds out from the file's first bytes whether it is
   * compressed or needs order; then the first split reads all of it, and the others nothing.
   */
  @Override
  public boolean isSplitable(SparkSession spark, Map<String, String> options, Path path) {
    return !COMPRESSED_NAME.matcher(path.getName()).find();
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
    return other instanceof LogFileFormat that
        && Objects.equals(files, that.files)
        && (judge == null) == (that.judge == null);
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
