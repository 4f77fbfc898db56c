package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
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
  void followGoesOnThroughARotationAndEndsQuietly() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StopSignal stop = new StopSignal();
    Future<Integer> exitCode =
        start(InputStream.nullInputStream(), out, err, stop, log, "--follow");
    await("the first rows", () -> out.toString(UTF_8).contains("row 18"));

    Files.write(log, lines(20, 30), StandardOpenOption.APPEND);
    Files.move(log, folder.resolve("app.log.1"));
    Files.write(log, lines(30, 40));
    await("all rows", () -> (out.toString(UTF_8) + err.toString(UTF_8)).lines().count() >= 40);
    stop.request();

    assertThat(exitCode.get()).isEqualTo(130);
    assertThat(rows(out.toString(UTF_8) + err.toString(UTF_8)))
        .extracting("line")
        .containsExactlyInAnyOrderElementsOf(lines(0, 40));
  }

  @Test
  void eachLineOfASlowPipeComesOutBeforeTheNextGoesIn() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pipe pipe = Pipe.open();
    InputStream in = Channels.newInputStream(pipe.source());
    Future<Integer> exitCode =
        start(in, out, OutputStream.nullOutputStream(), new StopSignal(), "-");
    try (Pipe.SinkChannel writer = pipe.sink()) {
      for (String line : lines(0, 3)) {
        writer.write(UTF_8.encode(line + "\n"));
        await(line, () -> out.toString(UTF_8).contains(line));
      }
    }
    assertThat(exitCode.get()).isZero();
  }

  @Test
  void closedPipeIsNoFailureButAFullDiskIs() throws Exception {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Files.write(log, lines(0, 5));
    InputStream in = InputStream.nullInputStream();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(start(in, closed, err, new StopSignal(), log).get()).isZero();
    }
    assertThat(err.toString(UTF_8)).isEmpty();

    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            write(0);
          }
        };
    assertThat(start(in, full, err, new StopSignal(), log).get()).isOne();
    assertThat(err.toString(UTF_8)).contains("Cannot write standard output: No space left");
  }

  @Test
  void tooManyDeadLettersFail() {
    run(log, "-p", PATTERN, "--max-error-rate", 0.05).failed(1, "--max-error-rate");
  }

  private static Future<Integer> start(
      InputStream in, OutputStream out, OutputStream err, StopSignal stop, Object... arguments) {
    Terminal terminal = Terminal.of(in, out, err, false);
    String[] words =
        Stream.concat(Stream.of("normalize"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    return CompletableFuture.supplyAsync(
        () -> Stampmill.run(terminal, words, new NormalizeCommand(terminal, stop)),
        task -> new Thread(task).start());
  }

  private static List<Map<String, Object>> rows(String text) {
    return text.lines().map(Normalize::row).toList();
  }
}
