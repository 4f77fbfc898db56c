package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Manual;
import dev.stampmill.cli.normalize.output.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
}
