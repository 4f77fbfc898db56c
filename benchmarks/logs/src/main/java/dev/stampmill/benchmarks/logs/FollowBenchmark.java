package dev.stampmill.benchmarks.logs;

import dev.stampmill.Options;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Follower;
import dev.stampmill.logs.follow.LogStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Measures what following costs, and how soon an appended line is in the output. */
public final class FollowBenchmark {
  private static final int FILES = 10_000;
  private static final int APPENDED_LINES = 100;
  private static final Duration SETTLING = Duration.ofSeconds(15);
  private static final Duration IDLING = Duration.ofSeconds(15);

  private final Path folder;
  private final StringBuilder table = new StringBuilder("\n| Measure | Result |\n|---|---|\n");

  private FollowBenchmark(Path folder) {
    this.folder = folder;
  }

  /** Prints the table, and with {@code --publish} also writes it into the docs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    FollowBenchmark benchmark = new FollowBenchmark(Files.createTempDirectory("stampmill-follow"));
    try {
      benchmark.measureCommand();
      benchmark.measureChurn();
    } finally {
      try (Stream<Path> files = Files.walk(benchmark.folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    String text =
        benchmark.table
            + "\nOn %d processors, with Java %d.\n\n"
                .formatted(Runtime.getRuntime().availableProcessors(), Runtime.version().feature());
    System.out.print(text);
    if (List.of(arguments).contains("--publish")) {
      Tables.publish("benchmarks/logs/follow", text);
    }
  }

  private void row(String measure, String format, Object... values) {
    table.append("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |\n");
  }

  private static void append(Path logs, int file, String text) throws IOException {
    Files.writeString(
        logs.resolve("server-" + file + ".log"),
        Instant.ofEpochSecond(1_700_000_000L + file) + " INFO " + text + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** The run on one file idles beside the other, and shows what Flink itself costs. */
  private void measureCommand() throws IOException, InterruptedException {
    Path one = Files.createDirectory(folder.resolve("one"));
    Path many = Files.createDirectory(folder.resolve("many"));
    append(one, 0, "started");
    for (int file = 0; file < FILES; file++) {
      append(many, file, "started");
    }
    FollowingRun small = new FollowingRun(one, folder.resolve("one-out"));
    FollowingRun large = new FollowingRun(many, folder.resolve("many-out"));
    try {
      small.awaitEvents(1);
      large.awaitEvents(FILES);
      Thread.sleep(SETTLING.toMillis());
      Duration smallBefore = small.cpuTime();
      Duration largeBefore = large.cpuTime();
      Thread.sleep(IDLING.toMillis());
      row("CPU with 1 idle file", "%.1f%% of one core", percent(small.cpuTime(), smallBefore));
      row(
          "CPU with 10,000 idle files",
          "%.1f%% of one core",
          percent(large.cpuTime(), largeBefore));
      small.stop();
      measureDelay(large, many);
      row("Stored state with 10,000 files", "%,d kB", large.stop() / 1000);
    } finally {
      small.kill();
      large.kill();
    }
  }

  private static double percent(Duration after, Duration before) {
    return 100.0 * after.minus(before).toNanos() / IDLING.toNanos();
  }

  private void measureDelay(FollowingRun run, Path logs) throws IOException, InterruptedException {
    Random random = new Random(1);
    Map<String, Long> writtenAt = new HashMap<>();
    List<Double> seconds = new ArrayList<>();
    for (int step = 0; seconds.size() < APPENDED_LINES; step++) {
      if (step % 3 == 0 && step / 3 < APPENDED_LINES) {
        append(logs, random.nextInt(FILES), "#" + step + "#");
        writtenAt.put(String.valueOf(step), System.nanoTime());
      }
      for (String event : run.newEvents()) {
        Long start = writtenAt.remove(event.split("#", -1)[1]);
        if (start == null) {
          throw new IllegalStateException("An event came twice: " + event);
        }
        seconds.add((System.nanoTime() - start) / 1e9);
      }
      Thread.sleep(50);
    }
    seconds.sort(null);
    row(
        "Delay of a line appended to one of them, with a checkpoint every 5 s",
        "median %.1f s, longest of %d lines %.1f s",
        seconds.get(APPENDED_LINES / 2),
        APPENDED_LINES,
        seconds.get(APPENDED_LINES - 1));
  }

  /** Drives the follower itself, on real files but with a clock that runs fast. */
  private void measureChurn() throws IOException {
    Path logs = Files.createDirectory(folder.resolve("churn"));
    LogConfig config = LogConfig.of(List.of("%FT%T%z"), Options.NONE);
    Follower follower =
        Follower.start(
            new FollowedLogs(LogStore.local(), List.of(logs.toString()), List.of(), config),
            System.err::println);
    long now = System.currentTimeMillis();
    int stretches = 0;
    for (int file = 0; file < FILES; file++) {
      append(logs, file, "started");
      Files.deleteIfExists(logs.resolve("server-" + (file - 100) + ".log"));
      int made = file + 1;
      if (made % 10 == 0) {
        now += 1000;
        stretches += follower.poll(now).size();
      }
      if (made == FILES / 10 || made == FILES) {
        row(
            String.format(Locale.ROOT, "State after %,d files came and went, 100 at a time", made),
            "%,d kB",
            follower.state().length / 1000);
      }
    }
    if (stretches != FILES) {
      throw new IllegalStateException(stretches + " files were read of " + FILES);
    }
  }
}
