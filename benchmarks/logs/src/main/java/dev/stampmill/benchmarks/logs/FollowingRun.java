package dev.stampmill.benchmarks.logs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A process of {@code normalize --follow} with no other flag, and what it has written. */
final class FollowingRun {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path out;
  private final Set<String> partsSeen = new HashSet<>();
  private final long deadline = System.nanoTime() + PATIENCE.toNanos();

  FollowingRun(Path logs, Path out) throws IOException {
    this.out = out;
    process =
        new ProcessBuilder(
                "bin/stampmill", "normalize", logs.toString(), "--out", out.toString(), "--follow")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  /** Returns the events that have appeared since the last call. */
  List<String> newEvents() throws IOException {
    if (!process.isAlive() || System.nanoTime() - deadline > 0) {
      throw new IllegalStateException("The command has ended, or is too slow");
    }
    List<String> events = new ArrayList<>();
    File[] parts = out.resolve("events").toFile().listFiles();
    for (File part : Objects.requireNonNullElse(parts, new File[0])) {
      if (!part.getName().startsWith(".") && partsSeen.add(part.getName())) {
        events.addAll(Files.readAllLines(part.toPath()));
      }
    }
    return events;
  }

  void awaitEvents(int count) throws IOException, InterruptedException {
    int seen = 0;
    while ((seen += newEvents().size()) < count) {
      Thread.sleep(100);
    }
    if (seen > count) {
      throw new IllegalStateException(seen + " events came of " + count + " lines");
    }
  }

  Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** Stops the command, and returns the bytes of the state that it leaves. */
  long stop() throws IOException, InterruptedException {
    process.destroy();
    process.waitFor();
    try (Stream<Path> files = Files.walk(out.resolve(".stampmill"))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().contains("/savepoint-"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  void kill() {
    process.destroyForcibly();
  }
}
