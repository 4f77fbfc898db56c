package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.flink.KafkaBroker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaTest {
  private static KafkaBroker broker;

  @TempDir Path folder;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = KafkaBroker.start();
  }

  @AfterAll
  static void stopBroker() throws IOException {
    broker.close();
  }

  @Test
  void topicGivesAnEventsTopicAndADeadLetterTopic() throws Exception {
    create(1, "raw", "clean", "clean-dead-letters");
    Instant sent = Instant.parse("2019-01-02T00:00:00Z");
    for (String message : List.of("Dec 31 23:59:58 up", " ", "Jan 32 00:00:01 down")) {
      broker.send("raw", message.getBytes(UTF_8), sent);
    }
    run(address("raw"), "--out", address("clean"), "-p", "%b %e %T").succeeded();
    assertThat(rows("clean", 1))
        .containsExactly(
            Map.of(
                "ts",
                "2018-12-31T23:59:58Z",
                "line",
                "Dec 31 23:59:58 up",
                "source",
                "raw/0",
                "offset",
                0));
    assertThat(rows("clean-dead-letters", 1))
        .extracting("line", "offset")
        .containsExactly(tuple("Jan 32 00:00:01 down", 2));
  }

  @Test
  void patternOfATopicIsInferredAndFilesMayJoinIt() throws Exception {
    create(2, "unknown");
    broker.send("unknown", "[25/Mar/2021:05:06:07 +0100] a", "[26/Mar/2021:05:06:08 +0100] b");
    create(1, "fields");
    broker.send("fields", "{\"due\":\"2030-01-01\",\"time\":\"2021-03-27T00:00:00Z\"}");
    Path log = Files.write(folder.resolve("app.log"), lines(0, 2));
    Run run =
        run(address("unknown"), address("fields"), log, "--out", folder.resolve("out")).succeeded();
    assertThat(run.out()).contains("unknown/", "inferred the pattern \"%d/%b/%Y");
    assertThat(events(folder.resolve("out")))
        .extracting("ts")
        .containsExactlyInAnyOrder(
            "2021-03-25T04:06:07Z",
            "2021-03-26T04:06:08Z",
            "2021-03-27T00:00:00Z",
            "2020-09-13T12:26:40Z",
            "2020-09-13T12:26:41Z");
  }

  @Test
  void followResumesWithNothingLostOrDoubled() throws Exception {
    create(2, "live", "good", "bad");
    Executor newThread = task -> new Thread(task).start();
    for (int round = 1; round <= 2; round++) {
      broker.send("live", lines(round * 50 - 50, round * 50).toArray(String[]::new));
      StopSignal stop = new StopSignal();
      CompletableFuture<Run> run =
          CompletableFuture.supplyAsync(
              () ->
                  run(
                      stop,
                      new byte[0],
                      address("live"),
                      "--out",
                      address("good"),
                      "--dead-letters",
                      address("bad"),
                      "-p",
                      PATTERN,
                      "--follow",
                      "--checkpoints",
                      folder,
                      "-Dexecution.checkpointing.interval=300ms"),
              newThread);
      broker.read("good", round * 45);
      broker.read("bad", round * 5);
      stop.request();
      run.get().succeeded();
    }
    assertThat(Stream.concat(rows("good", 90).stream(), rows("bad", 10).stream()))
        .extracting("line")
        .containsExactlyInAnyOrderElementsOf(lines(0, 100));
  }

  @Test
  void missingTopicAndSilentBrokerAreNamed() throws IOException {
    Path out = folder.resolve("out");
    run(address("absent"), "-o", out, "-p", PATTERN).failed(1, "absent: no such topic");
    Path hasty =
        Files.writeString(
            folder.resolve("client.properties"),
            "default.api.timeout.ms=300\nrequest.timeout.ms=300");
    try (ServerSocket silent =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      String topic = "kafka://127.0.0.1:" + silent.getLocalPort() + "/raw";
      run(topic, "-o", out, "--kafka-config", hasty).failed(1, topic, "no broker answers");
    }
    assertThat(out).doesNotExist();
  }

  private static void create(int partitions, String... topics) throws Exception {
    for (String topic : topics) {
      broker.createTopic(topic, partitions);
    }
  }

  private static String address(String topic) {
    return "kafka://" + broker.bootstrapServers() + "/" + topic;
  }

  private static List<Map<String, Object>> rows(String topic, int atLeast) {
    return broker.read(topic, atLeast).stream().map(Normalize::row).toList();
  }
}
