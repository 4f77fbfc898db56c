package dev.stampmill.flink;

import dev.stampmill.Options;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.LogConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
    private final LogInputs inputs;
    private final List<String> patterns = new ArrayList<>();
    private Options options = Options.NONE;

    private Builder(List<String> inputs) {
      this.inputs = new LogInputs(inputs);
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
      inputs.exclude(path);
      return this;
    }

    /** Sets the {@code source} of a file's rows, which is otherwise its path as it was given. */
    public Builder name(String path, String source) {
      inputs.name(path, source);
      return this;
    }

    /** Sets the bytes in a split, which otherwise follow from the parallelism. */
    public Builder splitSize(long bytes) {
      if (bytes < 1) {
        throw new IllegalArgumentException("The split size must be positive, not " + bytes);
      }
      inputs.splitEvery(bytes);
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
      inputs.watch(interval);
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
      inputs.list(); // Refuses a missing path while the job is built, not once it runs.
      return inputs.source(config);
    }
  }
}
