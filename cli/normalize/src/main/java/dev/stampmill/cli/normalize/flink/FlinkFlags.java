package dev.stampmill.cli.normalize.flink;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about Flink and Kafka.
 *
 * @param cluster the REST address of a session cluster, or null for one in this process
 * @param settings Flink's settings
 * @param kafka the settings of Kafka's clients
 */
public record FlinkFlags(
    @Nullable String cluster, Map<String, String> settings, Map<String, String> kafka) {}
