package dev.stampmill.cli.normalize.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The checkpoints of {@code --follow}. Each run has a numbered folder, in which Flink writes {@code
 * JOB/chk-N} while it runs and one {@code savepoint-ID} when it is stopped.
 */
public record Checkpoints(Path folder) {
  private static final String CHECKPOINT = "chk-";

  /**
   * Where a run starts from and where it keeps its own state.
   *
   * @param resumeFrom the last complete checkpoint or savepoint, if there is one
   */
  public record Run(Path folder, Optional<Path> resumeFrom) {}

  /** Whether an earlier run has followed into this place. */
  boolean exist() {
    return Files.isDirectory(folder);
  }

  public void discard() throws IOException {
    Folders.delete(folder);
  }

  /** Starts the next run, and removes the state of all earlier ones but the one that it resumes. */
  public Run startRun() throws IOException {
    List<Path> runs =
        Folders.list(folder).stream().filter(run -> Folders.name(run).matches("\\d{9}")).toList();
    Optional<Path> resumeFrom = Optional.empty();
    for (int index = runs.size() - 1; index >= 0; index--) {
      if (resumeFrom.isEmpty()) {
        resumeFrom = latestIn(runs.get(index));
        if (resumeFrom.isPresent()) {
          continue;
        }
      }
      Folders.delete(runs.get(index));
    }
    int last = runs.isEmpty() ? 0 : Integer.parseInt(Folders.name(runs.get(runs.size() - 1)));
    Path next = folder.resolve(String.format(Locale.ROOT, "%09d", last + 1));
    return new Run(Files.createDirectories(next), resumeFrom);
  }

  /** Flink writes {@code _metadata} last, and atomically. */
  private static Optional<Path> latestIn(Path run) throws IOException {
    try (Stream<Path> paths = Files.walk(run, 2)) {
      return paths
          .filter(path -> Files.isRegularFile(path.resolve("_metadata")))
          .max(Comparator.comparingLong(Checkpoints::order));
    }
  }

  private static long order(Path state) {
    String name = Folders.name(state);
    return name.startsWith(CHECKPOINT)
        ? Long.parseLong(name.substring(CHECKPOINT.length()))
        : Long.MAX_VALUE;
  }
}
