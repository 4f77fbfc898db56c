package dev.stampmill.cli.normalize.run;

import dev.stampmill.Options;
import dev.stampmill.logs.LogConfig;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run is to read, and how.
 *
 * @param inputs files, folders, globs, pipes and topics, each once
 * @param config the patterns and options, checked
 * @param written the files and folders that the run writes, and so must not read
 * @param parallelism the user's choice, if any
 */
public record Request(
    List<String> inputs,
    List<String> patterns,
    Options options,
    LogConfig config,
    List<Path> written,
    boolean follow,
    @Nullable Integer parallelism) {
  /** How the address of a Kafka topic starts. */
  public static final String TOPIC_SCHEME = "kafka://";

  public static boolean isTopic(String address) {
    return address.startsWith(TOPIC_SCHEME);
  }

  /** Whether an input is a topic, or on a file system that only Flink can reach. */
  public static boolean isRemote(String input) {
    return input.contains(":/") && input.matches("(?s)(?!file:)[A-Za-z][A-Za-z0-9+.-]*:/.*");
  }
}
