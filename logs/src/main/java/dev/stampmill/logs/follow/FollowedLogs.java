package dev.stampmill.logs.follow;

import dev.stampmill.Options;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.inputs.FileTree.Entry;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.logs.inputs.InputFiles;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a job follows. It is the same for the follower and for the tasks that read its stretches.
 *
 * @param store the file system
 * @param inputs files, folders and globs
 * @param excluded files and folders to leave out, such as the job's own output
 * @param config how rows are read, made with the options of {@link #withDefaults}
 */
public record FollowedLogs(
    LogStore store, List<String> inputs, List<String> excluded, LogConfig config)
    implements Serializable {
  private static final Duration QUIET_TIME = Duration.ofSeconds(3);

  /** Copies the lists. */
  public FollowedLogs {
    inputs = List.copyOf(inputs);
    excluded = List.copyOf(excluded);
  }

  /** Adds the default that differs when following: an unreadable file is a dead letter. */
  public static Options withDefaults(Options options) {
    return options.withDefault("unreadable", "dead_letter");
  }

  /** Returns how long a log stands still before its last multi-line event is closed. */
  public Duration quietTime() {
    return config.options().get("quiet_time").map(Duration::parse).orElse(QUIET_TIME);
  }

  /** Lists the files by path. One input that is missing or fails does not hide the others. */
  Map<String, InputFile> list(BiConsumer<String, LogReadException> failures) {
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (String input : inputs) {
      try {
        for (InputFile file : new InputFiles(store, List.of(input), excluded).list(true)) {
          files.putIfAbsent(file.path(), file);
        }
      } catch (LogReadException failure) {
        failures.accept(input, failure);
      }
    }
    return files;
  }

  /** Returns the file that is now at the path of one seen earlier, under the same source name. */
  @Nullable InputFile findAgain(InputFile earlier) throws IOException {
    Entry entry = store.find(earlier.path());
    return entry == null || entry.isFolder() ? null : fileOf(entry, earlier.source());
  }

  /** Lists a folder's files, whether or not they are among the inputs. They have no source name. */
  List<InputFile> filesIn(String folder) {
    try {
      Entry entry = store.find(folder);
      return entry == null
          ? List.of()
          : store.list(entry).stream()
              .filter(child -> !child.isFolder())
              .map(child -> fileOf(child, ""))
              .toList();
    } catch (IOException unlistable) {
      return List.of();
    }
  }

  private static InputFile fileOf(Entry entry, String source) {
    return new InputFile(source, entry.path(), entry.length(), entry.modifiedMillis());
  }
}
