package dev.stampmill.flink;

import static dev.stampmill.flink.LogFixtures.CLEAN;
import static dev.stampmill.flink.LogFixtures.append;
import static dev.stampmill.flink.LogFixtures.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code 'connector' = 'stampmill'}. */
@Timeout(180)
@SuppressWarnings("try") // Flink's close() declares Exception.
class LogConnectorTest {
  private static final String HOURLY_COUNTS =
      """
      SELECT COUNT(*) FROM TABLE(TUMBLE(TABLE events, DESCRIPTOR(ts), INTERVAL '1' HOUR))
      GROUP BY window_start, window_end
      """;

  @TempDir Path logs;
  private TableEnvironment tables = TestCluster.tables(RuntimeExecutionMode.STREAMING);

  private void create(String options) {
    tables.executeSql(
        """
        CREATE TABLE logs (ts TIMESTAMP_LTZ(3), line STRING, error_code STRING, WATERMARK FOR ts AS ts)
        WITH ('connector' = 'stampmill', 'path' = '%s', %s)
        """
            .formatted(logs, options));
    tables.executeSql("CREATE VIEW events AS SELECT * FROM logs WHERE error_code IS NULL");
  }

  /** Two servers' logs of six hours, each rotated every hour, and the oldest ones compressed. */
  private void saveRotatedLogs() throws Exception {
    for (String server : List.of("a", "b")) {
      for (int age = 0; age < 6; age++) {
        int start = (5 - age) * 3600;
        String text = numbered(server, start, start + 3600);
        Path file = logs.resolve(server + ".log" + (age == 0 ? "" : "." + age));
        file =
            age < 3 ? Files.writeString(file, text) : LogFixtures.gzip(Path.of(file + ".gz"), text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_700_000_000_000L + start * 1000L));
      }
    }
    tables
        .getConfig()
        .set("parallelism.default", "3")
        .set("pipeline.auto-watermark-interval", "1 ms");
  }

  @Test
  void windowsOverRotatedLogsDropNoRow() throws Exception {
    saveRotatedLogs();
    create("'pattern' = '%F %T'");
    assertThat(TestCluster.rows(tables, HOURLY_COUNTS)).hasSize(6).containsOnly(Row.of(7200L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'quiet_time' = 'PT0S'",
        "'scan.watermark.alignment.group' = 'logs', 'scan.watermark.alignment.max-drift' = '2 h',"
            + " 'scan.watermark.alignment.update-interval' = '50 ms', 'quiet_time' = 'PT0S'"
      })
  void followedWindowsDropNoRowAndCloseDespiteSilentFilesAndReaders(String options)
      throws Exception {
    saveRotatedLogs();
    create("'follow' = 'true', " + options);
    try (CloseableIterator<Row> windows = tables.executeSql(HOURLY_COUNTS).collect()) {
      List<Row> counts = new ArrayList<>();
      while (counts.size() < 5) {
        counts.add(windows.next());
      }
      // Only one of the twelve files goes on, under a new name.
      Files.move(logs.resolve("a.log"), logs.resolve("a.log.0"));
      append(logs.resolve("a.log"), numbered("a", 6 * 3600, 6 * 3600 + 2));
      counts.add(windows.next());
      assertThat(counts).containsOnly(Row.of(7200L));
    }
  }

  @Test
  void anUnreadableFileFailsTheQueryOrIsADeadLetter() throws Exception {
    Path cut = LogFixtures.gzip(logs.resolve("a.gz"), CLEAN);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 15));
    Files.writeString(logs.resolve("b.log"), CLEAN);
    tables = TestCluster.tables(RuntimeExecutionMode.BATCH);
    create("'pattern' = '%F %T'");

    assertThatThrownBy(() -> TestCluster.rows(tables, "SELECT line FROM logs"))
        .hasStackTraceContaining("Cannot read " + cut + ": the gzip data is cut off");
    assertThat(
            TestCluster.rows(
                tables, "SELECT error_code FROM logs /*+ OPTIONS('unreadable' = 'dead_letter') */"))
        .map(row -> row.getField(0))
        .containsExactlyInAnyOrder("UNREADABLE", null, "NO_MATCH", "INVALID_DATE", null);
  }

  @Test
  void theErrorRateIsThatOfAllFilesAndLeavesHeadersOut() throws Exception {
    Files.writeString(logs.resolve("a.csv"), "time,text\n2021-03-04 05:06:07,up\n");
    Files.writeString(logs.resolve("b.log"), numbered("b", 0, 8));
    Files.writeString(logs.resolve("c.log"), "no time\n");
    tables.getConfig().set("parallelism.default", "3");
    create("'max_error_rate' = '0.11'");

    assertThat(TestCluster.rows(tables, "SELECT line FROM logs")).hasSize(11);
    assertThatThrownBy(
            () ->
                TestCluster.rows(
                    tables, "SELECT line FROM logs /*+ OPTIONS('max_error_rate' = '0.1') */"))
        .hasStackTraceContaining("1 of 10 rows (10.0%) are dead letters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'follow' = 'yes'                | follow is true or false
          'zones' = 'UTC'                 | option "zones"
          'folow' = 'true'                | the nearest is follow
          'stampmill.zone' = 'UTC'        | Unsupported options
          'pattern' = '%F %I:%M'          | %p
          """)
  void mistakesAreRefusedAtPlanning(String options, String message) {
    assertThatThrownBy(() -> create(options))
        .isInstanceOf(ValidationException.class)
        .hasStackTraceContaining(message);
  }

  @Test
  void aMissingPathIsRefusedAtPlanning() {
    logs = logs.resolve("absent");
    create("'follow' = 'true'");
    assertThatThrownBy(() -> tables.explainSql("SELECT * FROM logs"))
        .hasStackTraceContaining("Cannot read " + logs + ": no such file or folder");
  }
}
