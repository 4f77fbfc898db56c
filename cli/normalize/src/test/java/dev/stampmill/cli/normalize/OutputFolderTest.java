package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.output.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run may and may not do to the folder that it is given. */
class OutputFolderTest {
  @TempDir Path folder;
  private Path log;
  private Path out;
  private Path earlier;

  @BeforeEach
  void leaveTheOutputOfAnEarlierRun() throws IOException {
    log = Files.write(folder.resolve("app.log"), lines(0, 20));
    out = folder.resolve("out");
    earlier = Files.createDirectories(out.resolve("events")).resolve("part-7.jsonl");
    Files.writeString(earlier, "{\"line\":\"earlier\"}\n");
  }

  @Test
  void isNotReplacedWithoutTheFlag() throws IOException {
    run(log, "-o", out).failed(2, "--overwrite");
    run(log, "-o", out, "--follow").failed(2, "--overwrite");
    assertThat(Folders.list(out)).containsExactly(out.resolve("events"));
    assertThat(earlier).exists();
  }

  @Test
  void overwriteKeepsOtherFilesAndDoesNotReadTheOutputInsideItsInput() throws IOException {
    Path beside = Files.write(out.resolve("beside.log"), lines(20, 30));
    run(folder, "-o", out, "-p", PATTERN, "--overwrite").succeeded();
    assertThat(allLines(out)).isEqualTo(sorted(lines(0, 30)));
    assertThat(beside).exists();
  }

  @Test
  void overwriteRefusesToRemoveAnInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), earlier);
    for (Path input : new Path[] {earlier, earlier.getParent(), link}) {
      run(input, "-o", out, "--overwrite").failed(2, "both input and output");
    }
    assertThat(earlier).exists();
  }

  @Test
  void overwriteRefusesAFolderWithFilesThatItDidNotWrite() throws IOException {
    Path foreign = Files.writeString(out.resolve("events/wedding.jpg"), "");
    run(log, "-o", out, "--overwrite").failed(2, "wedding.jpg");
    assertThat(foreign).exists();
    assertThat(earlier).exists();
  }

  @Test
  void failedRunKeepsTheEarlierOutputAndSaysSo() throws IOException {
    Path binary = Files.write(folder.resolve("wtmp"), Normalize.BINARY);
    run(log, binary, "-o", out, "-p", PATTERN, "--overwrite", "--unreadable", "fail")
        .failed(1, "wtmp", "binary", "an earlier run");
    assertThat(allLines(out)).containsExactly("earlier");
  }

  @Test
  void placeThatCannotBeWrittenIsNamed() {
    run(log, "-o", log).failed(1, "Cannot write", "app.log", "not a folder");
    run(log, "-o", log.resolve("below")).failed(1, "Cannot write", "below");
  }

  @Test
  void twoRunsCannotShareAFolder() throws IOException {
    try (WorkFolder held = WorkFolder.in(out)) {
      run(log, "-o", out, "--overwrite").failed(1, "another run");
      assertThat(held.scratch()).exists();
    }
  }
}
