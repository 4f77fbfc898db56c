package dev.stampmill.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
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
