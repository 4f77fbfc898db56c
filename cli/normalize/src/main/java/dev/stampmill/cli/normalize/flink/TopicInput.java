package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.flink.LogRecordType;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogMessageReader;
import dev.stampmill.logs.LogPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A Kafka topic, from its first message on. Each message is one row. */
final class TopicInput implements Input {
  private static final int SAMPLE_MESSAGES = 2000;

  private final Topic topic;
  private final boolean follow;
  private final List<TopicPartition> partitions;
  private final Messages messages;

  TopicInput(Topic topic, Request request) {
    this.topic = topic;
    follow = request.follow();
    partitions =
        topic.ask("read", consumer -> consumer.partitionsFor(topic.name())).stream()
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw CommandFailure.of("Cannot read " + topic + ": no such topic");
    }
    if (request.patterns().isEmpty() && request.options().get("time_field").isEmpty()) {
      messages = new Messages(request.config(), detect(request.config()));
    } else {
      request.config().requireForMessages();
      messages = new Messages(request.config(), null);
    }
  }

  private LogPlan detect(LogConfig config) {
    List<byte[]> sample = topic.ask("read", this::firstMessages);
    LogPlan plan = LogPlan.ofMessages(config, sample);
    Optional<String> problem =
        sample.isEmpty() ? Optional.of("it has no messages yet; give --pattern") : plan.problem();
    if (problem.isPresent()) {
      throw CommandFailure.of(
          "Cannot infer the pattern of " + topic + ": " + OptionFlags.inFlagWords(problem.get()));
    }
    return plan;
  }

  private List<byte[]> firstMessages(Consumer<byte[], byte[]> consumer) {
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    long deadline = System.nanoTime() + Topic.PATIENCE.toNanos();
    List<byte[]> sample = new ArrayList<>();
    while (sample.size() < SAMPLE_MESSAGES
        && System.nanoTime() - deadline < 0
        && ends.entrySet().stream()
            .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
      for (ConsumerRecord<byte[], byte[]> message : consumer.poll(Duration.ofMillis(200))) {
        if (message.value() != null) {
          sample.add(message.value());
        }
      }
    }
    return sample;
  }

  @Override
  public DataStream<LogRecord> read(StreamExecutionEnvironment job) {
    KafkaSourceBuilder<LogRecord> source =
        KafkaSource.<LogRecord>builder()
            .setProperties(
                topic.properties(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")))
            .setTopics(topic.name())
            .setStartingOffsets(OffsetsInitializer.earliest())
            .setDeserializer(messages);
    if (!follow) {
      source.setBounded(OffsetsInitializer.latest());
    }
    return job.fromSource(source.build(), WatermarkStrategy.noWatermarks(), topic.name())
        .uid("topic-" + topic.name());
  }

  @Override
  public int usefulParallelism() {
    return partitions.size();
  }

  /** A row's source is {@code TOPIC/PARTITION}, and its offset is the message's. */
  private static final class Messages implements KafkaRecordDeserializationSchema<LogRecord> {
    private static final long serialVersionUID = 1L;

    private final LogConfig config;
    private final @Nullable LogPlan plan;
    private transient @Nullable LogMessageReader reader;

    /** Without a plan, the config says how messages are read. */
    Messages(LogConfig config, @Nullable LogPlan plan) {
      this.plan = plan;
      this.config = config;
    }

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> message, Collector<LogRecord> rows) {
      if (reader == null) {
        reader = plan == null ? new LogMessageReader(config) : new LogMessageReader(plan);
      }
      String source = message.topic() + "/" + message.partition();
      LogRow row = reader.read(message.value(), source, message.offset(), message.timestamp());
      if (row != null) {
        rows.collect(row.toRecord());
      }
    }

    @Override
    public TypeInformation<LogRecord> getProducedType() {
      return LogRecordType.INSTANCE;
    }
  }
}
