package dev.stampmill.flink;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's small logs, of every format and codec, give the same rows through Flink. */
@Timeout(180)
class LogCasesTest {
  private static final Path CASES = Path.of("../logs/src/test/resources/log-cases");
  private static final Options OPTIONS = Options.parse("zone=Europe/Paris; unreadable=dead_letter");

  @TempDir static Path logs;
  private static final List<LogRecord> EXPECTED = new ArrayList<>();

  @BeforeAll
  static void readWithNoEngine() throws IOException {
    try (Stream<Path> cases = Files.list(CASES)) {
      for (Path original : cases.toList()) {
        String name = original.getFileName().toString();
        if (!name.startsWith(".") && !name.equals("manifest.jsonl")) {
          Path file = Files.copy(original, logs.resolve(name));
          Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2025-11-01T00:00:00Z")));
          try (LogReader reader = LogReader.open(LogConfig.of(List.of(), OPTIONS), file)) {
            reader.stream().forEach(EXPECTED::add);
          }
        }
      }
    }
    assertThat(EXPECTED.stream().map(LogRecord::source).collect(toSet())).hasSizeGreaterThan(70);
  }

  @Test
  void throughTheSourceInSmallSplits() throws Exception {
    List<LogRecord> rows =
        LogFixtures.withoutKryo(3, Map.of())
            .fromSource(
                LogSource.from(logs.toString()).options(OPTIONS).splitSize(700).build(),
                WatermarkStrategy.noWatermarks(),
                "logs")
            .executeAndCollect(2 * EXPECTED.size());
    assertThat(rows).containsExactlyInAnyOrderElementsOf(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'connector' = 'stampmill', 'unreadable' = 'dead_letter'",
        "'connector' = 'filesystem', 'format' = 'stampmill', 'stampmill.unreadable' = 'dead_letter'"
      })
  void throughATable(String connector) throws Exception {
    TableEnvironment tables = TestCluster.tables(RuntimeExecutionMode.STREAMING);
    tables.getConfig().set("parallelism.default", "2").set("table.local-time-zone", "Europe/Paris");
    tables.executeSql(
        """
        CREATE TABLE logs (ts TIMESTAMP_LTZ(9), line STRING, `source` STRING, `offset` BIGINT, error_code STRING)
        WITH (%s, 'path' = '%s')
        """
            .formatted(connector, logs));
    assertThat(TestCluster.rows(tables, "SELECT * FROM logs"))
        .containsExactlyInAnyOrderElementsOf(EXPECTED.stream().map(LogCasesTest::rowOf).toList());
  }

  private static Row rowOf(LogRecord record) {
    String code = record.isEvent() ? null : record.errorCode().name();
    return Row.of(record.ts(), record.line(), record.source(), record.offset(), code);
  }
}
