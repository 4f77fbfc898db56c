package dev.stampmill.flink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.flink.util.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real Kafka broker in KRaft mode, in this JVM, on loopback. */
public final class KafkaBroker implements AutoCloseable {
  private final Path folder;
  private final KafkaRaftServer server;
  private final String address;
  private final KafkaProducer<byte[], byte[]> producer;

  private KafkaBroker(Path folder, KafkaRaftServer server, String address) {
    this.folder = folder;
    this.server = server;
    this.address = address;
    producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", address, "linger.ms", "0"),
            new ByteArraySerializer(),
            new ByteArraySerializer());
  }

  public static KafkaBroker start() throws Exception {
    Path folder = Files.createTempDirectory("kafka");
    String broker;
    String controller;
    try (ServerSocket first = freePort();
        ServerSocket second = freePort()) {
      broker = "127.0.0.1:" + first.getLocalPort();
      controller = "127.0.0.1:" + second.getLocalPort();
    }
    Properties settings = new Properties();
    settings.put("node.id", "1");
    settings.put("process.roles", "broker,controller");
    settings.put("listeners", "PLAINTEXT://" + broker + ",CONTROLLER://" + controller);
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("log.dirs", folder.toString());
    settings.put("log.retention.ms", "-1");
    settings.put("log.cleaner.dedupe.buffer.size", "2097152");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("transaction.max.timeout.ms", "3600000");
    for (String one :
        List.of(
            "offsets.topic.replication.factor",
            "offsets.topic.num.partitions",
            "transaction.state.log.replication.factor",
            "transaction.state.log.min.isr",
            "transaction.state.log.num.partitions")) {
      settings.put(one, "1");
    }
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName("CONTROLLER")
        .setDirectories(List.of(folder.toString()))
        .setMetadataLogDirectory(folder.toString())
        .run();
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
    server.startup();
    return new KafkaBroker(folder, server, broker);
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  public String bootstrapServers() {
    return address;
  }

  public void createTopic(String topic, int partitions) throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1))).all().get();
    }
  }

  /** Sends messages, stamped with the present time. */
  public void send(String topic, String... messages) throws Exception {
    for (String message : messages) {
      send(topic, message.getBytes(UTF_8), Instant.now());
    }
  }

  /** Sends a message, or for null a tombstone, and waits until the broker has it. */
  public void send(String topic, byte[] message, Instant time) throws Exception {
    producer.send(new ProducerRecord<>(topic, null, time.toEpochMilli(), null, message)).get();
  }

  /** Waits up to a minute for so many committed messages, then returns all that the topic has. */
  public List<String> read(String topic, int atLeast) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", address, "isolation.level", "read_committed");
    try (KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(topic).stream()
              .map(partition -> new TopicPartition(topic, partition.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      List<String> messages = new ArrayList<>();
      Instant deadline = Instant.now().plusSeconds(60);
      while (Instant.now().isBefore(deadline)
          && (messages.size() < atLeast
              || consumer.endOffsets(partitions).entrySet().stream()
                  .anyMatch(end -> consumer.position(end.getKey()) < end.getValue()))) {
        consumer.poll(Duration.ofMillis(100)).forEach(record -> messages.add(record.value()));
      }
      return messages;
    }
  }

  @Override
  public void close() throws IOException {
    producer.close();
    server.shutdown();
    server.awaitShutdown();
    FileUtils.deleteDirectory(folder.toFile());
  }
}
