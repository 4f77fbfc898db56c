package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.logs.inputs.InputFiles;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.core.fs.Path;

/** The files, folders and globs of a source, and how its rows name the files. */
public final class LogInputs implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FlinkStore store = FlinkStore.here();
  private final String[] inputs;
  private final String[] excluded;

  /** How the user spelled each file or folder; that of a folder also covers what is in it. */
  private final HashMap<String, String> spellings = new HashMap<>();

  /**
   * Makes the inputs.
   *
   * @param sources the names of some paths in rows, in place of the path as it was given
   */
  public LogInputs(List<String> inputs, List<String> excluded, Map<String, String> sources) {
    this.inputs = inputs.toArray(String[]::new);
    this.excluded = excluded.toArray(String[]::new);
    inputs.stream().map(LogInputs::withoutGlob).forEach(input -> spell(input, input));
    sources.forEach(this::spell);
  }

  /** Returns the inputs of a format, whose connector finds the files. */
  static LogInputs none() {
    return new LogInputs(List.of(), List.of(), Map.of());
  }

  private void spell(String path, String spelling) {
    spellings.put(FlinkStore.nameOf(store.absolute(path)), spelling);
  }

  /** Returns the folders before an input's first wildcard, or all of it if it has none. */
  private static String withoutGlob(String input) {
    String start = input.split("[*?\\[{]", -1)[0];
    return start.equals(input) ? input : start.substring(0, start.lastIndexOf('/') + 1);
  }

  public FlinkStore store() {
    return store;
  }

  Path[] paths() {
    return List.of(inputs).stream().map(store::absolute).toArray(Path[]::new);
  }

  public FollowedLogs followed(LogConfig config) {
    return new FollowedLogs(store, List.of(inputs), List.of(excluded), config);
  }

  /** Lists the files, the oldest first. A glob of a source that keeps running may match nothing. */
  public List<InputFile> list(boolean keepsRunning) throws LogReadException {
    return new InputFiles(store, List.of(inputs), List.of(excluded)).list(keepsRunning);
  }

  /** Refuses a missing path while the job is built, not once it runs. */
  public void check(boolean keepsRunning) {
    try {
      list(keepsRunning);
    } catch (LogReadException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Names a file of Flink's file source, whose splits hold only a path. */
  public String sourceOf(Path file) {
    String plain = FlinkStore.nameOf(file);
    for (int end = plain.length(); end > 0; end = plain.lastIndexOf('/', end - 1)) {
      String spelling = spellings.get(plain.substring(0, end));
      if (spelling != null) {
        boolean needsNoSlash =
            end < plain.length() && (spelling.isEmpty() || spelling.endsWith("/"));
        return spelling + plain.substring(needsNoSlash ? end + 1 : end);
      }
    }
    return plain;
  }
}
