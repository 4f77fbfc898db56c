package dev.stampmill.cli.normalize;

import dev.stampmill.Options;
import dev.stampmill.cli.ClassCache;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.direct.FilterJob;
import dev.stampmill.cli.normalize.direct.FolderJob;
import dev.stampmill.cli.normalize.flink.FlinkJob;
import dev.stampmill.cli.normalize.output.Checkpoints;
import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.Output;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.output.WorkFolder;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.logs.LogConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code stampmill normalize}: chooses the output and the way to run. */
@Command(
    name = Stampmill.NORMALIZE,
    header = Stampmill.NORMALIZE_SUMMARY,
    customSynopsis = "stampmill normalize INPUT... [--out DIR] [--pattern PATTERN]... [FLAG...]",
    description = {
      "%nWrites JSON Lines under DIR/events and DIR/dead-letters, and prints a summary.",
      "Without --out, events go to standard output and dead letters to standard error.",
      "Exits 0 when it finished, 2 for a usage mistake, and 1 when it failed, a file could not be",
      "read to its end, or no line parsed.%n"
    },
    sortOptions = false)
public final class NormalizeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final StopSignal stop;

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Mixin private final NormalizeFlags flags = new NormalizeFlags();

  NormalizeCommand(Terminal terminal, StopSignal stop) {
    this.terminal = terminal;
    this.stop = stop;
  }

  /** Runs a command line with Flink on the class path. */
  public static void main(String[] arguments) {
    Terminal terminal = Terminal.system();
    System.exit(
        Stampmill.run(terminal, arguments, new NormalizeCommand(terminal, StopSignal.ofProcess())));
  }

  @Override
  public Integer call() throws IOException {
    setUpLogging();
    Options options = OptionFlags.read(command).withDefault("unreadable", "dead_letter");
    LogConfig config = LogConfig.of(flags.patterns, options);
    flags.check();
    Request request =
        new Request(
            flags.inputs.stream().distinct().toList(),
            flags.patterns,
            options,
            config,
            flags.written(),
            flags.follow,
            flags.parallelism);
    int exitCode = flags.out == null && !flags.needsFlink() ? filter(request) : write(request);
    if (exitCode == ExitCode.OK && flags.cluster == null && !flags.follow) {
      if (flags.needsFlink()) {
        ClassCache.save(terminal);
      } else {
        ClassCache.saveThoseOf(Rehearsal.class, terminal);
      }
    }
    return exitCode;
  }

  /** Without {@code --verbose}, only our own source's warnings show, as plain lines. */
  private void setUpLogging() {
    String prefix = "org.slf4j.simpleLogger.";
    System.setProperty(prefix + "defaultLogLevel", flags.verbose ? "info" : "off");
    System.setProperty(prefix + "log.dev.stampmill", "warn");
    if (!flags.verbose) {
      System.setProperty(prefix + "showThreadName", "false");
      System.setProperty(prefix + "showLogName", "false");
      System.setProperty(prefix + "warnLevelString", "warning:");
    }
  }

  private int filter(Request request) throws IOException {
    StreamOutput output = new StreamOutput(terminal, flags.deadLetterFile());
    output.check(flags.overwrite);
    return new Conclusion(terminal, flags, output)
        .of(new FilterJob(request, output, terminal), stop);
  }

  private int write(Request request) throws IOException {
    try (WorkFolder work = openWorkFolder()) {
      // Standard input may take long to end, so the output is checked first, and changed last.
      Output output = openOutput(work);
      output.check(flags.overwrite);
      Spool spool = new Spool(terminal, work.scratch());
      Job job =
          output instanceof FolderOutput folder && !flags.needsFlink()
              ? new FolderJob(request, folder, spool)
              : onFlink(request, output, spool, work);
      return new Conclusion(terminal, flags, output).of(job, stop);
    }
  }

  private WorkFolder openWorkFolder() {
    Path named = flags.checkpoints == null ? flags.outFolder() : flags.checkpoints;
    return WorkFolder.in(
        named == null
            ? Path.of(System.getProperty("java.io.tmpdir"), "stampmill-" + UUID.randomUUID())
            : named);
  }

  private Output openOutput(WorkFolder work) {
    Path folder = flags.outFolder();
    if (folder != null) {
      return new FolderOutput(folder, flags.layout(), work, flags.follow);
    }
    return flags.out == null
        ? new StreamOutput(terminal, flags.deadLetterFile())
        : FlinkJob.topics(flags.out, flags.deadLetterTopic(), flags.forFlink(), flags.follow);
  }

  private Job onFlink(Request request, Output output, Spool spool, WorkFolder work)
      throws IOException {
    FlinkJob job = new FlinkJob(request, flags.forFlink(), output, flags.layout(), spool);
    // Rows in a pipe cannot be taken back after a crash, so a filter keeps no position.
    if (flags.follow && flags.out != null) {
      job.keepStateIn(startFollowing(output, work));
    }
    return job;
  }

  private Checkpoints.Run startFollowing(Output output, WorkFolder work) throws IOException {
    if (flags.overwrite) {
      work.checkpoints().discard();
      output.clear();
    }
    Checkpoints.Run run = work.checkpoints().startRun();
    String from = run.resumeFrom().isPresent() ? "from the last checkpoint" : "from the start";
    terminal.tell("Following " + from + ". Ctrl-C stops.");
    return run;
  }
}
