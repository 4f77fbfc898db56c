package dev.stampmill.flink;

import static dev.stampmill.flink.LogFixtures.CLEAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.PlanReference;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table format on the filesystem connector, and the manual's SQL. */
@Timeout(180)
class LogFormatTest {
  private static final String PATTERN = "'stampmill.pattern' = '%F %T'";

  @TempDir Path data;
  private final TableEnvironment tables = TestCluster.tables(RuntimeExecutionMode.STREAMING);

  private void create(String name, String columns, Path path, String options) {
    tables.executeSql(
        "CREATE TABLE %s (%s) WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'stampmill', %s)"
            .formatted(name, columns, path, options));
  }

  private List<String> rows(String query) throws Exception {
    return TestCluster.rows(tables, query).stream().map(Row::toString).toList();
  }

  private void run(String sql) throws Exception {
    for (String statement : LogFixtures.statements(sql.replace("/data/", data + "/"))) {
      tables.executeSql(statement).await();
    }
  }

  @Test
  void everyWayToSaveALogGivesTheCleanResult() throws Exception {
    Path variants = Files.createDirectory(data.resolve("variants"));
    List<String> files = new ArrayList<>(LogFixtures.saveVariants(variants));
    Path western = Files.writeString(data.resolve("1252.log"), CLEAN, Charset.forName("cp1252"));
    files.add(western.toString());
    String columns = "`source` STRING, ts TIMESTAMP_LTZ(3), error_code STRING, line STRING";
    create("a", columns, variants, PATTERN);
    create("b", columns, western, PATTERN + ", 'stampmill.encoding' = 'windows-1252'");

    Map<Object, List<String>> rows =
        TestCluster.rows(tables, "SELECT * FROM a UNION ALL SELECT * FROM b").stream()
            .collect(
                groupingBy(row -> row.getField(0), mapping(LogFormatTest::describe, toList())));
    assertThat(rows).containsOnlyKeys(files);
    assertThat(rows.values()).containsOnly(LogFixtures.CLEAN_ROWS);
  }

  private static String describe(Row row) {
    return row.getField(row.getField("ts") == null ? "error_code" : "ts") + " " + row.getField(3);
  }

  @Test
  void theManualsRecipesRun() throws Exception {
    Path log = Files.createDirectory(data.resolve("logs")).resolve("a.log");
    Files.writeString(log, "banner\n" + CLEAN + "04.03.2021 05:08:00 other format\n");
    List<String> table = LogFixtures.recipe("A log as a table");
    run(table.get(0));
    assertThat(rows(LogFixtures.statements(table.get(1)).get(0)))
        .containsExactly("+I[2021-03-04T04:06, 1]", "+I[2021-03-04T04:07, 1]");

    String both = LogFixtures.recipe("Events and dead letters from one scan").get(0);
    run(both);
    String plan = rows(LogFixtures.statements(both).get(2).replace("EXECUTE", "EXPLAIN")).get(0);
    assertThat(plan.substring(plan.indexOf("Optimized Execution Plan")))
        .containsOnlyOnce("TableSourceScan");
    assertThat(LogFixtures.committed(data.resolve("events")))
        .hasSize(2)
        .contains(
            "{\"ts\":\"2021-03-04T04:06:07Z\",\"line\":\"2021-03-04 05:06:07 café “open”\",\"source\":\"%s\",\"offset\":7}"
                .formatted(log));
    assertThat(LogFixtures.committed(data.resolve("dead-letters")))
        .hasSize(4)
        .anyMatch(line -> line.contains("\"error_code\":\"INVALID_DATE\",\"error_position\":9"));

    run(LogFixtures.recipe("Replaying dead letters").get(0));
    assertThat(LogFixtures.committed(data.resolve("events")))
        .hasSize(3)
        .anyMatch(line -> line.startsWith("{\"ts\":\"2021-03-04T04:08:00Z\",\"line\":\"04.03."));
  }

  @Test
  void deadLettersLeaveTheWatermarkBeforeEveryEvent() throws Exception {
    Files.writeString(data.resolve("a"), "bad\n9999-02-30 00:00:00\n2021-03-04 05:06:07\nbad\n");
    create("a", "ts TIMESTAMP_LTZ(3), error_code STRING, WATERMARK FOR ts AS ts", data, PATTERN);
    assertThat(rows("SELECT ts, error_code FROM a"))
        .containsExactly(
            "+I[0001-01-01T00:00:00Z, NO_MATCH]",
            "+I[0001-01-01T00:00:00Z, INVALID_DATE]",
            "+I[2021-03-04T05:06:07Z, null]",
            "+I[0001-01-01T00:00:00Z, NO_MATCH]");
  }

