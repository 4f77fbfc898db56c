package dev.stampmill.cli.normalize;

import dev.stampmill.Options;
import dev.stampmill.cli.ClassCache;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.LogConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code stampmill normalize}: the steps of a run. */
@Command(
    name = Stampmill.NORMALIZE,
    header = Stampmill.NORMALIZE_SUMMARY,
    customSynopsis = "stampmill normalize INPUT... --out DIR [--pattern PATTERN]... [FLAG...]",
    description = {
      "%nWrites JSON Lines under DIR/events and DIR/dead-letters, and prints a summary.",
      "Exits 0 when it finished, 1 when it failed or no line parsed, 2 for a usage mistake.%n"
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
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", flags.verbose ? "info" : "off");
    Options options = OptionFlags.read(command);
    LogConfig config = LogConfig.of(flags.patterns, options);
    flags.check();
    Map<String, String> kafka = flags.readKafkaConfig();
    try (Cluster flink = openCluster();
        WorkFolder work = openWorkFolder()) {
      // Standard input may take long to end, so the output is checked first, and changed last.
      Output output = openOutput(kafka, work);
      output.check(flags.overwrite);
      List<Input> sources = openInputs(config, options, kafka, work);
      Checkpoints.Run following = flags.follow ? startFollowing(output, work) : null;
      return run(
          new NormalizeJob(
              sources, options, output, following, flags.parallelism, flags.flinkSettings),
          flink);
    }
  }

  private Cluster openCluster() {
    return flags.cluster == null
        ? new EmbeddedCluster()
        : RemoteCluster.at(flags.cluster, flags.usesKafka());
  }

  private WorkFolder openWorkFolder() {
    if (flags.checkpoints != null) {
      return WorkFolder.in(flags.checkpoints);
    }
    Path temporary =
        Path.of(System.getProperty("java.io.tmpdir"), "stampmill-" + UUID.randomUUID());
    return WorkFolder.in(Topic.isAddress(flags.out) ? temporary : Path.of(flags.out));
  }

  private Output openOutput(Map<String, String> kafka, WorkFolder work) {
    return Topic.isAddress(flags.out)
        ? new TopicOutput(
            Topic.parse(flags.out, kafka),
            Topic.parse(flags.deadLetterTopic(), kafka),
            flags.follow)
        : new FolderOutput(Path.of(flags.out), work, flags.follow);
  }

  private List<Input> openInputs(
      LogConfig config, Options options, Map<String, String> kafka, WorkFolder work)
      throws IOException {
    List<Input> opened = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (String input : flags.inputs.stream().distinct().toList()) {
      if (Topic.isAddress(input)) {
        opened.add(
            new TopicInput(Topic.parse(input, kafka), flags.patterns, options, flags.follow));
      } else {
        files.add(input);
      }
    }
    if (!files.isEmpty()) {
      List<Path> written =
          Topic.isAddress(flags.out) ? List.of() : FolderOutput.foldersIn(Path.of(flags.out));
      opened.add(
          new FileInput(files, config, flags.follow, written, new Spool(terminal, work.scratch())));
    }
    return opened;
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

  private int run(NormalizeJob job, Cluster flink) {
    long start = System.nanoTime();
    LogSummary counts;
    try (Progress progress = new Progress(terminal)) {
      counts = job.run(flink, stop, progress);
    } catch (Exception failure) {
      if (flags.verbose) {
        failure.printStackTrace(terminal.err());
      }
      throw CommandFailure.of(
          JobFailures.describe(failure) + "\n" + job.output().afterFailure(), failure);
    }
    // A run that follows may well have seen nothing new.
    boolean parsed = counts.events() > 0 || (flags.follow && counts.lines() == 0);
    try {
      job.output().publish(parsed);
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", flags.out, failure);
    }
    List<String> notes = new ArrayList<>();
    job.inputs().forEach(input -> notes.addAll(input.notes()));
    notes.addAll(counts.notes());
    new SummaryText(
            counts,
            notes,
            job.output(),
            flags.follow ? null : Duration.ofNanos(System.nanoTime() - start))
        .print(terminal.out());
    if (!parsed) {
      throw CommandFailure.of(
          counts.lines() == 0
              ? "The input has no lines"
              : "No line has a timestamp that could be read");
    }
    if (flags.cluster == null && !flags.follow) {
      ClassCache.save(terminal);
    }
    return ExitCode.OK;
  }
}
