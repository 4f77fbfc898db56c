package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Manual;
import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
import dev.stampmill.cli.normalize.output.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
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
      lines.addAll(Files.readAllLines(log));
    }
    assertThat(allLines(folder.resolve("out"))).isEqualTo(sorted(lines));
    // The five logs tell of the same few minutes, in three zones; the syslog has no year.
    assertThat(events(folder.resolve("out")))
        .allSatisfy(event -> assertThat((String) event.get("ts")).contains("-03-14T08:1"));
  }

  @Test
  @Tag("long")
  void followResumesAfterAKillAndAfterAStopWithNothingLostOrDoubled() throws Exception {
    Shell shell = Shell.withProjectIn(folder);
    Path logs = Files.createDirectory(folder.resolve("logs"));
    Path out = folder.resolve("out %20");
    String follow =
        "exec bin/stampmill normalize logs -o 'out %20' --follow -p "
            + PATTERN
            + " -D execution.checkpointing.interval=300ms";

    Files.write(logs.resolve("1.log"), lines(0, 1000));
    try (Shell.Started killed = shell.start(follow)) {
      await("the first file", () -> !killed.process().isAlive() || !allLines(out).isEmpty());
      killed.process().destroyForcibly().waitFor();
    }

    Files.write(logs.resolve("2.log"), lines(1000, 2000));
    try (Shell.Started stopped = shell.start(follow + " --parallelism 2")) {
      await("the second file", () -> !stopped.process().isAlive() || allLines(out).size() >= 2000);
      Files.write(logs.resolve("2.log"), List.of("late"), StandardOpenOption.APPEND);
      await(
          "a warning",
          () ->
              !stopped.process().isAlive()
                  || Files.readString(stopped.err()).contains("2.log has changed"));
      stopped.process().destroy();
      assertThat(stopped.await().succeeded().err()).contains("from the last checkpoint");
    }

    try (Shell.Started last = shell.start(follow)) {
      Files.write(logs.resolve("3.log"), lines(2000, 3000));
      await("the third file", () -> !last.process().isAlive() || allLines(out).size() >= 3000);
      last.process().destroy();
      Run run = last.await().succeeded();
      assertThat(run.out()).contains("3,000", "2,700");
    }
    assertThat(allLines(out)).isEqualTo(sorted(lines(0, 3000)));
  }
}
