package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples and promises of docs/logs.md. */
class LogsManualTest {
  private static final Path EXAMPLES = Path.of("../examples/logs");

  @Test
  void eachBlockOfThePageIsInThisFile() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/dev/stampmill/logs/LogsManualTest.java"));
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/logs.md")))
            .results()
            .map(block -> block.group(1).replaceAll("\\s+", ""))
            .toList();
    assertThat(blocks).isNotEmpty().allMatch(source.replaceAll("\\s+", "")::contains);
  }

  @Test
  void readAFile() throws IOException {
    Path path = EXAMPLES.resolve("firewall.log.gz");

    LogConfig config = LogConfig.of(List.of(), Options.parse("zone=Europe/Paris; multiline=true"));
    LogSummary summary = new LogSummary();
    try (LogReader reader = LogReader.open(config, path)) {
      for (LogRow row = reader.next(); row != null; row = reader.next()) {
        summary.add(row); // row.ts(), row.line(), row.error()
      }
    }

    assertThat(summary.events()).isEqualTo(4);
    assertThat(summary.earliest()).contains(Instant.parse("2025-03-14T08:14:20Z"));
    assertThat(summary.notes().get(0))
        .contains("logfmt, field \"date,time\"", "zone from the field \"tz\"");
  }

  @Test
  void goOnFromAPosition() throws IOException {
    Path path = EXAMPLES.resolve("worker.jsonl");
    LogConfig config = LogConfig.of(List.of(), Options.parse("multiline=true"));
    List<LogRecord> rows = new ArrayList<>();

    LogFile file = LogFile.of(path);
    LogPlan plan = LogPlan.detect(config, file);
    String decided = plan.description(); // json, field "time", inferred the pattern …
    LogPosition position;
    try (LogReader reader = LogReader.tail(plan, file, LogPosition.START, Long.MAX_VALUE)) {
      reader.stream().forEach(rows::add); // all but a last row that may not be complete
      position = reader.position();
    }
    try (LogReader reader = LogReader.resume(plan, file, position, Long.MAX_VALUE)) {
      reader.stream().forEach(rows::add);
    }

    assertThat(decided).startsWith("json, field \"time\", inferred the pattern");
    assertThat(rows).extracting(LogRecord::line).isEqualTo(Files.readAllLines(path));
    assertThat(position.offset()).isEqualTo(rows.get(rows.size() - 1).offset());
  }

  /** The texts were written by 0.2.0, and checkpoints hold their like. */
  @Test
  void storedPlansAndPositionsStillRead() throws IOException {
    LogConfig config = LogConfig.of(List.of(), Options.NONE);
    LogFile file =
        Logs.file(
            "#GMT-Offset: +0100\n#Fields: c-ip time\n- 23:59:00\n- 00:01:00\n".getBytes(UTF_8));
    LogPlan plan =
        LogPlan.decode(
            config,
            "1:false:the+file%27s+modification+time::false:w3c::time%3A:%23GMT-Offset:::0:%25H%3A%25M%3A%25S%25.f:true::::DAY:1::0:2:2:false:true:false:");
    LogPosition position =
        LogPosition.decode(
            "1:49:1610233140:1610236740:%23Fields%3A+c-ip+time:%23GMT-Offset%3A+%2B0100:");
    assertThat(Logs.outcomes(Logs.drain(LogReader.resume(plan, file, position, Long.MAX_VALUE))))
        .containsExactly("2021-01-09T23:01:00Z|- 00:01:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "192.0.2.1 - - [14/Mar/2025:09:00:01 +0100] \"GET / HTTP/1.1\" 200 1",
        "Mar 14 09:00:01 web-01 sshd[41]: up",
        "{\"a\":{\"b\":[1]},\"time\":\"14\\/Mar\\/2025:09:00:01\",\"tz\":\"+01:00\"}",
        "date=2025-03-14 time=09:00:01 msg=\"a b\""
      })
  void anEventAllocatesNothing(String line) throws IOException {
    int rows = 20_000;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    LogFile file = Logs.file((line + "\n").repeat(2 * rows).getBytes(UTF_8));
    try (LogReader reader = LogReader.open(LogConfig.of(List.of(), Options.NONE), file)) {
      assertThat(reader.stream().limit(rows).filter(LogRecord::isEvent).count()).isEqualTo(rows);
      long before = threads.getCurrentThreadAllocatedBytes();
      while (reader.next() != null) {
        // Only the allocation counts.
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * rows);
    }
  }
}
