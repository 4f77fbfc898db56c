package dev.stampmill.integration.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkClusterIT {
  private static final List<String> LINES =
      IntStream.range(0, 20_000)
          .mapToObj(
              number ->
                  (number % 10 == 9 ? "no time" : Instant.ofEpochSecond(1_600_000_000L + number))
                      + " message "
                      + number)
          .toList();

  private static StandaloneCluster cluster;

  @BeforeAll
  static void startCluster(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path home)
      throws IOException {
    cluster = new StandaloneCluster(home);
    cluster.startMaster();
    cluster.startWorker();
  }

  @AfterAll
  static void stopCluster() throws IOException {
    cluster.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void theOutputIsCompleteThoughAWorkerIsKilled(
      String serializer, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
    Files.write(Files.createDirectory(folder.resolve("logs")).resolve("app.log"), LINES);
    Path log = folder.resolve("driver.log");
    cluster.startWorker();
    Process driver =
        cluster.submit(
            log,
            Map.of(
                "spark.serializer", "org.apache.spark.serializer." + serializer,
                "spark.sql.extensions", "dev.stampmill.spark.StampmillExtensions",
                "spark.stampmill.accelerate", "true",
                "spark.sql.files.maxPartitionBytes", "128k",
                "spark.sql.session.timeZone", "UTC",
                "spark.sql.shuffle.partitions", "2"),
            "--jars",
            System.getProperty("stampmill.jar"),
            "--class",
            "dev.stampmill.integration.spark.UserJob",
            System.getProperty("user.jar"),
            folder.toString());

    Path stalled = folder.resolve("stalled");
    await()
        .atMost(StandaloneCluster.PATIENCE)
        .failFast("The driver ended early; see " + log, () -> !driver.isAlive())
        .until(() -> Files.exists(stalled) && Files.readString(stalled).endsWith("\n"));
    cluster.killWorkerOf(Long.parseLong(Files.readString(stalled).strip()));

    assertThat(driver.waitFor(StandaloneCluster.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    assertThat(driver.exitValue()).as("The driver's status; see %s", log).isZero();
    assertThat(Files.readString(log)).contains("Lost executor");
    assertThat(Files.readString(folder.resolve("report")))
        .contains(
            "events=18000",
            "{NO_MATCH=2000}",
            "18000 18000 18000 18000 18000",
            "stampmill_accelerated(",
            "batched=18000",
            "StampmillBatches");
    assertThat(writtenLines(folder.resolve("out"))).isEqualTo(LINES.stream().sorted().toList());
  }

  @Test
  void aFollowedLogIsCompleteThoughTheDriverIsKilled(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
    Random random = new Random(14);
    RotatingLog log =
        new RotatingLog(Files.createDirectory(folder.resolve("logs")).resolve("app.log"), random);
    Path commits = Files.createDirectories(folder.resolve("checkpoint/commits"));
    for (int kill = 0; kill < 2; kill++) {
      int before = commits.toFile().list().length;
      Process driver = follow(folder, "local[2]");
      whileAlive(driver)
          .until(
              () -> {
                log.writeLine();
                return commits.toFile().list().length > before + 2;
              });
      for (int line = random.nextInt(60); line > 0; line--) {
        log.writeLine();
        Thread.sleep(10);
      }
      driver.destroyForcibly().waitFor();
    }
    log.writeLine();

    Process driver = follow(folder, cluster.master());
    try {
      whileAlive(driver)
          .ignoreExceptions()
          .untilAsserted(
              () ->
                  assertThat(writtenLines(folder.resolve("out")))
                      .isEqualTo(log.lines().stream().sorted().toList()));
    } finally {
      driver.destroyForcibly().waitFor();
    }
  }

  private static Process follow(Path folder, String master) throws IOException {
    return cluster.submit(
        Files.createTempFile(folder, "driver", ".log"),
        Map.of(
            "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
            "spark.sql.shuffle.partitions", "1"),
        "--master",
        master,
        "--jars",
        System.getProperty("stampmill.jar"),
        "--class",
        "dev.stampmill.integration.spark.FollowJob",
        System.getProperty("user.jar"),
        folder.toString());
  }

  private static ConditionFactory whileAlive(Process driver) {
    return await()
        .atMost(StandaloneCluster.PATIENCE)
        .pollInterval(Duration.ofMillis(50))
        .failFast("The driver ended early", () -> !driver.isAlive());
  }

  private static List<String> writtenLines(Path out) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String side : List.of("events", "dead-letters")) {
      try (Stream<Path> files = Files.walk(out.resolve(side), 2)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
          lines.addAll(Files.readAllLines(file));
        }
      }
    }
    return lines.stream()
        .map(json -> json.replaceAll(".*\"line\":\"(.*?)\".*", "$1"))
        .sorted()
        .toList();
  }
}
