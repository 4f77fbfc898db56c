package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.support.Quoting;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * A Kafka topic, written {@code kafka://HOST:PORT/TOPIC}.
 *
 * @param settings the user's own client settings
 */
record Topic(String servers, String name, Map<String, String> settings) {
  static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final String SCHEME = Request.TOPIC_SCHEME;
  private static final Pattern ADDRESS =
      Pattern.compile(SCHEME + "([^/,]+:\\d+(?:,[^/,]+:\\d+)*)/([\\w.-]+)");

  static Topic parse(String address, Map<String, String> settings) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw CommandFailure.usage(
          "Write a topic as kafka://HOST:PORT/TOPIC, not as " + Quoting.quote(address));
    }
    return new Topic(parts.group(1), parts.group(2), settings);
  }

  /** The settings of a client: ours, unless the user has given another value. */
  Properties properties(Map<String, String> defaults) {
    Properties properties = new Properties();
    properties.putAll(defaults);
    properties.putAll(settings);
    properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, servers);
    return properties;
  }

  /** Asks the brokers now: a job would wait for minutes, and then blame a timeout. */
  <T> T ask(String action, Function<Consumer<byte[], byte[]>, T> question) {
    Properties properties =
        properties(
            Map.of(
                ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, Long.toString(PATIENCE.toMillis()),
                ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed",
                ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false"));
    properties.remove(ConsumerConfig.GROUP_ID_CONFIG); // Looking must not move a group's offsets.
    try (Consumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      return question.apply(consumer);
    } catch (TimeoutException silence) {
      throw CommandFailure.of(
          "Cannot " + action + " " + this + ": no broker answers there", silence);
    } catch (KafkaException failure) {
      throw CommandFailure.of(
          "Cannot " + action + " " + this + ": " + FlinkJob.describe(failure), failure);
    }
  }

  @Override
  public String toString() {
    return SCHEME + servers + "/" + name;
  }
}
