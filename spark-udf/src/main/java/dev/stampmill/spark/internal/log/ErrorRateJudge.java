package dev.stampmill.spark.internal.log;

import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.LogColumn;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code max_error_rate} to a whole scan by counting its files first. A task sees too
 * little to judge, and once the last task has ended the user's output is committed.
 */
final class ErrorRateJudge {
  private final boolean stream;
  private long rows;
  private long deadLetters;

  private ErrorRateJudge(boolean stream) {
    this.stream = stream;
  }

  static ErrorRateJudge ofBatch() {
    return new ErrorRateJudge(false);
  }

  /** Returns a judge that adds each micro-batch to those before it. */
  static ErrorRateJudge ofStream() {
    return new ErrorRateJudge(true);
  }

  /** Counts the files, or if they are not known, those at the option {@code path}. */
  synchronized void check(
      SparkSession spark, SourceOptions options, ErrorRate rate, @Nullable List<Path> files) {
    Dataset<Row> log =
        files == null ? atPath(spark, options) : ExactFiles.load(spark, options, files);
    Row counts = log.agg(count(lit(1)), count(LogColumn.ERROR_CODE.columnName())).head();
    rows = counts.getLong(0) + (stream ? rows : 0);
    deadLetters = counts.getLong(1) + (stream ? deadLetters : 0);
    rate.check(rows, deadLetters, !stream);
  }

  private static Dataset<Row> atPath(SparkSession spark, SourceOptions options) {
    String path = options.asMap().get("path");
    if (path == null) {
      throw new IllegalArgumentException(
          "Option max_error_rate cannot find the files when both a schema and several paths are"
              + " given; leave the schema out, or give one path or glob");
    }
    return spark
        .read()
        .format(LogFileFormat.class.getName())
        .options(options.forOtherPaths())
        .load(path);
  }
}
