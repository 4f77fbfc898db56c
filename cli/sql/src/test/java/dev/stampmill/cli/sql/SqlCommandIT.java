package dev.stampmill.cli.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Manual;
import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlCommandIT {
  @TempDir Path folder;

  @Test
  void manualIsTrueAndItsExampleWritesParquetAndDeadLetters() throws Exception {
    Manual.checkExamplesOf("sql", folder);
    assertThat(folder.resolve("out/orders/parquet")).isDirectoryContaining("glob:**.parquet");
    assertThat(folder.resolve("out/orders/dead-letters")).isDirectoryContaining("glob:**.json");
    assertThat(folder.resolve("spark-warehouse")).doesNotExist();
  }

  @Test
  void scriptRunsUntilABadRowWhoseMessageIsAllThatIsShown() throws Exception {
    Files.writeString(
        folder.resolve("script.sql"),
        """
        \uFEFFSELECT strptime('2021-03-04 05:06:07.000008', '%F %T.%f') AS ts, '${who}' AS `a,b`;
        SELECT strptime(concat('2021-02-', id), '%F') AS bad FROM range(30, 31);
        SELECT 'never';
        """);
    Run run =
        Shell.withProjectIn(folder)
            .run(
                "bin/stampmill sql -f - --format csv --zone Asia/Tokyo -D 'who=x \"y\"' <script.sql");
    assertThat(run.out().lines())
        .containsExactly("ts,\"a,b\"", "2021-03-04T05:06:07.000008+09:00,\"x \"\"y\"\"\"", "bad");
    assertThat(run.failed(1, "line 2", "February 2021 has no day 30").err()).hasLineCount(1);
  }

  @Test
  void needsExactlyOneSourceOfSql() throws Exception {
    Shell shell = Shell.withProjectIn(folder);
    shell.run("bin/stampmill sql").failed(2, "-f FILE");
    shell.run("bin/stampmill sql -f absent.sql").failed(1, "absent.sql", "no such file");
  }
}
