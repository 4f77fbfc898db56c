package dev.stampmill.cli.normalize;

import dev.stampmill.cli.CommandFailure;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs and flags of {@code stampmill normalize}, but for those that are options. */
final class NormalizeFlags {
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

  /** Refuses flags that do not go together. */
  void check() {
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

  boolean usesKafka() {
    return Topic.isAddress(out) || inputs.stream().anyMatch(Topic::isAddress);
  }

  Map<String, String> readKafkaConfig() {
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
