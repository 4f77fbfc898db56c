package dev.stampmill.integration.flink;

import static dev.stampmill.integration.flink.ProcessCluster.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.TableResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a cluster of separate JVMs, which get it as they would a user's. */
@Timeout(400)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FlinkClusterIT {
  private static final Path JAR = Path.of(System.getProperty("stampmill.jar")).normalize();
  private static final Path USER_JAR = Path.of(System.getProperty("user.jar"));
  private static final Instant START = Instant.parse("2021-03-04T00:00:00Z");
  private static final int FILES = 8;
  private static final int ROWS = 40_000;

  private static ProcessCluster cluster;

  @TempDir Path data;

  @BeforeAll
  static void startCluster(@TempDir Path home) throws IOException {
    cluster = new ProcessCluster(home);
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  private Configuration settings() {
    return Configuration.fromMap(
        Map.of(
            "execution.target", "remote",
            "execution.attached", "true",
            "rest.address", ProcessCluster.HOST,
            "rest.port", Integer.toString(cluster.restPort()),
            "parallelism.default", "2",
            "table.local-time-zone", "UTC",
            "execution.checkpointing.interval", "500 ms",
            "execution.checkpointing.dir", cluster.checkpointFolder().toUri().toString()));
  }

  private TableEnvironment withAddJar() {
    TableEnvironment tables = TableEnvironment.create(settings());
    tables.executeSql("ADD JAR '" + JAR + "'");
    tables.executeSql("ADD JAR '" + USER_JAR + "'");
    return declare(tables);
  }

  private TableEnvironment declare(TableEnvironment tables) {
    tables.executeSql("LOAD MODULE stampmill");
    tables.executeSql(
        "CREATE TEMPORARY FUNCTION slow_until AS 'dev.stampmill.integration.flink.SlowUntil'");
    // The watermark makes a statement set share one scan, so that slow_until holds back all of it.
    tables.executeSql(
        """
        CREATE TABLE logs (ts TIMESTAMP_LTZ(3), line STRING, error_code STRING, WATERMARK FOR ts AS ts) WITH (
          'connector' = 'filesystem', 'path' = '%s', 'format' = 'stampmill', 'stampmill.pattern' = '%%FT%%T%%z')
        """
            .formatted(data.resolve("logs")));
    for (String sink : List.of("events", "dead")) {
      tables.executeSql(
          "CREATE TABLE %s (a STRING, b STRING) WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'csv', 'csv.disable-quote-character' = 'true')"
              .formatted(sink, data.resolve(sink)));
    }
    return tables;
  }

  private static String line(int row) {
    return (row % 10 == 0 ? "broken" : START.plusSeconds(row)) + " #" + row;
  }

  private void writeLogs() throws IOException {
    Path logs = Files.createDirectory(data.resolve("logs"));
    for (int file = 0; file < FILES; file++) {
      Stream<Integer> rows = Stream.iterate(file, row -> row < ROWS, row -> row + FILES);
      Files.write(logs.resolve(file + ".log"), rows.map(FlinkClusterIT::line).toList());
    }
  }

  private List<String> committed(String folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Files.createDirectories(data.resolve(folder)))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines.stream().sorted().toList();
  }

  @Test
  void theJarHoldsOnlyOurClassesAndIsNotOnTheClassPath() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("dev/stampmill/DateTimePattern.class", "dev/stampmill/flink/LogSource.class")
          .allMatch(name -> name.startsWith("dev/stampmill/"));
    }
    assertThatThrownBy(() -> Class.forName("dev.stampmill.DateTimePattern"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void theOutputIsCompleteAfterATaskManagerIsKilled() throws Exception {
    writeLogs();
    Path hurry = data.resolve("hurry");
    TableResult job =
        withAddJar()
            .executeSql(
                """
                EXECUTE STATEMENT SET BEGIN
                  INSERT INTO events SELECT strftime(ts, '%%s'), slow_until(line, '%s') FROM logs WHERE error_code IS NULL;
                  INSERT INTO dead SELECT error_code, line FROM logs WHERE error_code IS NOT NULL;
                END
                """
                    .formatted(hurry));
    await().atMost(PATIENCE).until(() -> committed("events").size() > 300);
    cluster.replaceTaskManager();
    // Flink's SQL file sink commits when its input ends, without a checkpoint, so no restart may
    // follow that. The first restore may still go to the dead task manager; only a checkpoint after
    // it shows that every task runs again.
    JobID id = job.getJobClient().orElseThrow().getJobID();
    await().atMost(PATIENCE).until(() -> cluster.checkpoints(id, "restored") > 0);
    int completed = cluster.checkpoints(id, "completed");
    await().atMost(PATIENCE).until(() -> cluster.checkpoints(id, "completed") > completed);
    assertThat(committed("events").size()).isLessThan(ROWS / 2);
    assertThat(committed("dead").size()).isLessThan(ROWS / 20);
    Files.createFile(hurry);
    job.await();

    List<String> events = new ArrayList<>();
    List<String> dead = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      boolean broken = row % 10 == 0;
      (broken ? dead : events)
          .add((broken ? "NO_MATCH" : START.getEpochSecond() + row) + "," + line(row));
    }
    assertEachOnce(committed("events"), events);
    assertEachOnce(committed("dead"), dead);
  }

  /** Fails with counts, since a list of all the rows would hide what went wrong. */
  private static void assertEachOnce(List<String> written, List<String> expected) {
    Set<String> distinct = Set.copyOf(written);
    assertThat(expected.stream().filter(row -> !distinct.contains(row)).count())
        .as("rows lost")
        .isZero();
    assertThat(distinct.size()).as("distinct rows").isEqualTo(expected.size());
    assertThat(written.size() - distinct.size()).as("rows written twice").isZero();
  }

  /**
   * One or two loaders outlive their jobs: Java 17 keeps the one that last linked a record's equals
   * or hashCode (in {@code ObjectMethods}), and heap dumps show no strong path to the other. A
   * cache that pinned each job's would keep all six.
   */
  @Test
  @Order(1) // Counts from a cluster that has run nothing else.
  void cancelledJobsLeaveNoClassLoadersToPileUp() throws Exception {
    writeLogs();
    String query =
        """
        INSERT INTO events SELECT
          strftime(try_strptime(SUBSTR(slow_until(line, '%s'), 1, 20), '{auto}'), '%%c', 'locale=fr; zone=Europe/Paris'),
          strftime(dt_start_of(try_strptime(SUBSTR(line, 1, 20), '%%FT%%TZ'), 'month'), '%%F ' || line)
        FROM logs
        """
            .formatted(data.resolve("never"));
    TableEnvironment tables = withAddJar();
    for (int run = 0; run < 6; run++) {
      JobClient job = startAndAwaitRows(tables, query);
      if (run == 0) {
        assertThat(cluster.stampmillClassLoaders()).containsExactly(1L, 1L, 1L);
      }
      job.cancel().get();
      await().atMost(PATIENCE).until(() -> job.getJobStatus().get().isGloballyTerminalState());
    }
    await()
        .atMost(Duration.ofSeconds(45))
        .pollInterval(Duration.ofSeconds(3))
        .untilAsserted(
            () -> assertThat(cluster.stampmillClassLoaders()).allMatch(count -> count <= 3));
  }

  /** Waits for enough rows that each parser has learnt its layout. */
  private JobClient startAndAwaitRows(TableEnvironment tables, String query) throws IOException {
    int enough = committed("events").size() + 400;
    JobClient job = tables.executeSql(query).getJobClient().orElseThrow();
    await().atMost(PATIENCE).until(() -> committed("events").size() > enough);
    return job;
  }

  @Test
  void theNormalizeCommandRunsItsJobHere() throws Exception {
    writeLogs();
    Path output = data.resolve("command.txt");
    Process command =
        new ProcessBuilder(
                ProcessCluster.tool("java"),
                "-jar",
                System.getProperty("normalize.jar"),
                "normalize",
                data.resolve("logs").toString(),
                "--out=" + data.resolve("out"),
                "--parallelism=2",
                "--cluster=" + ProcessCluster.HOST + ":" + cluster.restPort())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(command.waitFor()).as(Files.readString(output)).isZero();
    } finally {
      command.destroyForcibly();
    }
    assertThat(Files.readString(output)).contains("inferred the pattern", "NO_MATCH");
    assertThat(committed("out/events")).hasSize(ROWS / 10 * 9).doesNotHaveDuplicates();
    assertThat(committed("out/events").get(0))
        .startsWith("{\"ts\":\"2021-03-04T00:00:01Z\",\"line\":\"" + line(1));
    assertThat(committed("out/dead-letters")).hasSize(ROWS / 10).doesNotHaveDuplicates();
  }

  @Test
  void aUsersParserReachesTheTaskManagersWithAddJar() throws Exception {
    assertReadsHex(withAddJar());
  }

  /** {@code flink run -C} does these two things with each URL. */
  @Test
  void aUsersParserReachesTheTaskManagersOnTheJobsClassPath() throws Exception {
    URL[] urls = {JAR.toUri().toURL(), USER_JAR.toUri().toURL()};
    Configuration settings =
        settings().set(PipelineOptions.CLASSPATHS, Stream.of(urls).map(URL::toString).toList());
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      EnvironmentSettings.Builder builder = EnvironmentSettings.newInstance();
      assertReadsHex(
          declare(
              TableEnvironment.create(
                  builder.withConfiguration(settings).withClassLoader(loader).build())));
    }
  }

  private void assertReadsHex(TableEnvironment tables) throws Exception {
    Files.writeString(Files.createDirectory(data.resolve("logs")).resolve("a"), "0x60406abf\n");
    tables
        .executeSql(
            "INSERT INTO events SELECT line, strftime(strptime(line, '{auto}'), '%F %T') FROM logs")
        .await();
    assertThat(committed("events")).containsExactly("0x60406abf,2021-03-04 05:06:07");
  }
}
