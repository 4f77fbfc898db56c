package dev.stampmill.cli;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogFile;
import dev.stampmill.logs.LogLines;
import dev.stampmill.logs.LogPlan;
import dev.stampmill.support.Quoting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
      "%nPrints the pattern, its coverage, rows that do not fit and SQL to paste;",
      "for a log also its format, time field, zone and the source of its year.",
      "Exits 1 if there is no pattern, or more than one reading.%n"
    },
    sortOptions = false)
final class InferCommand implements Callable<Integer> {
  /** Of a pipe, which cannot be read twice, so much is held as the sample. */
  private static final int MOST_HELD = 1 << 24;

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "Plain or compressed text; - is standard input.")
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
      return reportLog(
          LogPlan.detect(LogConfig.of(List.of(), options.without("unreadable")), log()), options);
    }
    PatternInference inference = PatternInference.ofValues(options);
    try (LogLines lines = open(options)) {
      String name = CsvColumn.read(Terminal.nameOf(file), lines, column, inference::add);
      InferredPattern inferred = inference.result();
      printPattern(inferred);
      String pattern = inferred.pattern();
      if (pattern == null) {
        return ExitCode.SOFTWARE;
      }
      printSql(ReadySql.of(name, pattern, options));
      return ExitCode.OK;
    }
  }

  private LogFile log() throws IOException {
    if (!file.equals("-") && Files.isRegularFile(Path.of(file))) {
      return LogFile.of(Path.of(file));
    }
    try (InputStream in = terminal.open(file)) {
      byte[] held = in.readNBytes(MOST_HELD);
      return new LogFile(
          Terminal.nameOf(file), 0, at -> new ByteArrayInputStream(held, (int) at, held.length));
    }
  }

  private LogLines open(Options options) throws IOException {
    return LogLines.open(Terminal.nameOf(file), terminal.open(file), options);
  }

  private int reportLog(LogPlan plan, Options options) {
    InferredPattern inferred = plan.inferred();
    String pattern = inferred.pattern();
    print("Format", plan.format());
    if (!plan.timeFields().isEmpty()) {
      print("Field", Quoting.escape(String.join(",", plan.timeFields())));
    }
    printPattern(inferred);
    if (pattern == null) {
      plan.problem()
          .filter(problem -> inferred.ambiguity() == null)
          .ifPresent(problem -> print("Note", OptionFlags.inFlagWords(problem)));
      return ExitCode.SOFTWARE;
    }
    print("Zone", plan.zoneSource());
    print("Year", plan.yearSource());
    print("Options", connectorOptions(plan, pattern, options));
    if (plan.patternSuffices()) {
      printSql(ReadySql.of("line", pattern, options.withDefault("match", "anywhere")));
    }
    return ExitCode.OK;
  }

  /** Returns what Spark's OPTIONS and Flink's WITH take to read other logs in the same way. */
  private static String connectorOptions(LogPlan plan, String pattern, Options given) {
    Map<String, String> options = new TreeMap<>(given.asMap());
    options.put("log_format", plan.format());
    if (!plan.timeFields().isEmpty()) {
      options.putIfAbsent("time_field", String.join(",", plan.timeFields()));
    }
    // A pattern that is given counts anywhere in a line of text, which may not be enough.
    if (plan.patternSuffices() || !plan.timeFields().isEmpty()) {
      options.put("pattern", pattern);
    }
    return options.entrySet().stream()
        .map(option -> "'" + option.getKey() + "' = '" + option.getValue().replace("'", "''") + "'")
        .map(pair -> pair.chars().anyMatch(Character::isISOControl) ? Quoting.escape(pair) : pair)
        .collect(Collectors.joining(", "));
  }

  private void printPattern(InferredPattern inferred) {
    String pattern = inferred.pattern();
    String ambiguity = inferred.ambiguity();
    if (ambiguity != null) {
      print("Ambiguous", OptionFlags.inFlagWords(ambiguity));
      return;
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
    List<String> counts = inferred.plausibleCounts();
    if (!counts.isEmpty()) {
      print(
          "Note", "These numbers would be plausible times as " + String.join(" or ", counts) + ".");
    }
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
