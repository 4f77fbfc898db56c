package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run without {@code --out}. */
class FilterTest {
  @TempDir Path folder;
  private Path log;

  @BeforeEach
  void writeLog() throws IOException {
    log = Files.write(folder.resolve("app.log"), lines(0, 20));
  }

  @Test
  void bothStreamsHoldOnlyRowsWithAndWithoutFlink() {
    Run run = run(log).succeeded();
    assertThat(rows(run.out())).hasSize(18).allMatch(row -> row.containsKey("ts"));
    assertThat(rows(run.err()))
        .extracting("line")
        .containsExactly("no time row 9", "no time row 19");
    assertThat(run(log, "--engine", "flink")).isEqualTo(run);
  }

  @Test
  void standardInputIsInferredFrom() {
    byte[] input = "I [04/Mar/2025:17:08:09 +0100] up\n".getBytes(UTF_8);
    assertThat(rows(run(new StopSignal(), input, "-").succeeded().out()))
        .extracting("ts", "source")
        .containsExactly(tuple("2025-03-04T16:08:09Z", "stdin"));
  }

  @Test
  void fileOfDeadLettersLeavesStandardErrorToTheSummary() throws IOException {
    Path bad = folder.resolve("bad.jsonl");
    Run run = run(folder, "--dead-letters", bad).succeeded();
    assertThat(rows(Files.readString(bad))).hasSize(2);
    assertThat(run.err()).contains("18 in standard output", "2 in " + bad).doesNotContain("{");

    run(folder, "--dead-letters", bad).failed(2, "--overwrite");
    assertThat(run(folder, "--dead-letters", bad, "--overwrite").out()).isEqualTo(run.out());
    assertThat(rows(Files.readString(bad))).hasSize(2);
  }

  @Test
  void inputIsNeverTheFileOfDeadLetters() throws IOException {
    run(log, "--dead-letters", log, "--overwrite").failed(2, "both input and output");
    assertThat(Files.readAllLines(log)).hasSize(20);
  }

  @Test
  void warningsAreNotLostWithTheSummary() throws IOException {
    Files.writeString(log, "2021-03-04 05:06:07.250 up\n");
    assertThat(run(log, "-p", "%F %T").succeeded().err())
        .startsWith("stampmill: ")
        .contains("fraction");
  }

  @Test
  void tooManyDeadLettersFail() {
    run(log, "-p", PATTERN, "--max-error-rate", 0.05).failed(1, "--max-error-rate");
  }

  private static List<Map<String, Object>> rows(String text) {
    return text.lines().map(Normalize::row).toList();
  }
}
