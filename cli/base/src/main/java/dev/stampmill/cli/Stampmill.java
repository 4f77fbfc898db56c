package dev.stampmill.cli;

import dev.stampmill.PatternException;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: its commands, its help, and how failures are shown. */
@Command(
    name = "stampmill",
    description = "Turns text into timestamps.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  stampmill normalize examples/logs --out out",
      "  stampmill parse '%%d/%%b/%%Y:%%T %%z' '04/Mar/2025:17:08:09 +0100'",
      "  stampmill infer examples/csv/orders.csv --column ordered_at",
      "  stampmill sql \"SELECT strptime('4 March 2025 5pm', '{auto}')\"",
      "%n\"stampmill COMMAND --help\" shows a command's flags."
    })
public final class Stampmill {
  /** The name of the command whose class path has Flink. */
  public static final String NORMALIZE = "normalize";

  /** Its line in the help. */
  public static final String NORMALIZE_SUMMARY =
      "Splits logs into events with UTC timestamps and dead letters.";

  /** The name of the command that runs on Spark. */
  public static final String SQL = "sql";

  /** Its line in the help. */
  public static final String SQL_SUMMARY = "Runs Spark SQL with Stampmill's functions loaded.";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Stampmill() {}

  /** Runs a command that needs no engine. */
  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), arguments));
  }

  /**
   * Runs a command line and returns its exit code.
   *
   * @param engineCommands the picocli commands whose engine is on this class path
   */
  public static int run(Terminal terminal, String[] arguments, Object... engineCommands) {
    // Looking for Groovy would open every jar, and no flag has a type of java.sql or java.time.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = new CommandLine(new Stampmill());
    for (Object command : engineCommands) {
      line.addSubcommand(command);
    }
    // Describing the other commands would slow the start of this one.
    if (arguments.length == 0 || !line.getSubcommands().containsKey(arguments[0])) {
      addOtherCommands(line, terminal);
    }
    line.getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(command -> !command.name().equals(SQL))
        .forEach(OptionFlags::addTo);
    line.getCommandSpec().version("stampmill " + version());
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler((mistake, given) -> showMistake(terminal, mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> show(terminal, failure));
    int exitCode = line.execute(arguments);
    terminal.err().flush();
    return terminal.out().checkError() ? ExitCode.SOFTWARE : exitCode;
  }

  private static void addOtherCommands(CommandLine line, Terminal terminal) {
    listIfAbsent(line, NORMALIZE, NORMALIZE_SUMMARY);
    line.addSubcommand(new ParseCommand(terminal));
    line.addSubcommand(new InferCommand(terminal));
    line.addSubcommand(new ExplainCommand(terminal));
    listIfAbsent(line, SQL, SQL_SUMMARY);
  }

  /** The help lists every command, though the launcher starts another program for some. */
  private static void listIfAbsent(CommandLine line, String name, String summary) {
    if (line.getSubcommands().containsKey(name)) {
      return;
    }
    Callable<Integer> elsewhere =
        () -> {
          throw CommandFailure.usage("Start this command as: bin/stampmill " + name + " ...");
        };
    CommandSpec command = CommandSpec.wrapWithoutInspection(elsewhere);
    command.usageMessage().header(summary);
    command.parser().unmatchedArgumentsAllowed(true);
    line.addSubcommand(name, command);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Stampmill.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  private static int showMistake(Terminal terminal, ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(terminal.err());
      return ExitCode.USAGE;
    }
    showMessage(terminal, String.valueOf(mistake.getMessage()));
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      UnmatchedArgumentException.printSuggestions(unmatched, terminal.err());
    }
    terminal.tell("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return ExitCode.USAGE;
  }

  private static int show(Terminal terminal, Exception failure) throws Exception {
    int exitCode;
    if (failure instanceof CommandFailure known) {
      exitCode = known.exitCode();
    } else if (failure instanceof PatternException) {
      exitCode = ExitCode.USAGE;
    } else if (failure instanceof IOException) {
      exitCode = ExitCode.SOFTWARE;
    } else {
      throw failure;
    }
    String message = String.valueOf(failure.getMessage());
    showMessage(
        terminal, failure instanceof PatternException ? OptionFlags.inFlagWords(message) : message);
    return exitCode;
  }

  private static void showMessage(Terminal terminal, String message) {
    terminal.tell(
        "stampmill: " + message.lines().map(Quoting::escape).collect(Collectors.joining("\n")));
  }
}
