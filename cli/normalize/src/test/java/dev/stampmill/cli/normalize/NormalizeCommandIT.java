package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Manual;
import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
import dev.stampmill.cli.normalize.output.Folders;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, in processes of its own. */
class NormalizeCommandIT {
  @TempDir Path folder;

  @Test
  void manualIsTrueAndEveryExampleLineIsAccountedFor() throws Exception {
    Manual.checkExamplesOf("normalize", folder);

    List<String> lines = new ArrayList<>();
    for (Path log : Folders.list(Path.of("examples/logs"))) {
      try (InputStream stored = Files.newInputStream(log)) {
        InputStream text = log.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored;
        new String(text.readAllBytes(), UTF_8).lines().forEach(lines::add);
      }
    }
    assertThat(allLines(folder.resolve("out"))).isEqualTo(sorted(lines));
    // The logs tell of the same few minutes, in four zones; the syslog has no year.
    assertThat(events(folder.resolve("out")))
        .allSatisfy(event -> assertThat((String) event.get("ts")).contains("-03-14T08:1"));
  }

  @Test
  void filterLoadsNoClassOfFlinkAndEndsQuietly() throws Exception {
    Shell shell = Shell.withProjectIn(folder);
    Files.write(folder.resolve("app.log"), lines(0, 9));
    String logged = "JAVA_OPTS=-Xlog:class+load:file=loaded-%p bin/stampmill normalize ";

    Run head =
        shell.run("yes $(head -n 1 app.log) | " + logged + "- | head -n 1; exit ${PIPESTATUS[1]}");
    assertThat(head.succeeded().out()).hasLineCount(1);
    assertThat(head.err()).isEmpty();
    shell.run(logged + "app.log --out out").succeeded();
    assertThat(shell.run("cat loaded-*").out())
        .contains("FolderJob")
        .doesNotContain("org.apache.flink");

    shell
        .run("mkdir logs && cp app.log logs && bin/stampmill normalize logs >logs/rows")
        .succeeded();
    assertThat(Files.readAllLines(folder.resolve("logs/rows"))).hasSize(9);

    try (Shell.Started tail = shell.start("exec bin/stampmill normalize app.log --follow")) {
      await(
          "the rows",
          () -> !tail.process().isAlive() || Files.readAllLines(tail.out()).size() == 9);
      tail.process().destroy();
      assertThat(tail.await().failed(130, "").err()).isEmpty();
    }
  }
}
