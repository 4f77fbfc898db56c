package dev.stampmill.cli.normalize.flink;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternInference;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.flink.LogRecordType;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogMessageReader;
import java.time.Duration;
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
  private final LogConfig config;
  private final List<String> notes;

  TopicInput(Topic topic, List<String> patterns, Options options, boolean follow) {
    this.topic = topic;
    this.follow = follow;
    partitions =
        topic.ask("read", consumer -> consumer.partitionsFor(topic.name())).stream()
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw CommandFailure.of("Cannot read " + topic + ": no such topic");
    }
    if (patterns.isEmpty()) {
      String inferred = inferPattern(options);
      notes = List.of(topic.name() + ": inferred the pattern \"" + inferred + "\"");
      config = LogConfig.of(List.of(inferred), options);
    } else {
      notes = List.of();
      config = LogConfig.of(patterns, options);
    }
    config.requireForMessages();
  }

  private String inferPattern(Options options) {
    InferredPattern inferred = topic.ask("read", consumer -> inferFromStart(consumer, options));
    String pattern = inferred.pattern();
    String ambiguity = inferred.ambiguity();
    if (ambiguity == null && pattern != null) {
      return pattern;
    }
    String cause =
        ambiguity != null
            ? OptionFlags.inFlagWords(ambiguity)
            : "none of its first "
                + inferred.totalRows()
                + " messages has a timestamp; give --pattern";
    throw CommandFailure.of("Cannot infer the pattern of " + topic + ": " + cause);
  }

  private InferredPattern inferFromStart(Consumer<byte[], byte[]> consumer, Options options) {
    PatternInference inference = PatternInference.ofLines(options);
    // Any pattern will do to get a message's decoded text.
    LogMessageReader decoder = new LogMessageReader(LogConfig.of(List.of("%s"), options));
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    long deadline = System.nanoTime() + Topic.PATIENCE.toNanos();
    int sampled = 0;
    while (sampled < SAMPLE_MESSAGES
        && System.nanoTime() - deadline < 0
        && ends.entrySet().stream()
            .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
      for (ConsumerRecord<byte[], byte[]> message : consumer.poll(Duration.ofMillis(200))) {
        LogRow row =
            decoder.read(message.value(), topic.name(), message.offset(), message.timestamp());
        if (row != null) {
          inference.add(row.line());
          sampled++;
        }
      }
    }
    return inference.result();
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