  @Test
  void usesTheSessionsZoneTheFilesYearAndTheColumnsPrecision() throws Exception {
    Path file = data.resolve("a.log");
    Files.writeString(file, "Mar  4 05:06:07.123456789 é\n trace\n", ISO_8859_1);
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2019-06-01T00:00:00Z")));
    tables.getConfig().setLocalTimeZone(ZoneId.of("Asia/Kolkata"));
    create(
        "a",
        "raw_base64 STRING, name STRING METADATA FROM 'file.name', line STRING, ts TIMESTAMP_LTZ(4)",
        data,
        "'stampmill.pattern' = '%b %e %T%.f', 'stampmill.multiline' = 'true'");
    assertThat(rows("SELECT ts, name, raw_base64 FROM a"))
        .containsExactly(
            "+I[2019-03-03T23:36:07.123400Z, a.log, TWFyICA0IDA1OjA2OjA3LjEyMzQ1Njc4OSDpCiB0cmFjZQ==]");
  }

  @Test
  void aCompiledPlanTakesTheZoneOfTheSessionThatRunsIt() throws Exception {
    Path file = Files.writeString(data.resolve("a.log"), "bad\n1970-01-01 08:00:00\n");
    create(
        "a",
        "ts TIMESTAMP_LTZ(3), line STRING, error_code STRING, WATERMARK FOR ts AS ts",
        file,
        PATTERN);
    run(
        """
        LOAD MODULE stampmill;
        CREATE TABLE seconds (a STRING, b STRING)
          WITH ('connector' = 'filesystem', 'path' = '/data/seconds', 'format' = 'csv')\
        """);
    String plan =
        tables
            .compilePlanSql(
                """
                INSERT INTO seconds
                SELECT strftime(ts, '%s'), strftime(strptime(line, ARRAY['%F', '%F %T'], MAP['dst_gap', 'error']), '%s')
                FROM a WHERE error_code IS NULL
                """)
            .asJsonString();
    tables.getConfig().set("table.local-time-zone", "GMT+07:00");

    tables.executePlan(PlanReference.fromJsonString(plan)).await();

    assertThat(LogFixtures.committed(data.resolve("seconds"))).containsExactly("3600,3600");
  }

  @Test
  void partitionColumnsMayStandAmongTheFormats() throws Exception {
    for (String host : List.of("a", "b")) {
      Path folder = Files.createDirectory(data.resolve("host=" + host));
      LogFixtures.gzip(folder.resolve("app.log.gz"), "2021-03-04 05:06:07 " + host + "\n");
    }
    tables.executeSql(
        """
        CREATE TABLE a (line STRING, host STRING, ts TIMESTAMP_LTZ(3)) PARTITIONED BY (host)
        WITH ('connector' = 'filesystem', 'path' = '%s', 'format' = 'stampmill', %s)
        """
            .formatted(data, PATTERN));
    assertThat(rows("SELECT ts, host, line FROM a WHERE host > 'a'"))
        .containsExactly("+I[2021-03-04T05:06:07Z, b, 2021-03-04 05:06:07 b]");
  }

  @Test
  void withoutAPatternEachFileGetsItsOwn() throws Exception {
    Files.writeString(data.resolve("a.log"), "[25/Mar/2021:05:06:07 +0100] GET /\n");
    Files.writeString(data.resolve("b.log"), "2021-03-04 05:06:07,250 INFO up\n");
    Files.writeString(data.resolve("c.log"), "03/04/2021 05:06:07 which month?\n");
    create("a", "ts TIMESTAMP_LTZ(3), error_code STRING", data, "'stampmill.zone' = 'UTC'");
    assertThat(rows("SELECT * FROM a"))
        .containsExactlyInAnyOrder(
            "+I[2021-03-25T04:06:07Z, null]",
            "+I[2021-03-04T05:06:07.250Z, null]",
            "+I[null, AMBIGUOUS]");
  }

  @Test
  void aFileOverTheErrorRateFailsTheQuery() throws Exception {
    Files.writeString(data.resolve("a.log"), CLEAN);
    create("a", "line STRING", data, PATTERN + ", 'stampmill.max_error_rate' = '0.1'");
    assertThatThrownBy(() -> rows("SELECT COUNT(*) FROM a"))
        .hasStackTraceContaining("2 of 4 rows (50.0%) are dead letters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          level STRING                                | zone  | UTC  | no column "level"
          ts TIMESTAMP(3)                             | zone  | UTC  | must be TIMESTAMP_LTZ, not TIMESTAMP(3)
          error_code STRING NOT NULL                  | zone  | UTC  | must be STRING, not STRING NOT NULL
          ts TIMESTAMP_LTZ(3), WATERMARK FOR ts AS ts | zone  | UTC  | also needs the column error_code
          line STRING                                 | zones | UTC  | option "zones"
          line STRING                                 | zone  | Mars | "Mars"
          """)
  void mistakesAreRefusedAtPlanning(String columns, String key, String value, String message) {
    create("a", columns, data, PATTERN + ", 'stampmill." + key + "' = '" + value + "'");
    assertThatThrownBy(() -> tables.explainSql("SELECT * FROM a"))
        .isInstanceOf(ValidationException.class)
        .hasStackTraceContaining(message);
  }
}
