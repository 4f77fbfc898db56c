package dev.stampmill.flink.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.examples.ProjectFiles;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.table.api.CompiledPlan;
import org.apache.flink.table.api.PlanReference;
import org.apache.flink.table.api.TableEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Restores the compiled plans and savepoints that releases left in {@code restore}. To add one for
 * a new release, run this class with {@code -Dfixture=VERSION}.
 */
class RestoreTest {
  private static final Path FIXTURES = ProjectFiles.resolve("flink-udf/src/test/resources/restore");

  // Only row 1, which the savepoint has behind it, shows that the day comes first.
  private static final String JOB =
      """
      INSERT INTO days
      SELECT strftime(window_start, '%A'), r.best_pattern, r.total_rows, last_day
      FROM (SELECT window_start,
                   infer_pattern(IF(n = 1, '31/12/2021', '01/02/2021')) AS r,
                   MAX(dt_end_of(try_strptime_date(CAST(n AS STRING), '%s'), 'month')) AS last_day
            FROM TABLE(TUMBLE(TABLE numbers, DESCRIPTOR(ts), INTERVAL '1' DAY))
            GROUP BY window_start, window_end)
      """;

  @TempDir private Path output;

  static List<Path> fixtures() throws Exception {
    try (Stream<Path> folders = Files.list(FIXTURES)) {
      return folders.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aSavedJobGoesOnWhereItStopped(Path fixture) throws Exception {
    // A job that ignored the savepoint would start at row 2, and count one row too few.
    TableEnvironment tables = tables(2, 1000);
    tables.getConfig().set("execution.state-recovery.path", fixture.toUri().toString());

    tables.loadPlan(PlanReference.fromFile(fixture.resolve("plan.json"))).execute().await();

    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path file : files.toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    assertThat(lines).containsExactly("Thursday,\"%d/%m/%Y\",100,1970-01-31");
  }

  @Test
  @EnabledIfSystemProperty(named = "fixture", matches = ".+")
  void addAFixture(@TempDir Path savepoints) throws Exception {
    Path fixture = Files.createDirectories(FIXTURES.resolve(System.getProperty("fixture")));
    TableEnvironment tables = tables(1, 2);
    tables.getConfig().set("table.plan.compile.catalog-objects", "IDENTIFIER");
    CompiledPlan plan = tables.compilePlanSql(JOB);
    plan.writeToFile(fixture.resolve("plan.json"));

    JobClient job = plan.execute().getJobClient().orElseThrow();
    Thread.sleep(15_000);
    assertThat(job.getJobStatus().get()).isEqualTo(JobStatus.RUNNING);
    String savepoint =
        job.stopWithSavepoint(false, savepoints.toUri().toString(), SavepointFormatType.CANONICAL)
            .get();
    Files.copy(Path.of(URI.create(savepoint)).resolve("_metadata"), fixture.resolve("_metadata"));

    aSavedJobGoesOnWhereItStopped(fixture);
  }

  private TableEnvironment tables(int firstRow, int rowsPerSecond) {
    TableEnvironment tables = FunctionTables.create(RuntimeExecutionMode.STREAMING);
    tables.executeSql(
        """
        CREATE TABLE numbers (n INT, ts AS strptime(CAST(n AS STRING), '%%s'), WATERMARK FOR ts AS ts)
        WITH ('connector' = 'datagen', 'fields.n.kind' = 'sequence', 'fields.n.start' = '%d',
          'fields.n.end' = '100', 'rows-per-second' = '%d')
        """
            .formatted(firstRow, rowsPerSecond));
    tables.executeSql(
        """
        CREATE TABLE days (name STRING, best STRING, total BIGINT, last_day DATE)
        WITH ('connector' = 'filesystem', 'format' = 'csv', 'path' = '%s')
        """
            .formatted(output.toUri()));
    return tables;
  }
}
