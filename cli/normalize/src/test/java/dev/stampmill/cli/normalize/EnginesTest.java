package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.deadLetters;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.gzip;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The run without an engine, held against the one on Flink. */
class EnginesTest {
  private static final byte[] INPUT = "2021-03-04T05:06:07Z piped\n".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void bothWriteTheSameRowsAndTheSameSummary() throws IOException {
    Path logs = Files.createDirectories(folder.resolve("logs/deep"));
    Files.write(logs.resolve("long.log"), lines(0, 30_000));
    Files.write(logs.resolve("packed"), gzip(String.join("\r\n", lines(0, 500))));
    Files.write(logs.resolve("wide.log"), lines(0, 50), UTF_16);
    Files.write(logs.resolve("latin.log"), List.of("2021-03-04 05:06:07 café"), ISO_8859_1);
    Files.write(logs.resolve("_hidden.log"), lines(0, 5));
    Files.createFile(logs.resolve("empty.log"));
    Files.write(logs.resolve("wtmp"), Normalize.BINARY);
    Path direct = folder.resolve("direct");
    Path flink = folder.resolve("flink");

    Run withoutEngine = normalize(direct, "auto");
    Run onFlink = normalize(flink, "flink");

    assertThat(events(direct)).hasSizeGreaterThan(27_000);
    assertThat(deadLetters(direct)).isNotEmpty();
    for (String kind : List.of("events", "dead-letters")) {
      assertThat(sortedText(direct.resolve(kind))).isEqualTo(sortedText(flink.resolve(kind)));
    }
    assertThat(Folders.list(direct).stream().map(Folders::name))
        .containsExactlyElementsOf(Folders.list(flink).stream().map(Folders::name).toList());
    assertThat(afterFirstLine(withoutEngine).replace(direct.toString(), flink.toString()))
        .isEqualTo(afterFirstLine(onFlink));
  }

  @Test
  void partsHoldTheRowsInOrderWithAnyNumberOfThreads() throws IOException {
    List<String> lines = lines(0, 60_000);
    Path log = Files.write(folder.resolve("app.log"), lines);
    for (int threads : new int[] {1, 5}) {
      Path out = folder.resolve("out" + threads);
      run(log, "-o", out, "--parallelism", threads).succeeded();
      assertThat(events(out).stream().map(row -> row.get("line")).toList())
          .isEqualTo(lines.stream().filter(line -> !line.startsWith("no time")).toList());
    }
    assertThat(Folders.list(folder.resolve("out1/events"))).hasSize(1);
    assertThat(Folders.list(folder.resolve("out5/events"))).hasSizeGreaterThan(10);
  }

  @Test
  void stoppedRunLeavesNothing() throws IOException {
    Path log = Files.write(folder.resolve("app.log"), lines(0, 100));
    StopSignal stop = new StopSignal();
    stop.request();
    run(stop, INPUT, log, "-o", folder.resolve("out")).failed(1, "Stopped", "Nothing was written");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Run normalize(Path out, String engine) {
    Object[] inputs = {"./examples//logs/", folder + "/lo*/**/*", "-"};
    Object[] flags = {"-o", out, "--engine", engine, "--parallelism", 3};
    return run(
            new StopSignal(), INPUT, Stream.concat(Stream.of(inputs), Stream.of(flags)).toArray())
        .failed(1, "wtmp could not be read");
  }

  private static List<String> sortedText(Path parts) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path part : Folders.list(parts)) {
      rows.addAll(Files.readAllLines(part));
    }
    return Normalize.sorted(rows);
  }

  /** The first line has the time taken, and which row is an example depends on the tasks. */
  private static String afterFirstLine(Run run) {
    return run.out().substring(run.out().indexOf('\n')).replaceAll(", such as .*\n.*", "");
  }
}
