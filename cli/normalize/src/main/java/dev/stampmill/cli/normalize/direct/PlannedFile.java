package dev.stampmill.cli.normalize.direct;

import dev.stampmill.cli.normalize.direct.Shares.Range;
import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.logs.LogReader;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A local file, which is sampled once however many threads read it. */
final class PlannedFile {
  private final LogConfig config;
  private final LogFile file;
  private final long length;
  private final BytesRead read = new BytesRead();
  private @Nullable LogPlan plan;

  PlannedFile(LogConfig config, InputFile input) {
    this.config = config;
    length = input.length();
    file = LogFile.local(input.source(), input.modifiedMillis(), Path.of(input.path()));
  }

  /**
   * Copies the rows that start in a range. Of a file that is read as one, the first has them all.
   */
  void copy(Range range, Tally tally, RowWriters writers) throws IOException {
    boolean splits = plan().canSplit();
    if (splits || range.start() == 0) {
      try (LogReader reader = open(range.start(), splits ? range.end() : Long.MAX_VALUE)) {
        tally.copy(reader::next, writers);
      }
    }
  }

  private LogReader open(long start, long end) throws IOException {
    return LogReader.open(plan(), read.watch(file), start, end);
  }

  long length() {
    return length;
  }

  /** How much of the file the readers have taken. Any thread may ask. */
  long bytesRead() {
    return Math.min(length, read.count());
  }

  private synchronized LogPlan plan() throws IOException {
    if (plan == null) {
      plan = LogPlan.detect(config, file);
    }
    return plan;
  }
}
