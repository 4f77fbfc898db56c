package dev.stampmill.benchmarks.logs;

import static dev.stampmill.benchmarks.logs.Contestant.DUCKDB;
import static dev.stampmill.benchmarks.logs.Contestant.INFERRING;
import static dev.stampmill.benchmarks.logs.Contestant.NORMALIZE;
import static dev.stampmill.benchmarks.logs.Contestant.ON_FLINK;
import static dev.stampmill.benchmarks.logs.Contestant.POLARS;
import static dev.stampmill.benchmarks.logs.Contestant.REGEX_JOB;

import dev.stampmill.benchmarks.logs.Contestant.Measure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.util.FileUtils;

/** Times {@code stampmill normalize} and its peers on logs of three sizes. */
public final class NormalizeBenchmark {
  private final Path folder;
  private final int rounds;
  private final long largest;
  private final Tables tables = new Tables();

  private NormalizeBenchmark(Path folder, int rounds, long largest) {
    this.folder = folder;
    this.rounds = rounds;
    this.largest = largest;
  }

  /** Takes {@code --publish}, the number of rounds, and the largest log's size in megabytes. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> numbers = new ArrayList<>(List.of(arguments));
    boolean publish = numbers.remove("--publish");
    int rounds = numbers.isEmpty() ? 3 : Integer.parseInt(numbers.get(0));
    long megabytes = numbers.size() < 2 ? 1000 : Long.parseLong(numbers.get(1));
    Path folder = Files.createTempDirectory("logs");
    String text;
    try {
      text = new NormalizeBenchmark(folder, rounds, megabytes * 1_000_000).run();
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
    System.out.print(text);
    if (publish) {
      Tables.publish("benchmarks/logs/run", text);
    }
  }

  private String run() throws IOException, InterruptedException {
    GeneratedLog small = write(Shape.ACCESS, "access.log", largest / 100);
    // A first run saves Stampmill's class cache, and brings each program into the page cache.
    for (Contestant contestant : List.of(NORMALIZE, POLARS, DUCKDB)) {
      contestant.run(small);
    }
    compare(small, 2 * rounds + 1, NORMALIZE, INFERRING, POLARS, DUCKDB);
    compare(write(Shape.ACCESS, "access.log", largest / 10), 1, NORMALIZE, ON_FLINK, REGEX_JOB);
    atTwoSizes(Shape.ACCESS, "access.log", rounds, NORMALIZE, POLARS, DUCKDB);
    atTwoSizes(Shape.JSON, "service.jsonl", rounds, NORMALIZE, DUCKDB);
    atTwoSizes(Shape.ACCESS, "access.log.gz", 1, NORMALIZE);
    return tables.text();
  }

  private void atTwoSizes(Shape shape, String name, int times, Contestant... contestants)
      throws IOException, InterruptedException {
    GeneratedLog tenth = write(shape, name, largest / 10);
    // The launcher would run a small file without the optimizing compiler, and so its memory.
    Measure ofTenth = NORMALIZE.run(tenth, "-XX:TieredStopAtLevel=4");
    GeneratedLog whole = write(shape, name, largest);
    tables.addMemory(tenth, ofTenth, compare(whole, times, contestants));
    Files.delete(whole.file());
  }

  private GeneratedLog write(Shape shape, String name, long bytes) throws IOException {
    System.err.println("Writing " + bytes / 1_000_000 + " MB of " + name);
    GeneratedLog log = GeneratedLog.write(shape, folder.resolve(name), bytes);
    // Else the first contestant would share the machine with the writing of its input to disk.
    try (FileChannel file = FileChannel.open(log.file())) {
      file.force(true);
    }
    return log;
  }

  private Map<Contestant, List<Measure>> compare(
      GeneratedLog log, int times, Contestant... contestants)
      throws IOException, InterruptedException {
    Map<Contestant, List<Measure>> runs = new LinkedHashMap<>();
    // They take turns, so that a slow minute of the machine hits all of them.
    for (int round = 0; round < times; round++) {
      for (Contestant contestant : contestants) {
        runs.computeIfAbsent(contestant, first -> new ArrayList<>()).add(contestant.run(log));
      }
    }
    tables.addSpeeds(log, runs);
    return runs;
  }
}
