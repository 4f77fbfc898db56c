package dev.stampmill.cli;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogInference;
import dev.stampmill.logs.LogLines;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stampmill infer}: finds the pattern of a log or of a CSV column. */
@Command(
    name = "infer",
    header = "Finds the pattern of a log or of a CSV column.",
    customSynopsis = "stampmill infer FILE [--column NAME] [FLAG...]",
    description = {
      "%nPrints the pattern, its coverage, rows that do not fit and SQL to paste.",
      "Exits 1 if there is no pattern, or more than one reading.%n"
    },
    sortOptions = false)
final class InferCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "Plain or gzipped text; - is standard input.")
  String file = "";

  @Option(
      names = {"-c", "--column"},
      paramLabel = "NAME",
      description = "Read this column of a file with commas, semicolons, tabs or bars.")
  @Nullable String column;

  InferCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Options options = OptionFlags.read(command);
    if (column == null) {
      return report(inferFromLines(options), "line", options.withDefault("match", "anywhere"));
    }
    PatternInference inference = PatternInference.ofValues(options);
    try (LogLines lines = open(options)) {
      String name = CsvColumn.read(Terminal.nameOf(file), lines, column, inference::add);
      return report(inference.result(), name, options);
    }
  }

  private InferredPattern inferFromLines(Options options) throws IOException {
    if (!file.equals("-") && Files.isRegularFile(Path.of(file))) {
      return LogInference.infer(LogFile.of(Path.of(file)), options);
    }
    PatternInference inference = PatternInference.ofLines(options);
    try (LogLines lines = open(options)) {
      for (String line; (line = lines.next()) != null; ) {
        if (!line.isBlank()) {
          inference.add(line);
        }
      }
    }
    return inference.result();
  }

  private LogLines open(Options options) throws IOException {
    return LogLines.open(Terminal.nameOf(file), terminal.open(file), options);
  }

  private int report(InferredPattern inferred, String name, Options options) {
    String pattern = inferred.pattern();
    String ambiguity = inferred.ambiguity();
    if (ambiguity != null) {
      print("Ambiguous", OptionFlags.inFlagWords(ambiguity));
      return ExitCode.SOFTWARE;
    }
    print("Pattern", pattern == null ? "none found" : pattern);
    print("Coverage", coverage(inferred));
    String label = "Misfits";
    for (String misfit : inferred.misfits()) {
      print(label, Quoting.quote(misfit));
      label = "";
    }
    if (inferred.misfits().stream().anyMatch(misfit -> misfit.indexOf('\uFFFD') >= 0)) {
      print("Note", "Some text is not valid in its encoding: name the right one with --encoding.");
    }
    if (column == null && file.toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv(\\.gz)?")) {
      print("Note", "The file was read as a log: --column NAME reads one column.");
    }
    if (pattern == null) {
      return ExitCode.SOFTWARE;
    }
    printSql(ReadySql.of(name, pattern, options));
    return ExitCode.OK;
  }

  private static String coverage(InferredPattern inferred) {
    long total = inferred.totalRows();
    // Rounded down, so that 100% means every row.
    double percent = total == 0 ? 0 : Math.floor(1000.0 * inferred.matchedRows() / total) / 10;
    return String.format(
        Locale.ROOT, "%,d of %,d rows read (%.1f%%)", inferred.matchedRows(), total, percent);
  }

  private void printSql(ReadySql sql) {
    if (sql.forSpark().equals(sql.forFlink())) {
      print("SQL", sql.forSpark());
    } else {
      print("Spark SQL", sql.forSpark());
      print("Flink SQL", sql.forFlink());
    }
    if (sql.needsYear()) {
      print("Note", "The text has no year: the last argument settles it, or give --year.");
    }
  }

  private void print(String label, String text) {
    terminal.out().printf(Locale.ROOT, "%-10s %s%n", label, text);
  }
}
