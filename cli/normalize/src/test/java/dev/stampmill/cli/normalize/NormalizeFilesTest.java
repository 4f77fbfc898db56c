package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.PATTERN;
import static dev.stampmill.cli.normalize.Normalize.allLines;
import static dev.stampmill.cli.normalize.Normalize.deadLetters;
import static dev.stampmill.cli.normalize.Normalize.events;
import static dev.stampmill.cli.normalize.Normalize.gzip;
import static dev.stampmill.cli.normalize.Normalize.lines;
import static dev.stampmill.cli.normalize.Normalize.run;
import static dev.stampmill.cli.normalize.Normalize.sorted;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the input. */
class NormalizeFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;
  private Path logs;
  private Path out;

  @BeforeEach
  void nameFolders() throws IOException {
    logs = Files.createDirectory(folder.resolve("my logs %20"));
    out = folder.resolve("the out %20#1");
  }

  @Test
  void writesEachLineToOneOfTwoOutputs() throws IOException {
    String awkward = "2021-03-04 05:06:07.250 \"q\" \\ \t\u001b[31m é😀";
    String bad = "2021-02-30 05:06:07.0 \u001b[2J since 2021-02-01 00:00:00.0";
    String text = "2021-03-04 05:06:07.000000008\n\n" + bad + "\n" + awkward;
    Path log = Files.writeString(logs.resolve("app.log"), text);

    Run run = run(log, "--out", out, "-p", "%F %T.%f || {clf}", "--zone", "+01:00").succeeded();

    assertThat(events(out))
        .containsExactly(
            Map.of(
                "ts",
                "2021-03-04T04:06:07.000000008Z",
                "line",
                text.substring(0, 29),
                "source",
                log.toString(),
                "offset",
                0),
            Map.of(
                "ts",
                "2021-03-04T04:06:07.250Z",
                "line",
                awkward,
                "source",
                log.toString(),
                "offset",
                text.indexOf(awkward)));
    assertThat(deadLetters(out))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.keySet())
                    .containsExactly(
                        "line",
                        "source",
                        "offset",
                        "error_code",
                        "error_position",
                        "error_message"))
        .extracting("line", "offset", "error_code", "error_position")
        .containsExactly(bad, 31, "INVALID_DATE", 9);
    assertThat(run.out()).contains("1 INVALID_DATE", "has no day 30").doesNotContain("\u001b");
    assertThat(Folders.list(out))
        .map(Folders::name)
        .containsExactly("_SUCCESS", "dead-letters", "events");
  }

  @Test
  void everySavedFormGivesTheCleanFilesRows() throws IOException {
    String clean = "2021-03-04T05:06:07Z café\n2021-03-04T05:06:08Z €5\n";
    Map<String, byte[]> forms =
        Map.of(
            "mark", ("\uFEFF" + clean).getBytes(UTF_8),
            "utf16", clean.getBytes(UTF_16),
            "crlf", clean.replace("\n", "\r\n").getBytes(UTF_8),
            "cr", clean.replace('\n', '\r').getBytes(UTF_8),
            "gaps", clean.replace("\n", "\n\n \n").getBytes(UTF_8),
            "unended", clean.strip().getBytes(UTF_8),
            "packed.gz", gzip(clean));
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      Files.write(logs.resolve(form.getKey()), form.getValue());
    }
    run(logs, "--out", out, "-p", PATTERN).succeeded();
    assertThat(deadLetters(out)).isEmpty();
    for (String name : forms.keySet()) {
      assertThat(events(out))
          .filteredOn(row -> row.get("source").equals(logs.resolve(name).toString()))
          .extracting("ts", "line")
          .containsExactly(
              tuple("2021-03-04T05:06:07Z", "2021-03-04T05:06:07Z café"),
              tuple("2021-03-04T05:06:08Z", "2021-03-04T05:06:08Z €5"));
    }
  }

  @Test
  void standardInputIsReadInTheNamedEncodingAndJoined() throws IOException {
    String event = "2021-03-04T05:06:07Z café failed\n\tat Kettle.boil";
    run(
            new StopSignal(),
            event.getBytes(WINDOWS),
            "--multiline",
            "-",
            "-o",
            out,
            "-p",
            PATTERN,
            "--encoding",
            "windows-1252")
        .succeeded();
    assertThat(events(out)).extracting("line", "source").containsExactly(tuple(event, "stdin"));
  }

  @Test
  void summaryWarnsOfWhatWasAssumedOrLeftUnread() throws IOException {
    byte[] line = "Dec 31 23:59:58.250 café".getBytes(WINDOWS);
    Path log = Files.write(logs.resolve("syslog"), line);
    Files.setLastModifiedTime(log, FileTime.from(Instant.parse("2019-01-02T00:00:00Z")));
    Run run = run(log, "-o", out, "-p", "%b %e %T").succeeded();
    assertThat(events(out))
        .extracting("ts", "raw_base64")
        .containsExactly(tuple("2018-12-31T23:59:58Z", Base64.getEncoder().encodeToString(line)));
    assertThat(run.out()).contains("modification time", "fraction", "--encoding");
  }

  @Test
  void summaryShowsAGapAndAWrongYear() throws IOException {
    List<String> lines = lines(0, 1800);
    lines.addAll(lines(5400, 6000));
    lines.set(7, "2002-09-13T12:26:47Z two digits swapped");
    assertThat(run(Files.write(logs.resolve("app.log"), lines), "-o", out).succeeded().out())
        .contains(
            "Events per 10 minutes, in UTC",
            "  2002-09-13 12:20    1 █\n",
            "  2002-09-13 12:30    0 none for 18 years\n",
            "  2020-09-13 12:30  540 " + "█".repeat(40),
            "  2020-09-13 13:00    0 none for 50 min\n");
  }

  @Test
  void globInParallelLosesAndDoublesNothing() throws IOException {
    Files.write(logs.resolve("a.log"), lines(0, 3000));
    Files.write(logs.resolve("b.log"), lines(3000, 5000));
    Files.write(logs.resolve("c.txt"), lines(5000, 5010));
    Run run =
        run(
            logs + "/*.log",
            logs.resolve("a.log"),
            "-o",
            out,
            "-p",
            PATTERN,
            "--parallelism",
            3,
            "--max-error-rate",
            0.2);
    assertThat(run.succeeded().out()).contains("5,000", "4,500", "500 NO_MATCH");
    assertThat(allLines(out)).isEqualTo(sorted(lines(0, 5000)));
  }

  @Test
  void overLongLineIsADeadLetterWithItsStart() throws IOException {
    String good = "2021-03-04T05:06:07Z ok";
    Path log =
        Files.write(logs.resolve("app.log"), List.of(good, good + "x".repeat(3 << 20), good));
    run(log, "-o", out, "-p", PATTERN).succeeded();
    assertThat(events(out)).hasSize(2);
    assertThat(deadLetters(out))
        .extracting("error_code", "offset")
        .containsExactly(tuple("TOO_LONG", 24));
    assertThat((String) deadLetters(out).get(0).get("line"))
        .startsWith(good)
        .hasSizeLessThan(1 << 20);
  }

  @Test
  void ambiguousFileIsNotGuessedAtAndNoLineParsedExitsOne() throws IOException {
    Path log =
        Files.write(
            logs.resolve("app.log"), List.of("04/03/2021 05:06:07 a", "04/03/2021 05:06:09 b"));
    Run run = run(log, "-o", out).failed(1, "No line");
    assertThat(run.out()).contains("2 AMBIGUOUS", "--date-order");
    assertThat(deadLetters(out)).extracting("error_code").containsExactly("AMBIGUOUS", "AMBIGUOUS");
    assertThat(out.resolve("_SUCCESS")).doesNotExist();
  }

  @Test
  void tooManyDeadLettersFailTheRunAndLeaveNothing() throws IOException {
    Path log = Files.write(logs.resolve("app.log"), lines(0, 50));
    run(log, "-o", out, "-p", PATTERN, "--max-error-rate", 0.05)
        .failed(1, "--max-error-rate", "Nothing was written");
    assertThat(out).doesNotExist();
  }

  @Test
  void badFilesCostNoOtherRowsAndExitOne() throws IOException {
    byte[] whole = gzip(String.join("\n", lines(0, 20_000)));
    Files.write(logs.resolve("a.log"), lines(0, 10));
    Files.write(logs.resolve("b.log.gz"), Arrays.copyOf(whole, whole.length / 2));
    Files.write(logs.resolve("wtmp"), Normalize.BINARY);

    Run run = run(logs, "-o", out, "--parallelism", 2).failed(1, "2 files", "UNREADABLE");

    assertThat(run.out()).contains("2 UNREADABLE", "b.log.gz");
    assertThat(events(out)).hasSizeGreaterThan(5000);
    assertThat(events(out)).filteredOn("source", logs.resolve("a.log").toString()).hasSize(9);
    assertThat(deadLetters(out))
        .filteredOn("error_code", "UNREADABLE")
        .extracting("source")
        .containsExactlyInAnyOrder(logs + "/b.log.gz", logs + "/wtmp");
    assertThat(out.resolve("_SUCCESS")).doesNotExist();
    run(logs).failed(1, "\"error_code\":\"UNREADABLE\"", "2 files");
  }

  @Test
  void headerIsNoFaultAndManyFilesShareOneNote() throws IOException {
    for (int file = 0; file < 300; file++) {
      Files.write(logs.resolve(file + ".csv"), List.of("id,time", "1,2021-03-04T05:06:07Z"));
    }
    Run run = run(logs, "-o", out, "--max-error-rate", 0.01).succeeded();
    assertThat(run.out()).contains("300 HEADER", "no fault", "\"time\"");
    assertThat(run.out().lines()).hasSizeLessThan(15);
    assertThat(events(out)).hasSize(300);
  }

  @Test
  void linkBackToAFolderDoublesNothing() throws IOException {
    Files.write(logs.resolve("a.log"), lines(0, 5));
    Files.createSymbolicLink(logs.resolve("current"), logs);
    Files.createSymbolicLink(logs.resolve("broken"), logs.resolve("absent"));
    run(logs, "-o", out).succeeded();
    assertThat(allLines(out)).isEqualTo(sorted(lines(0, 5)));
  }

  @Test
  void missingInputIsNamedBeforeAnythingIsWritten() {
    run("absent.log", "-o", out).failed(1, "absent.log", "no such file");
    run(logs + "/*.gz", "-o", out).failed(1, "*.gz", "no file matches");
    run(logs, "-o", out).failed(1, "my logs", "no files");
    assertThat(out).doesNotExist();
  }

  @Test
  void usageMistakesExitTwo() {
    run(logs, "-o", out, "--dead-letters", "bad.jsonl").failed(2, "--dead-letters");
    run(logs, "-o", out, "-p", "%F %K").failed(2, "%K");
    run(logs, "-o", out, "--parallelism", 0).failed(2, "--parallelism");
    run(logs, "-o", out, "--encoding", "klingon").failed(2, "klingon");
    run(logs, "-o", out, "--cluster", "nowhere").failed(2, "HOST:PORT");
    run("-", "-o", out, "--follow").failed(2, "--follow");
    run("kafka://127.0.0.1", "-o", out).failed(2, "kafka://HOST:PORT/TOPIC");
    run(logs, "-o", "kafka://127.0.0.1:1/events", "--follow").failed(2, "--checkpoints");
    assertThat(out).doesNotExist();
  }
}
