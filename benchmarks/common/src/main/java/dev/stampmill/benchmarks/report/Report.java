package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Run;
import dev.stampmill.benchmarks.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The steps of benchmarks/run that measure nothing. Paths start at the project's root. */
public final class Report {
  static final Path COMMITTED = Path.of("benchmarks", "results");
  static final Path PAGE = Path.of("docs", "performance.md");
  static final Path CHART = Path.of("docs", "performance.svg");

  private Report() {}

  /**
   * Takes {@code parts} and names; {@code show} or {@code publish} and a folder; or {@code
   * compare}, a folder and that of the earlier results.
   */
  public static void main(String[] arguments) {
    try {
      switch (arguments[0]) {
        case "parts" -> list(List.of(arguments).subList(1, arguments.length));
        case "show" -> show(Path.of(arguments[1]));
        case "compare" ->
            System.exit(compare(Path.of(arguments[1]), Path.of(arguments[2])) ? 0 : 1);
        case "publish" -> publish(Path.of(arguments[1]), Path.of(""));
        default -> throw new IllegalArgumentException("No step is called " + arguments[0]);
      }
    } catch (IOException | IllegalArgumentException failure) {
      System.err.println(failure.getMessage());
      System.exit(2);
    }
  }

  private static void list(List<String> names) {
    List<Part> parts =
        names.isEmpty()
            ? Suite.PARTS
            : names.stream().flatMap(name -> Suite.select(name).stream()).distinct().toList();
    parts.forEach(
        part -> System.out.println(part.name() + " " + part.module() + " " + part.rows()));
  }

  private static void show(Path folder) throws IOException {
    Results results = Results.read(folder);
    Files.writeString(folder.resolve(CHART.getFileName()), Chart.of(results));
    System.out.println(Tables.of(results));
    System.out.println("The JSON files and the chart are in " + folder);
  }

  private static boolean compare(Path folder, Path earlier) throws IOException {
    Comparison comparison = Comparison.of(Results.read(earlier), Results.read(folder));
    comparison.skipped().forEach(line -> System.out.println("skipped: " + line));
    comparison.fallen().forEach(line -> System.out.println("FELL: " + line));
    System.out.println(
        comparison.compared() == 0
            ? "Nothing in " + folder + " can be compared: run a part at its full size first"
            : comparison.fallen().size() + " of " + comparison.compared() + " ratios fell");
    return comparison.passes();
  }

  /** Makes the folder's runs the committed ones, and writes the page and the chart anew. */
  static void publish(Path folder, Path root) throws IOException {
    Map<Part, Run> runs = Results.read(folder).runs();
    runs.forEach(
        (part, run) -> {
          if (run.rows() != part.rows()) {
            throw new IllegalArgumentException(
                part.name() + " ran on " + run.rows() + " rows, not its " + part.rows());
          }
        });
    for (Run run : runs.values()) {
      run.write(root.resolve(COMMITTED));
    }
    Results results = Results.read(root.resolve(COMMITTED));
    Path page = root.resolve(PAGE);
    Files.writeString(page, Tables.into(Files.readString(page), results));
    Files.writeString(root.resolve(CHART), Chart.of(results));
  }
}
