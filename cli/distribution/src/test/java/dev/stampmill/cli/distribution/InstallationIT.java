package dev.stampmill.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get the command, each in a path with a blank and called through a link. */
class InstallationIT {
  private static final String VERSION = System.getProperty("stampmill.version");
  private static final Path PROJECT = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void archiveRunsEveryCommandWithoutBuilding() throws Exception {
    Shell shell = new Shell(folder);
    Path archive = PROJECT.resolve("cli/distribution/target/stampmill-" + VERSION + ".tar.gz");
    shell
        .run("mkdir 'my tools' && tar -xzf '" + archive + "' -C 'my tools' --strip-components 1")
        .succeeded();
    shell.run("ln -s 'my tools/bin/stampmill' link").succeeded();

    assertThat(shell.run("./link --version"))
        .isEqualTo(new Run(0, "stampmill " + VERSION + "\n", ""));
    assertThat(shell.run("./link normalize 'my tools/examples/logs' --out out").succeeded().err())
        .isEmpty();
    assertThat(folder.resolve("out/events/part-0.jsonl")).isNotEmptyFile();
    assertThat(
            shell.run(
                "./link sql --format json \"SELECT strptime_date('4 Mar 21', '%d %b %y') AS d\""))
        .isEqualTo(new Run(0, "{\"d\":\"2021-03-04\"}\n", ""));
    checkThatSparkReadsTheParquet(shell);
    checkThatLaterRunsStartFromTheClassCache(shell);
  }

  private void checkThatSparkReadsTheParquet(Shell shell) throws Exception {
    Files.writeString(folder.resolve("app.log"), "2021-03-04T00:30:00.25+01:00 up\nno time\n");
    shell.run("./link normalize app.log --out lake --to parquet --partition-by hour").succeeded();
    Files.writeString(
        folder.resolve("read.sql"),
        """
        SELECT typeof(ts) AS type, ts, dt, hour, line FROM parquet.`lake/events`;
        SELECT error_code, offset FROM parquet.`lake/dead-letters`;
        """);
    assertThat(shell.run("./link sql -f read.sql --format csv --zone Asia/Tokyo").out().lines())
        .containsExactly(
            "type,ts,dt,hour,line",
            "timestamp,2021-03-04T08:30:00.250000+09:00,2021-03-03,23,2021-03-04T00:30:00.25+01:00 up",
            "error_code,offset",
            "NO_MATCH,32");
  }

  private static void checkThatLaterRunsStartFromTheClassCache(Shell shell) throws Exception {
    // Java 17 archives no class of a jar whose path has a blank; such a run is only slower.
    shell.run("mv 'my tools' tools").succeeded();
    String normalize = "STAMPMILL_CLASS_CACHE=on tools/bin/stampmill normalize app.log";
    Run first = shell.run(normalize).succeeded();
    assertThat(shell.run("JAVA_OPTS=-Xlog:class+load:file=loaded " + normalize)).isEqualTo(first);
    assertThat(shell.run("grep NormalizeCommand.source loaded").out()).contains("shared objects");
  }

  @Test
  void freshSourcesAreBuiltOnceThoughTwoCommandsStartTogether() throws Exception {
    Shell shell = new Shell(folder);
    shell
        .run(
            "mkdir 'my clone' && tar -C '"
                + PROJECT
                + "' --exclude target --exclude .git -cf - . | tar -xf - -C 'my clone'")
        .succeeded();
    shell.run("ln -s 'my clone/bin/stampmill' link").succeeded();

    String normalize = "./link normalize 'my clone/examples/logs' --out ";
    try (Shell.Started first = shell.start(normalize + "one");
        Shell.Started second = shell.start(normalize + "two")) {
      String progress = first.await().succeeded().err() + second.await().succeeded().err();
      assertThat(progress)
          .containsOnlyOnce("stampmill: building")
          .contains("waiting for the build");
    }
    assertThat(folder.resolve("my clone/spark-udf/target")).doesNotExist();
    assertThat(shell.run("./link parse %F 2021-03-04"))
        .isEqualTo(new Run(0, "2021-03-04T00:00:00Z\n", ""));

    shell
        .run(
            "echo broken >>'my clone/cli/base/src/main/java/dev/stampmill/cli/Caret.java'; ./link -V")
        .failed(1, "Caret.java", "the build failed");
  }
}
