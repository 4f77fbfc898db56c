package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.JsonRows;
import dev.stampmill.cli.normalize.output.Output;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import java.util.Map;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** One JSON object a message, on two topics. A run that follows writes in transactions. */
record TopicOutput(Topic events, Topic deadLetters, boolean follow) implements Output, Sinks {
  private static final Map<String, String> PRODUCER_DEFAULTS =
      Map.of(
          // The most that a broker allows unless it is told otherwise; Flink asks for an hour.
          ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, "900000",
          // A line of 1 MiB grows as JSON. The broker's own limit counts compressed bytes.
          ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Integer.toString(16 << 20),
          ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");

  /** Fails unless the brokers answer. They may make a missing topic on the first write. */
  @Override
  public void check(boolean overwrite) {
    events.ask("write", consumer -> consumer.partitionsFor(events.name()));
    deadLetters.ask("write", consumer -> consumer.partitionsFor(deadLetters.name()));
  }

  @Override
  public void clear() {
    // A topic is only ever appended to.
  }

  @Override
  public void write(LogStreams streams) {
    write(streams.events(), events, "events");
    write(streams.deadLetters(), deadLetters, "dead-letters");
  }

  private void write(DataStream<LogRecord> rows, Topic topic, String name) {
    KafkaSink<LogRecord> sink =
        KafkaSink.<LogRecord>builder()
            .setKafkaProducerConfig(topic.properties(PRODUCER_DEFAULTS))
            .setRecordSerializer(new Messages(topic.name()))
            .setDeliveryGuarantee(
                follow ? DeliveryGuarantee.EXACTLY_ONCE : DeliveryGuarantee.AT_LEAST_ONCE)
            .setTransactionalIdPrefix("stampmill-" + topic.name())
            .build();
    rows.sinkTo(sink).name(name).uid(name + "-topic");
  }

  @Override
  public void publish(boolean complete) {
    // The sinks have flushed or committed every message by the time the job ends.
  }

  @Override
  public String afterFailure() {
    return follow
        ? "The topics hold the rows up to the last checkpoint; the same command goes on from there."
        : "The topics may hold a part of the rows.";
  }

  @Override
  public String nameOf(RowKind kind) {
    return (kind == RowKind.EVENTS ? events : deadLetters).toString();
  }

  private static final class Messages implements KafkaRecordSerializationSchema<LogRecord> {
    private static final long serialVersionUID = 1L;

    private final String topic;
    private transient @Nullable JsonRows json;

    Messages(String topic) {
      this.topic = topic;
    }

    /** A message gets the time of its writing: with an old event's, retention would drop it. */
    @Override
    public ProducerRecord<byte[], byte[]> serialize(
        LogRecord row, KafkaSinkContext context, Long timestamp) {
      if (json == null) {
        json = new JsonRows();
      }
      json.write(row);
      return new ProducerRecord<>(topic, json.buffer().take());
    }
  }
}
