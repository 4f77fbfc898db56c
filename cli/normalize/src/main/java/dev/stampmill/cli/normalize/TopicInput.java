package dev.stampmill.cli.normalize;

import dev.stampmill.Options;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.flink.LogRecordType;
import dev.stampmill.internal.log.LogConfig;
import dev.stampmill.internal.log.LogMessageReader;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A Kafka topic, from its first message on. Each message is one row. */
final class TopicInput implements Input {

  private final Topic topic;
  private final boolean follow;
  private final List<TopicPartition> partitions;
  private final LogConfig config;
  private final List<String> notes;

  TopicInput(Topic topic, List<String> patterns, Options options, boolean follow) {
    this.topic = topic;
    this.follow = follow;
    if (!patterns.isEmpty()) {
      LogConfig.of(patterns, options).requireForMessages();
    }
    partitions =
        topic.ask("read", consumer -> consumer.partitionsFor(topic.name())).stream()
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw CommandFailure.of("Cannot read " + topic + ": no such topic");
    }
    List<String> chosen = patterns;
    notes = List.of();
    config = LogConfig.of(chosen, options);
    config.requireForMessages();
  }

  @Override
  public DataStream<LogRecord> read(StreamExecutionEnvironment job) {
    KafkaSourceBuilder<LogRecord> source =
        KafkaSource.<LogRecord>builder()
            .setProperties(
                topic.properties(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")))
            .setTopics(topic.name())
            .setStartingOffsets(OffsetsInitializer.earliest())
            .setDeserializer(new Messages(config));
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

  @Override
  public List<String> notes() {
    return notes;
  }

  /** A row's source is {@code TOPIC/PARTITION}, and its offset is the message's. */
  private static final class Messages implements KafkaRecordDeserializationSchema<LogRecord> {
    private static final long serialVersionUID = 1L;

    private final LogConfig config;
    private transient @Nullable LogMessageReader reader;

    Messages(LogConfig config) {
      this.config = config;
    }

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> message, Collector<LogRecord> rows) {
      if (reader == null) {
        reader = new LogMessageReader(config);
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
