package dev.stampmill.cli.normalize;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.flink.FlinkFlags;
import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.OutputLayout;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs and flags of {@code stampmill normalize}, but for those that are options. */
final class NormalizeFlags {
  /** What a run is to run on. */
  enum Engine {
    AUTO,
    FLINK
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A file, folder or glob; - for standard input; or kafka://HOST:PORT/TOPIC.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "A new or empty folder, or kafka://HOST:PORT/TOPIC. Else standard output.")
  @Nullable String out;

  @Option(
      names = {"-p", "--pattern"},
      paramLabel = "PATTERN",
      description =
          "The timestamp's pattern; repeat it for alternatives. Else each file's is inferred.")
  List<String> patterns = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "jsonl|parquet",
      description = "The format of the files under DIR. Else JSON Lines.")
  OutputLayout.Format format = OutputLayout.Format.JSONL;

  @Option(
      names = "--partition-by",
      paramLabel = "day|hour",
      description = "Put events in folders by their time in UTC: dt=2025-03-14/hour=08.")
  OutputLayout.@Nullable Partitioning partitioning;

  @Option(names = "--sort", description = "Merge the events of all inputs by time.")
  boolean sort;

  @Option(
      names = "--overwrite",
      description = "Replace the output and checkpoints of an earlier run.")
  boolean overwrite;

  @Option(
      names = "--follow",
      description =
          "Keep reading new lines, files and messages until Ctrl-C. With --out, the same command resumes.")
  boolean follow;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description = "The number of tasks. Else by the size of the input and the processors.")
  @Nullable Integer parallelism;

  @Option(
      names = "--dead-letters",
      paramLabel = "FILE|TOPIC",
      description =
          "Without --out: a file, in place of standard error. When --out is a topic: a topic, in"
              + " place of its name with -dead-letters.")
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
      names = "--engine",
      paramLabel = "auto|flink",
      description = "With flink, run on Flink even where no engine is needed.")
  Engine engine = Engine.AUTO;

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

  /** Refuses flags that do not go together. */
  void check() {
    boolean toTopic = out != null && Request.isTopic(out);
    require(!inputs.contains(""), "An input has an empty name");
    require(out == null || !out.isBlank(), "--out needs the name of a folder");
    require(
        out == null || toTopic || !out.contains("://"),
        "--out takes a local folder or kafka://HOST:PORT/TOPIC");
    require(parallelism == null || parallelism > 0, "--parallelism must be 1 or more");
    require(
        deadLetters == null || outFolder() == null,
        "--dead-letters is not for a folder as --out, which holds its own dead letters");
    require(
        deadLetters == null || toTopic || !(deadLetters.isBlank() || deadLetters.contains("://")),
        "Without --out, --dead-letters takes a local file");
    require(
        (checkpoints != null) == (toTopic && follow),
        checkpoints == null
            ? "--follow with a topic as --out needs --checkpoints DIR, to keep its position"
            : "--checkpoints is only for --follow with a topic as --out");
    require(
        outFolder() != null || (format == OutputLayout.Format.JSONL && partitioning == null),
        "--to parquet and --partition-by need a folder as --out");
    require(!sort || !follow, "--sort needs the end of the input, and --follow has none");
    require(
        !sort || !toTopic, "--sort is not for a topic as --out, whose partitions keep no order");
    for (String input : inputs) {
      if (follow && Spool.isStream(input)) {
        throw CommandFailure.usage(
            "--follow watches files, folders and topics, not "
                + Terminal.nameOf(input)
                + ". Without --follow and --out, its rows are passed on as they come.");
      }
    }
    if (toTopic) {
      require(!deadLetterTopic().equals(out), "--out and --dead-letters must be two topics");
      require(
          !inputs.contains(out) && !inputs.contains(deadLetterTopic()),
          "A topic cannot be both input and output");
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw CommandFailure.usage(otherwise);
    }
  }

  /** The address for dead letters, when the output is a topic. */
  String deadLetterTopic() {
    return deadLetters == null ? out + "-dead-letters" : deadLetters;
  }

  /** The file for dead letters, when the output is standard output. */
  @Nullable Path deadLetterFile() {
    return out == null && deadLetters != null ? Path.of(deadLetters) : null;
  }

  @Nullable Path outFolder() {
    return out == null || Request.isTopic(out) ? null : Path.of(out);
  }

  /** The files and folders that the run writes. */
  List<Path> written() {
    Path folder = outFolder();
    if (folder != null) {
      return FolderOutput.foldersIn(folder);
    }
    List<Path> files = new ArrayList<>(Stream.ofNullable(deadLetterFile()).toList());
    if (out == null) {
      files.addAll(StreamOutput.redirections());
    }
    return files;
  }

  /** Whether the run asks for something that only Flink does. */
  boolean needsFlink() {
    return engine == Engine.FLINK
        || (follow && out != null)
        || sort
        || partitioning != null
        || format == OutputLayout.Format.PARQUET
        || cluster != null
        || !flinkSettings.isEmpty()
        || (out != null && Request.isTopic(out))
        || inputs.stream().anyMatch(Request::isRemote);
  }

  OutputLayout layout() {
    return new OutputLayout(format, partitioning, sort);
  }

  FlinkFlags forFlink() {
    return new FlinkFlags(cluster, flinkSettings, readKafkaConfig());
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
}
