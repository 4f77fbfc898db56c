package dev.stampmill.flink;

import dev.stampmill.Options;
import dev.stampmill.flink.internal.log.LogFileEnumerator;
import dev.stampmill.flink.internal.log.LogFileFormat;
import dev.stampmill.flink.internal.log.LogPaths;
import dev.stampmill.flink.internal.log.OldestFirstAssigner;
import dev.stampmill.flink.internal.log.SourceNames;
import dev.stampmill.internal.log.LogConfig;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.core.fs.Path;

/**
 * Makes a source of the events and dead letters in log files, on any of Flink's file systems.
 * {@link LogStreams} tells the two apart.
 *
 * <pre>{@code
 * FileSource<LogRecord> source = LogSource.from("/var/log/app").pattern("%F %T").build();
 * }</pre>
 */
public final class LogSource {
  private LogSource() {}

  /**
   * Starts a source of files, folders or globs. Folders are read with their subfolders, except for
   * names that start with a dot or an underscore.
   */
  public static Builder from(String... inputs) {
    if (inputs.length == 0 || List.of(inputs).contains("")) {
      throw new IllegalArgumentException(
          "Each input, and there must be one, names a file, folder or glob");
    }
    return new Builder(List.of(inputs));
  }

  /**
   * A file that a source reads.
   *
   * @param source its name in rows
   * @param path where it is
   * @param length its bytes as stored
   */
  public record InputFile(String source, Path path, long length) {}

  /** The settings of a source. */
  public static final class Builder {
    private final Path[] inputs;
    private final Map<Path, String> spellings = new HashMap<>();
    private final List<Path> excluded = new ArrayList<>();
    private final List<String> patterns = new ArrayList<>();
    private Options options = Options.NONE;
    private long splitSize = LogFileEnumerator.BY_PARALLELISM;
    private Duration watchInterval = Duration.ZERO;

    private Builder(List<String> inputs) {
      this.inputs = inputs.stream().map(LogPaths::absolute).toArray(Path[]::new);
      inputs.stream().map(LogPaths::withoutGlob).forEach(input -> naming(input, input));
    }

    /** Adds a pattern, tried after those added before. With none, each file's is inferred. */
    public Builder pattern(String pattern) {
      return patterns(List.of(pattern));
    }

    /** Adds patterns, tried in order. */
    public Builder patterns(List<String> alternatives) {
      patterns.addAll(alternatives);
      return this;
    }

    /** Sets the options. {@code max_error_rate} is judged by {@link LogStreams}. */
    public Builder options(Options options) {
      this.options = options;
      return this;
    }

    /** Sets the bytes in a split, which otherwise follow from the parallelism. */
    public Builder splitSize(long bytes) {
      if (bytes < 1) {
        throw new IllegalArgumentException("The split size must be positive, not " + bytes);
      }
      splitSize = bytes;
      return this;
    }

    /**
     * Keeps looking for new files at this interval. A file is read once and whole, when it has not
     * changed for one interval; what is appended later is not read.
     */
    public Builder watch(Duration interval) {
      if (interval.toMillis() < 1) {
        throw new IllegalArgumentException("The interval must be positive, not " + interval);
      }
      watchInterval = interval;
      return this;
    }

    /** Leaves out these files or folders, such as the job's own output. */
    public Builder excluding(String... paths) {
      Arrays.stream(paths).map(LogPaths::absolute).forEach(excluded::add);
      return this;
    }

    /** Sets the {@code source} of a file's rows, which is otherwise its path as it was given. */
    public Builder naming(String path, String source) {
      spellings.put(LogPaths.absolute(path), source);
      return this;
    }

    /**
     * Lists the files that the inputs stand for at present.
     *
     * @throws IllegalArgumentException for a missing path, or a glob that matches nothing and is
     *     not watched
     */
    public List<InputFile> files() {
      SourceNames names = new SourceNames(spellings);
      try {
        return enumerator().files(inputs).stream()
            .map(file -> new InputFile(names.of(file.getPath()), file.getPath(), file.getLen()))
            .toList();
      } catch (IOException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }

    /**
     * Returns the source.
     *
     * @throws IllegalArgumentException for a bad pattern or option, and as {@link #files()} does
     */
    public FileSource<LogRecord> build() {
      LogConfig config = LogConfig.of(patterns, options);
      files();
      FileSource.FileSourceBuilder<LogRecord> source =
          FileSource.forBulkFileFormat(
              LogFileFormat.ofRecords(config, new SourceNames(spellings)), inputs);
      source.setFileEnumerator(enumerator());
      source.setSplitAssigner(OldestFirstAssigner::new);
      if (!watchInterval.isZero()) {
        source.monitorContinuously(watchInterval);
      }
      return source.build();
    }

    private LogFileEnumerator enumerator() {
      return new LogFileEnumerator(
          splitSize, watchInterval.toMillis(), new SourceNames(spellings), excluded);
    }
  }
}
