package dev.stampmill.cli.normalize;

import dev.stampmill.Options;
import dev.stampmill.cli.ClassCache;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.internal.log.LogConfig;
import dev.stampmill.internal.syntax.Syntaxes;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stampmill normalize}: its flags, and the steps of a run. */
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

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A file, folder or glob; - for standard input; or kafka://HOST:PORT/TOPIC.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or kafka://HOST:PORT/TOPIC for the events.")
  String out = "";

  @Option(
      names = {"-p", "--pattern"},
      paramLabel = "PATTERN",
      description =
          "The timestamp's pattern; repeat it for alternatives. Else each file's is inferred.")
  List<String> patterns = new ArrayList<>();

  @Option(
      names = "--overwrite",
      description = "Replace the output and checkpoints of an earlier run.")
  boolean overwrite;

  @Option(
      names = "--follow",
      description = "Keep reading new files and messages until Ctrl-C. The same command resumes.")
  boolean follow;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description = "The number of tasks. Else up to one for every two processors.")
  @Nullable Integer parallelism;

  @Option(
      names = "--dead-letters",
      paramLabel = "TOPIC",
      description =
          "When --out is a topic: kafka://HOST:PORT/TOPIC. Else its name with -dead-letters.")
  @Nullable String deadLetters;

  @Option(
      names = "--checkpoints",
      paramLabel = "DIR",
      description = "When --out is a topic: the folder in which --follow keeps its position.")
  @Nullable Path checkpoints;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "A properties file with settings for the Kafka clients.")
  @Nullable Path kafkaConfig;

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      description = "Run on the Flink cluster with this REST address, not in this process.")
  @Nullable String cluster;

  @Option(
      names = {"-D", "--conf"},
      paramLabel = "KEY=VALUE",
      description = "A Flink setting.")
  Map<String, String> flinkSettings = new LinkedHashMap<>();

  @Option(names = "--verbose", description = "Show Flink's log and stack traces.")
  boolean verbose;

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
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", verbose ? "info" : "off");
    Options options = OptionFlags.read(command);
    patterns = patterns.stream().flatMap(pattern -> Syntaxes.split(pattern).stream()).toList();
    LogConfig.of(patterns, options); // Refuses a bad pattern before anything is touched.
    checkFlags();
    Map<String, String> kafka = readKafkaConfig();
    try (Cluster flink =
            cluster == null ? new EmbeddedCluster() : RemoteCluster.at(cluster, usesKafka());
        WorkFolder work = openWorkFolder()) {
      // Standard input may take long to end, so the output is checked first, and changed last.
      Output output =
          Topic.isAddress(out) ? topicOutput(kafka) : new FolderOutput(Path.of(out), work, follow);
      output.check(overwrite);
      List<Input> sources = openInputs(options, kafka, work);
      Checkpoints.Run following = follow ? startFollowing(output, work) : null;
      return run(
          new NormalizeJob(sources, options, output, following, parallelism, flinkSettings), flink);
    }
  }

  private void checkFlags() {
    boolean toTopic = Topic.isAddress(out);
    require(!inputs.contains(""), "An input has an empty name");
    require(!out.isBlank(), "--out needs the name of a folder");
    require(
        toTopic || !out.matches("\\w+://.*"),
        "--out takes a local folder or kafka://HOST:PORT/TOPIC");
    require(parallelism == null || parallelism > 0, "--parallelism must be 1 or more");
    require(
        toTopic || deadLetters == null,
        "--dead-letters needs a topic as --out; a folder holds its own dead letters");
    require(
        (checkpoints != null) == (toTopic && follow),
        checkpoints == null
            ? "--follow with a topic as --out needs --checkpoints DIR, to keep its position"
            : "--checkpoints is only for --follow with a topic as --out");
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw CommandFailure.usage(otherwise);
    }
  }

  private boolean usesKafka() {
    return Topic.isAddress(out) || inputs.stream().anyMatch(Topic::isAddress);
  }

  private Map<String, String> readKafkaConfig() {
    Map<String, String> settings = new HashMap<>();
    if (kafkaConfig != null) {
      Properties properties = new Properties();
      try (Reader text = Files.newBufferedReader(kafkaConfig)) {
        properties.load(text);
      } catch (IOException failure) {
        throw CommandFailure.cannot("read", kafkaConfig, failure);
      }
      properties.forEach((key, value) -> settings.put(key.toString(), value.toString()));
    }
    return settings;
  }

  private WorkFolder openWorkFolder() {
    if (checkpoints != null) {
      return WorkFolder.in(checkpoints);
    }
    Path temporary =
        Path.of(System.getProperty("java.io.tmpdir"), "stampmill-" + UUID.randomUUID());
    return WorkFolder.in(Topic.isAddress(out) ? temporary : Path.of(out));
  }

  private TopicOutput topicOutput(Map<String, String> kafka) {
    String other = deadLetters == null ? out + "-dead-letters" : deadLetters;
    require(!other.equals(out), "--out and --dead-letters must be two topics");
    require(
        !inputs.contains(out) && !inputs.contains(other),
        "A topic cannot be both input and output");
    return new TopicOutput(Topic.parse(out, kafka), Topic.parse(other, kafka), follow);
  }

  private List<Input> openInputs(Options options, Map<String, String> kafka, WorkFolder work)
      throws IOException {
    List<Input> opened = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (String input : inputs.stream().distinct().toList()) {
      if (Topic.isAddress(input)) {
        opened.add(new TopicInput(Topic.parse(input, kafka), patterns, options, follow));
      } else {
        files.add(input);
      }
    }
    if (!files.isEmpty()) {
      List<Path> written = Topic.isAddress(out) ? List.of() : FolderOutput.foldersIn(Path.of(out));
      opened.add(
          new FileInput(
              files, patterns, options, follow, written, new Spool(terminal, work.scratch())));
    }
    return opened;
  }

  private Checkpoints.Run startFollowing(Output output, WorkFolder work) throws IOException {
    if (overwrite) {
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
      if (verbose) {
        failure.printStackTrace(terminal.err());
      }
      throw CommandFailure.of(
          JobFailures.describe(failure) + "\n" + job.output().afterFailure(), failure);
    }
    // A run that follows may well have seen nothing new.
    boolean parsed = counts.events() > 0 || (follow && counts.lines() == 0);
    try {
      job.output().publish(parsed);
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", out, failure);
    }
    List<String> notes = new ArrayList<>();
    job.inputs().forEach(input -> notes.addAll(input.notes()));
    notes.addAll(counts.notes());
    new SummaryText(
            counts,
            notes,
            job.output(),
            follow ? null : Duration.ofNanos(System.nanoTime() - start))
        .print(terminal.out());
    if (!parsed) {
      throw CommandFailure.of(
          counts.lines() == 0
              ? "The input has no lines"
              : "No line has a timestamp that could be read");
    }
    if (cluster == null && !follow) {
      ClassCache.save(terminal);
    }
    return ExitCode.OK;
  }
}
