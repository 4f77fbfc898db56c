package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.LogReader;
import java.io.Serial;
import java.io.Serializable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.PartitionedFile;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Travels to the tasks, and opens each split there. */
final class SplitReader extends AbstractFunction1<PartitionedFile, Iterator<InternalRow>>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final LogConfig config;
  private final LogColumn[] columns;
  private final HadoopStore store;

  SplitReader(LogConfig config, LogColumn[] columns, HadoopStore store) {
    this.config = config;
    this.columns = columns;
    this.store = store;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not in Scala 2.12.
  public Iterator<InternalRow> apply(PartitionedFile split) {
    Path path = split.toPath();
    LogFile file =
        new LogFile(path.toString(), split.modificationTime(), at -> store.open(path, at));
    try {
      LogReader reader = open(file, split);
      return scala.collection.JavaConverters.asScalaIterator(
          SplitRows.inTask(reader::next, reader, columns));
    } catch (LogReadException e) {
      throw SplitRows.rethrow(e);
    }
  }

  private LogReader open(LogFile file, PartitionedFile split) throws LogReadException {
    if (split.length() == split.fileSize()) {
      return LogReader.open(config, file, 0, split.length());
    }
    // Every split must reach the same plan, though the file may grow meanwhile.
    LogPlan plan = LogPlan.detect(config, file.upTo(split.fileSize()));
    long end = split.start() + split.length();
    if (plan.needsOrder()) {
      end = split.start() == 0 ? split.fileSize() : split.start();
    }
    return LogReader.open(plan, file, split.start(), end);
  }
}
