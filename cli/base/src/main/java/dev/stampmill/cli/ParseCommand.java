package dev.stampmill.cli;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.ParseResult;
import dev.stampmill.Target;
import dev.stampmill.logs.LogLines;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stampmill parse}: tries a pattern on values, with no engine. */
@Command(
    name = "parse",
    header = "Tries a pattern on some values.",
    customSynopsis = "stampmill parse PATTERN [TEXT...] [FLAG...]",
    description = "%nPrints each instant in UTC, or why a value is bad. Exits 1 if any is bad.%n",
    sortOptions = false)
final class ParseCommand implements Callable<Integer> {
  /** What a value is read as. */
  enum Reading {
    INSTANT(Target.INSTANT),
    NTZ(Target.LOCAL_DATE_TIME),
    DATE(Target.LOCAL_DATE),
    TIME(Target.LOCAL_TIME);

    private final Target target;

    Reading(Target target) {
      this.target = target;
    }
  }

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description = "strftime, {mnemonic} or Java letters; {auto} needs no layout.")
  String pattern = "";

  @Parameters(
      index = "1..*",
      paramLabel = "TEXT",
      description = "The values. Without any, each line of standard input is one.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "TYPE",
      description = "instant (the default), ntz (the wall clock as written), date or time.")
  Reading reading = Reading.INSTANT;

  @Option(
      names = "--format",
      paramLabel = "PATTERN",
      description = "Print with this pattern, in --zone, instead of ISO 8601.")
  @Nullable String format;

  private boolean anyBad;

  ParseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Options options = OptionFlags.read(command);
    DateTimeParser parser = DateTimePattern.compile(pattern, options).newParser(reading.target);
    DateTimePattern output = format == null ? null : DateTimePattern.compile(format, options);
    texts.forEach(text -> show(text, parser, output));
    if (texts.isEmpty()) {
      try (LogLines lines = LogLines.open(Terminal.nameOf("-"), terminal.in(), options)) {
        // checkError flushes, so answers keep up with typing, and it sees a pipe that has closed.
        for (String line; !terminal.out().checkError() && (line = lines.next()) != null; ) {
          if (lines.tooLong()) {
            reject("TOO_LONG: The line is longer than 1 MiB", line, 1);
          } else if (!line.isBlank()) {
            show(line, parser, output);
          }
        }
      }
    }
    return anyBad ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private void show(String text, DateTimeParser parser, @Nullable DateTimePattern output) {
    if (!parser.parse(text)) {
      ParseError error = parser.error();
      reject(error.code() + ": " + error.message(), text, error.position());
      return;
    }
    ParseResult result = parser.result();
    TemporalAccessor value = reading == Reading.INSTANT ? result.instant() : result.value();
    try {
      terminal.out().println(output == null ? iso(value) : output.format(value));
    } catch (DateTimeException cannotPrint) {
      throw CommandFailure.of(String.valueOf(cannotPrint.getMessage()), cannotPrint);
    }
  }

  private void reject(String message, String text, int position) {
    anyBad = true;
    terminal.tell(message);
    terminal.tell(Caret.under(text, position));
  }

  /** As {@code toString}, which would leave out seconds that are zero. */
  private static String iso(TemporalAccessor value) {
    if (value instanceof LocalDateTime) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
    }
    return value instanceof LocalTime
        ? DateTimeFormatter.ISO_LOCAL_TIME.format(value)
        : value.toString();
  }
}
