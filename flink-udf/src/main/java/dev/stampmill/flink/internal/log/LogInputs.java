package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.LogConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.core.fs.Path;

/** The files, folders and globs of a source, as the public builder or the command sets them up. */
public final class LogInputs {
  /**
   * A file that a source reads.
   *
   * @param source its name in rows
   * @param length its bytes as stored
   */
  public record InputFile(String source, Path path, long length) {}

  private final Path[] inputs;
  private final Map<Path, String> spellings = new HashMap<>();
  private final List<Path> excluded = new ArrayList<>();
  private long splitSize = LogFileEnumerator.BY_PARALLELISM;
  private Duration watchInterval = Duration.ZERO;

  public LogInputs(List<String> inputs) {
    this.inputs = inputs.stream().map(LogPaths::absolute).toArray(Path[]::new);
    inputs.stream().map(LogPaths::withoutGlob).forEach(input -> name(input, input));
  }

  public void splitEvery(long bytes) {
    splitSize = bytes;
  }

  public void watch(Duration interval) {
    watchInterval = interval;
  }

  /** Leaves out a file or folder, such as the job's own output. */
  public void exclude(String path) {
    excluded.add(LogPaths.absolute(path));
  }

  /** Sets the {@code source} of a file's rows, which is otherwise its path as it was given. */
  public void name(String path, String source) {
    spellings.put(LogPaths.absolute(path), source);
  }

  /**
   * Lists the files that the inputs stand for at present.
   *
   * @throws IllegalArgumentException for a missing path, or a glob that matches nothing and is not
   *     watched
   */
  public List<InputFile> list() {
    SourceNames names = new SourceNames(spellings);
    try {
      return enumerator(names).files(inputs).stream()
          .map(file -> new InputFile(names.of(file.getPath()), file.getPath(), file.getLen()))
          .toList();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  public FileSource<LogRecord> source(LogConfig config) {
    SourceNames names = new SourceNames(spellings);
    FileSource.FileSourceBuilder<LogRecord> source =
        FileSource.forBulkFileFormat(LogFileFormat.ofRecords(config, names), inputs);
    source.setFileEnumerator(enumerator(names));
    source.setSplitAssigner(OldestFirstAssigner::new);
    if (!watchInterval.isZero()) {
      source.monitorContinuously(watchInterval);
    }
    return source.build();
  }

  private LogFileEnumerator enumerator(SourceNames names) {
    return new LogFileEnumerator(splitSize, watchInterval.toMillis(), names, excluded);
  }
}
