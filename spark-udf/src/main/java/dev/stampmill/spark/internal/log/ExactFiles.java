package dev.stampmill.spark.internal.log;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.DataSource;

/**
 * Reads known files, each once. Spark has a switch for paths that are not globs, but under it a
 * name such as {@code app[1].log} makes it read all the other files twice.
 */
final class ExactFiles {
  private ExactFiles() {}

  static Dataset<Row> load(SparkSession spark, SourceOptions options, List<Path> files) {
    return spark
        .read()
        .format(LogFileFormat.class.getName())
        .options(options.forOtherPaths())
        .option(DataSource.GLOB_PATHS_KEY(), true)
        .load(files.stream().map(ExactFiles::asGlob).toArray(String[]::new));
  }

  /** Lists the option {@code path} anew. */
  static Dataset<Row> atPath(SparkSession spark, SourceOptions options) {
    String path = options.asMap().get("path");
    if (path == null) {
      throw new IllegalArgumentException(
          "Option max_error_rate cannot find the files of several paths that another session has"
              + " loaded; load them in this one, or give one path or glob");
    }
    return spark
        .read()
        .format(LogFileFormat.class.getName())
        .options(options.forOtherPaths())
        .load(path);
  }

  private static String asGlob(Path file) {
    return file.toString().replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0");
  }
}
