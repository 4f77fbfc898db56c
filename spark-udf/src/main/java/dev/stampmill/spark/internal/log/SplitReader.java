package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serial;
import java.io.Serializable;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Travels to the tasks, and opens each split there. */
final class SplitReader extends AbstractFunction1<PartitionedFile, Iterator<InternalRow>>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LogConfig config;
  private final LogColumn[] columns;
  private final Broadcast<SerializableConfiguration> hadoop;

  SplitReader(LogConfig config, LogColumn[] columns, Broadcast<SerializableConfiguration> hadoop) {
    this.config = config;
    this.columns = columns;
    this.hadoop = hadoop;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not in Scala 2.12.
  public Iterator<InternalRow> apply(PartitionedFile split) {
    Path path = split.toPath();
    LogFile file = new LogFile(path.toString(), split.modificationTime(), at -> open(path, at));
    try {
      LogReader reader =
          LogReader.open(config, file, split.start(), split.start() + split.length());
      SplitRows rows = new SplitRows(reader, file.source(), columns);
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
      return scala.collection.JavaConverters.asScalaIterator(rows);
    } catch (LogReadException e) {
      throw SplitRows.rethrow(e);
    }
  }

  private InputStream open(Path path, long offset) throws IOException {
    FSDataInputStream in = open(path);
    try {
      if (offset > 0) {
        in.seek(offset);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private FSDataInputStream open(Path path) throws IOException {
    FileSystem files = path.getFileSystem(hadoop.value().value());
    try {
      return files.open(path);
    } catch (FileNotFoundException e) {
      // The local disk says this of a forbidden file too, which must not pass for a missing one.
      throw files.exists(path) ? new IOException(e.getMessage(), e) : e;
    }
  }
}
