package dev.stampmill.benchmarks.logs;

import dev.stampmill.benchmarks.logs.Contestant.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The results, as Markdown. */
final class Tables {
  private static final Path PAGE = Path.of("docs/performance.md");

  private final StringBuilder speed =
      new StringBuilder(
          """
          | Log | Program | Seconds (range) | MB a second | Time against the first | Peak memory, MB |
          |---|---|--:|--:|--:|--:|
          """);
  private final StringBuilder memory =
      new StringBuilder(
          """
          | Log | Peak memory of `normalize`, MB | At 10 times the size |
          |---|--:|--:|
          """);

  /** Adds a line for each contestant, in the map's order. */
  void addSpeeds(GeneratedLog log, Map<Contestant, List<Measure>> runs) {
    double first = median(runs.values().iterator().next());
    runs.forEach(
        (contestant, measures) ->
            speed.append(
                String.format(
                    Locale.ROOT,
                    "| %s | %s | %.2f (%.2f to %.2f) | %.0f | %.2fx | %,d |\n",
                    nameOf(log),
                    contestant.title,
                    median(measures),
                    seconds(measures)[0],
                    seconds(measures)[measures.size() - 1],
                    log.bytes() / 1e6 / median(measures),
                    median(measures) / first,
                    peak(measures))));
  }

  void addMemory(GeneratedLog small, Measure ofSmall, Map<Contestant, List<Measure>> ofLarge) {
    long large = peak(Objects.requireNonNull(ofLarge.get(Contestant.NORMALIZE)));
    memory.append("| " + nameOf(small) + " | " + ofSmall.peakMegabytes() + " | " + large + " |\n");
  }

  private static String nameOf(GeneratedLog log) {
    return String.format(Locale.ROOT, "%,d MB %s", log.bytes() / 1_000_000, log.title());
  }

  private static double[] seconds(List<Measure> measures) {
    return measures.stream().mapToDouble(Measure::seconds).sorted().toArray();
  }

  private static double median(List<Measure> measures) {
    return seconds(measures)[measures.size() / 2];
  }

  private static long peak(List<Measure> measures) {
    return measures.stream().mapToLong(Measure::peakMegabytes).max().orElseThrow();
  }

  /** The tables, below a line on what they were measured with. */
  String text() throws IOException {
    String versions =
        "import duckdb, polars; print(f'Polars {polars.__version__}, DuckDB {duckdb.__version__}')";
    Process python = new ProcessBuilder(System.getProperty("peers.python"), "-c", versions).start();
    String processor =
        Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 2))
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return "%s, %s processors, JDK %s, %s.\n\n%s\n%s"
        .formatted(
            processor,
            Runtime.getRuntime().availableProcessors(),
            Runtime.version().feature(),
            python.inputReader().readLine(),
            speed,
            memory);
  }

  static void publish(String command, String text) throws IOException {
    String start = "<!-- Written by " + command + " --publish -->\n";
    String end = "<!-- End of what " + command + " writes -->";
    String page = Files.readString(PAGE);
    if (!page.contains(start) || !page.contains(end)) {
      throw new IllegalStateException(PAGE + " lacks the lines that mark the tables' place");
    }
    String before = page.substring(0, page.indexOf(start) + start.length());
    Files.writeString(PAGE, before + text + page.substring(page.indexOf(end)));
  }
}
