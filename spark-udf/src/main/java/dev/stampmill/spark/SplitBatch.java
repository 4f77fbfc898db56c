package dev.stampmill.spark;

import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.jspecify.annotations.Nullable;

/**
 * Both sides of a {@link DeadLetterSplit}, read once and held in Spark's cache. It is valid only
 * during the call that receives it.
 */
public final class SplitBatch {
  private static final String QUERY_ID = "sql.streaming.queryId";

  private final Dataset<Row> events;
  private final Dataset<Row> deadLetters;
  private final SplitCounts counts;
  private final OptionalLong id;

  SplitBatch(Dataset<Row> events, Dataset<Row> deadLetters, SplitCounts counts, OptionalLong id) {
    this.events = events;
    this.deadLetters = deadLetters;
    this.counts = counts;
    this.id = id;
  }

  /** Returns the rows that have a time. */
  public Dataset<Row> events() {
    return events;
  }

  /** Returns the rows that have an error. */
  public Dataset<Row> deadLetters() {
    return deadLetters;
  }

  /** Returns the counts of this batch alone. */
  public SplitCounts counts() {
    return counts;
  }

  /** Returns a micro-batch's number, which is the same if it runs again; outside a stream, none. */
  public OptionalLong id() {
    return id;
  }

  /**
   * Writes {@code events} and {@code dead-letters} under a folder of any Hadoop file system.
   * Outside a stream neither may exist yet. A micro-batch has a folder of its own in each, which it
   * replaces if it runs again. If either write fails, what both wrote is removed.
   *
   * @param format a file format of Spark's, such as {@code parquet} or {@code json}
   */
  public void save(String format, String folder) throws IOException {
    List<Path> targets = List.of(target(folder, "dead-letters"), target(folder, "events"));
    FileSystem files =
        targets.get(0).getFileSystem(events.sparkSession().sessionState().newHadoopConf());
    for (Path target : targets) {
      if (id.isEmpty() && files.exists(target)) {
        throw new IOException(cannotWrite(target, "it exists already"));
      }
    }
    List<Dataset<Row>> sides = List.of(deadLetters, events);
    for (int i = 0; i < sides.size(); i++) {
      try {
        sides
            .get(i)
            .write()
            .format(format)
            .mode(SaveMode.Overwrite)
            .save(targets.get(i).toString());
      } catch (Exception cause) {
        // Spark throws checked exceptions without declaring them.
        remove(files, targets, cause);
        if (id.isPresent()) {
          // By its type Spark tells a stream that was stopped from one that failed.
          throw cause;
        }
        throw new IOException(cannotWrite(targets.get(i), cause.getMessage()), cause);
      }
    }
  }

  // With the query's id, a stream begun anew adds to an earlier one's output and replaces none.
  private Path target(String folder, String side) {
    Path path = new Path(folder, side);
    if (id.isEmpty()) {
      return path;
    }
    String query = events.sparkSession().sparkContext().getLocalProperty(QUERY_ID);
    if (query == null) {
      throw new IllegalStateException("Save a micro-batch on the thread that received it");
    }
    return new Path(path, "micro_batch=" + query + "_" + id.getAsLong());
  }

  private static void remove(FileSystem files, List<Path> targets, Exception failure) {
    for (Path target : targets) {
      try {
        files.delete(target, true);
      } catch (IOException second) {
        failure.addSuppressed(second);
      }
    }
  }

  private static String cannotWrite(Path target, @Nullable String reason) {
    return "Cannot write " + Quoting.escape(target.toString()) + ": " + reason;
  }
}
