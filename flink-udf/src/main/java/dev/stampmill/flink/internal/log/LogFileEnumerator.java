package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.enumerate.FileEnumerator;
import org.apache.flink.core.fs.Path;

/** Gives Flink's file source the splits of files, folders and globs, local ones too. */
public final class LogFileEnumerator implements FileEnumerator, FileEnumerator.Provider {
  private static final long serialVersionUID = 1L;

  private final LogInputs inputs;
  private final LogConfig config;
  private final long splitSize;
  private final long watchMillis;

  private LogFileEnumerator(LogInputs inputs, LogConfig config, long splitSize, long watchMillis) {
    this.config = config;
    this.inputs = inputs;
    this.splitSize = splitSize;
    this.watchMillis = watchMillis;
  }

  /**
   * Returns a file source with this enumerator; {@code watchInterval} is zero for a bounded one.
   */
  public static FileSource<LogRecord> source(
      LogInputs inputs, LogConfig config, long splitSize, Duration watchInterval) {
    FileSource.FileSourceBuilder<LogRecord> source =
        FileSource.forBulkFileFormat(LogFileFormat.ofRecords(config, inputs), inputs.paths());
    source.setFileEnumerator(
        new LogFileEnumerator(inputs, config, splitSize, watchInterval.toMillis()));
    source.setSplitAssigner(OldestFirstAssigner::new);
    if (!watchInterval.isZero()) {
      source.monitorContinuously(watchInterval);
    }
    return source.build();
  }

  @Override
  public FileEnumerator create() {
    return this;
  }

  @Override
  public Collection<FileSourceSplit> enumerateSplits(Path[] unused, int parallelism)
      throws IOException {
    boolean watching = watchMillis > 0;
    List<InputFile> files = new ArrayList<>(inputs.list(watching));
    // A file that is still being copied in would lose its end.
    long now = System.currentTimeMillis();
    files.removeIf(file -> Math.abs(now - file.modifiedMillis()) < watchMillis);
    // While it watches, Flink keeps only the first split of each new file.
    long size = watching ? Long.MAX_VALUE : splitSize;
    return FileRange.cut(files, size, parallelism, inputs.store(), config).stream()
        .map(LogFileEnumerator::splitOf)
        .toList();
  }

  private static FileSourceSplit splitOf(FileRange range) {
    InputFile file = range.file();
    // Stored state knows a local file by its URI.
    Path path = new Path(file.path().startsWith("/") ? "file:" + file.path() : file.path());
    return new FileSourceSplit(
        range.id(),
        path,
        range.start(),
        range.end() - range.start(),
        file.modifiedMillis(),
        file.length());
  }
}
