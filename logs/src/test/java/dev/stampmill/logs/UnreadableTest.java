package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** A log that cannot be read to its end gives what it has, and costs no other. */
class UnreadableTest {
  private static final LogConfig LENIENT =
      LogConfig.of(List.of(), Options.parse("unreadable=dead_letter"));
  private static final String LINE = "2021-03-04 05:06:07 up\n";
  private static final byte[] BINARY = {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0};

  @Test
  void aGzipCutAnywhereGivesItsRowsAndOneDeadLetter() throws IOException {
    String log =
        IntStream.range(0, 12)
            .mapToObj(i -> LINE + "\tat " + i * 7919 + "\n")
            .collect(Collectors.joining());
    byte[] packed = Logs.gzip(log.getBytes(UTF_8));
    LogConfig config = Logs.config("%F %T", "unreadable=dead_letter; multiline=true");
    for (int length = 3; length < packed.length; length++) {
      List<LogRecord> rows = Logs.read(config, Arrays.copyOf(packed, length));
      LogRecord last = rows.get(rows.size() - 1);
      assertThat(last.error().message()).isEqualTo("Cannot read a.log: the gzip data is cut off");
      assertThat(rows.subList(0, rows.size() - 1)).allMatch(LogRecord::isEvent);
      assertThat(log)
          .startsWith(rows.stream().map(LogRecord::line).collect(Collectors.joining("\n")));
      assertThat(log.substring((int) last.offset())).startsWith(last.line());
    }
  }

  @Test
  void aBinaryFileIsOneDeadLetterHoweverItIsSplit() throws IOException {
    assertThat(Logs.readInSplits(LENIENT, Logs.file(BINARY), BINARY.length, 3))
        .singleElement()
        .satisfies(dead -> assertThat(dead.error().message()).endsWith("a binary file, not text"));
  }

  @Test
  void aFileThatCannotBeOpenedIsADeadLetterButAnInterruptIsNot() throws IOException {
    LogFile denied =
        new LogFile(
            "a.log",
            1,
            offset -> {
              throw new AccessDeniedException("a.log");
            });
    assertThat(Logs.drain(LogReader.open(LENIENT, denied)))
        .singleElement()
        .satisfies(
            dead ->
                assertThat(dead.error().message())
                    .isEqualTo("Cannot read a.log: permission denied"));
    LogFile cancelled =
        new LogFile(
            "a.log",
            1,
            offset -> {
              throw new InterruptedIOException();
            });
    assertThatThrownBy(() -> LogReader.open(LENIENT, cancelled))
        .isInstanceOf(LogReadException.class);
  }

  @Test
  void eachFileOfAZipIsALogOfItsOwn() throws IOException {
    byte[] zip =
        zip(
            Map.entry("core", BINARY),
            Map.entry(
                "a.json", "{\"due\":\"2030-01-01T00:00:00Z\",\"ts\":1614834367}\n".getBytes(UTF_8)),
            Map.entry(
                "syslog.1.gz",
                Logs.gzip("Dec 31 23:00:00 a\nJan  1 01:00:00 b\n".getBytes(UTF_8))));
    LogPlan plan = LogPlan.detect(LENIENT, Logs.file(zip));
    List<LogRecord> rows = Logs.drain(LogReader.open(plan, Logs.file(zip), 0, zip.length));
    assertThat(rows)
        .extracting(
            row ->
                row.source()
                    + " "
                    + row.offset()
                    + " "
                    + (row.isEvent() ? row.ts() : row.errorCode()))
        .containsExactly(
            "a.log!/core 0 UNREADABLE",
            "a.log!/a.json 0 2021-03-04T05:06:07Z",
            "a.log!/syslog.1.gz 0 2018-12-31T23:00:00Z",
            "a.log!/syslog.1.gz 18 2019-01-01T01:00:00Z");
    SplitCheck.checkAgainst(rows, plan, Logs.file(zip), zip.length);
  }

  @Test
  void aZipCutAnywhereGivesOneDeadLetter() throws IOException {
    byte[] zip =
        zip(Map.entry("a", LINE.repeat(3).getBytes(UTF_8)), Map.entry("b", LINE.getBytes(UTF_8)));
    for (int length = 4; length < 148; length += 3) {
      LogFile file = Logs.file(Arrays.copyOf(zip, length));
      LogPlan plan = LogPlan.detect(LENIENT, file);
      List<LogRecord> rows = Logs.drain(LogReader.open(plan, file, 0, length));
      assertThat(rows)
          .as("cut at " + length)
          .filteredOn(LogRecord::isFault)
          .extracting(LogRecord::errorCode)
          .containsExactly(ErrorCode.UNREADABLE);
      SplitCheck.checkAgainst(rows, plan, file, length);
    }
  }

  @SafeVarargs
  private static byte[] zip(Map.Entry<String, byte[]>... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.parse("2019-01-02T00:00:00"));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
