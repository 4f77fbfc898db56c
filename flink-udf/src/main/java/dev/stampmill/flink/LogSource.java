package dev.stampmill.flink;

import dev.stampmill.Options;
import dev.stampmill.flink.internal.log.FileRange;
import dev.stampmill.flink.internal.log.LogFileEnumerator;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.flink.internal.source.LogFilesSource;
import dev.stampmill.flink.internal.source.SourceSettings;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.follow.FollowedLogs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.connector.file.src.FileSource;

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

  /** The settings of a source. */
  public static final class Builder {
    private final List<String> inputs;
    private final List<String> excluded = new ArrayList<>();
    private final Map<String, String> sources = new HashMap<>();
    private final List<String> patterns = new ArrayList<>();
    private Options options = Options.NONE;
    private long splitSize = FileRange.BY_PARALLELISM;
    private Duration watchInterval = Duration.ZERO;

    private Builder(List<String> inputs) {
      this.inputs = inputs;
    }

    /** Adds a pattern, tried after those added before. With none, each file's is inferred. */
    public Builder pattern(String pattern) {
      patterns.add(pattern);
      return this;
    }

    /** Sets the options. {@code max_error_rate} is judged by {@link LogStreams}. */
    public Builder options(Options options) {
      this.options = options;
      return this;
    }

    /** Leaves out a file or folder, such as the job's own output. */
    public Builder exclude(String path) {
      excluded.add(path);
      return this;
    }

    /** Sets the {@code source} of a file's rows, which is otherwise its path as it was given. */
    public Builder name(String path, String source) {
      sources.put(path, source);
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
     * changed for one interval; what is appended later is read only by {@link #buildFollowing()}.
     */
    public Builder watch(Duration interval) {
      if (interval.toMillis() < 1) {
        throw new IllegalArgumentException("The interval must be positive, not " + interval);
      }
      watchInterval = interval;
      return this;
    }

    /**
     * Returns the source.
     *
     * @throws IllegalArgumentException for a bad pattern or option, a missing path, or a glob that
     *     matches nothing and is not watched
     */
    public FileSource<LogRecord> build() {
      LogConfig config = LogConfig.of(patterns, options);
      LogInputs files = checkedInputs(!watchInterval.isZero());
      return LogFileEnumerator.source(files, config, splitSize, watchInterval);
    }

    /**
     * Returns a source that reads new files and the lines appended to known ones, through rotation.
     * It looks every second, or at the interval of {@link #watch}. It can go on from the savepoint
     * of a source that watched the same inputs.
     *
     * @throws IllegalArgumentException for a bad pattern or option, or a missing path
     */
    public Source<LogRecord, ?, ?> buildFollowing() {
      LogConfig config = LogConfig.of(patterns, FollowedLogs.withDefaults(options));
      Duration interval = watchInterval.isZero() ? SourceSettings.POLL_INTERVAL : watchInterval;
      return new LogFilesSource<>(
          new SourceSettings(checkedInputs(true), config, interval, false, false),
          LogRow::toRecord,
          LogRecordType.INSTANCE);
    }

    private LogInputs checkedInputs(boolean keepsRunning) {
      LogInputs files = new LogInputs(inputs, excluded, sources);
      files.check(keepsRunning);
      return files;
    }
  }
}
