package dev.stampmill.logs;

import static dev.stampmill.logs.Logs.config;
import static dev.stampmill.logs.Logs.outcomes;
import static dev.stampmill.logs.Logs.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.log.LogRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogReaderTest {
  private static final String STAMP = "2021-03-04 05:06:07";
  private static final String TIME = "2021-03-04T05:06:07Z|";
  private static final LogConfig PLAIN = config("%F %T", "");
  private static final LogConfig MULTILINE = config("%F %T", "multiline=true");
  private static final int LIMIT = 1 << 20;

  @Test
  void aLaterDateNeverStandsInForAnImpossibleOne() throws IOException {
    LogRecord dead = read(PLAIN, "2021-02-30 05:06:07 retry at " + STAMP).get(0);
    assertThat(dead.ts()).isNull();
    assertThat(dead.errorCode()).isEqualTo(ErrorCode.INVALID_DATE);
    assertThat(dead.error().position()).isEqualTo(9);
  }

  @Test
  void aPatternMayHoldAlternatives() throws IOException {
    LogConfig three = LogConfig.of(List.of("%F %T || %d.%m.%Y %T", "%s"), Options.NONE);
    assertThat(read(three, STAMP + "\n04.03.2021 05:06:07\n1614834367"))
        .extracting(record -> record.ts() + "|")
        .containsExactly(TIME, TIME, TIME);
  }

  @Test
  void invalidTextKeepsItsBytes() throws IOException {
    byte[] latin = (STAMP + " café\n" + STAMP + " tea\n").getBytes(ISO_8859_1);
    List<LogRecord> records = read(PLAIN, latin);
    assertThat(outcomes(records))
        .containsExactly(TIME + STAMP + " caf\uFFFD", TIME + STAMP + " tea");
    assertThat(Base64.getDecoder().decode(records.get(0).rawBase64()))
        .isEqualTo((STAMP + " café").getBytes(ISO_8859_1));
    assertThat(records.get(1).rawBase64()).isNull();
  }

  @Test
  void anEventKeepsAllItsBytesIfOneLineIsInvalid() throws IOException {
    byte[] latin = (STAMP + " a\n  café").getBytes(ISO_8859_1);
    assertThat(Base64.getDecoder().decode(read(MULTILINE, latin).get(0).rawBase64()))
        .isEqualTo(latin);
  }

  @Test
  void halfACodeUnitAtTheEndIsKept() throws IOException {
    byte[] whole = ("\uFEFF" + STAMP + "\nx").getBytes(UTF_16LE);
    List<LogRecord> records = read(PLAIN, Arrays.copyOf(whole, whole.length - 1));
    assertThat(outcomes(records)).containsExactly(TIME + STAMP, "NO_MATCH|\uFFFD");
    assertThat(records.get(1).rawBase64()).isEqualTo("eA==");
  }

  @Test
  void sevenBitEncodingsAreStillDecoded() throws IOException {
    byte[] bytes = (STAMP + " 日本\n").getBytes(Charset.forName("ISO-2022-JP"));
    assertThat(outcomes(read(config("%F %T", "encoding=ISO-2022-JP"), bytes)))
        .containsExactly(TIME + STAMP + " 日本");
  }

  @Test
  void refusesAnEncodingWithOtherLineEnds() {
    assertThatThrownBy(() -> config("%F %T", "encoding=IBM037"))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("IBM037");
  }

  @ParameterizedTest
  @ValueSource(ints = {100_003, LIMIT, Integer.MAX_VALUE})
  void theLimitIsOneMebibyte(int splitSize) throws IOException {
    String fits = STAMP + " " + "x".repeat(LIMIT - 20);
    String over = STAMP + " x" + "€".repeat(LIMIT);
    byte[] bytes = (fits + "\r\n" + fits + "x\r" + over + "\n" + STAMP).getBytes(UTF_8);
    List<LogRecord> records = Logs.readInSplits(PLAIN, Logs.file(bytes), bytes.length, splitSize);

    assertThat(records)
        .extracting(LogRecord::errorCode)
        .containsExactly(null, ErrorCode.TOO_LONG, ErrorCode.TOO_LONG, null);
    assertThat(records)
        .extracting(LogRecord::offset)
        .containsExactly(0L, LIMIT + 2L, 2L * LIMIT + 4, bytes.length - 19L);
    assertThat(records.get(0).lineLength()).isEqualTo(LIMIT);
    assertThat(records.get(2).line()).isEqualTo(over.substring(0, 21 + (4096 - 21) / 3));
    assertThat(records.get(2).rawBase64()).isNull();
    assertThat(records.get(2).error().message()).contains(3 * LIMIT + 21 + " bytes");
  }

  @Test
  void aLineLargerThanAnyArrayIsNeverHeld() throws IOException {
    long length = 2_200_000_000L;
    InputStream endless =
        new InputStream() {
          private long left = length;

          @Override
          public int read() {
            throw new AssertionError("Reads are in blocks");
          }

          @Override
          public int read(byte[] into, int start, int wanted) {
            int count = (int) Math.min(wanted, left);
            if (left > length - 8L * LIMIT) {
              Arrays.fill(into, start, start + count, (byte) 'x');
            }
            left -= count;
            return count == 0 && wanted > 0 ? -1 : count;
          }
        };
    LogFile file = new LogFile("a.log", 0, offset -> endless);
    assertThat(
            Logs.drain(
                LogReader.open(LogPlan.detect(PLAIN, Logs.file(new byte[0])), file, 0, length)))
        .singleElement()
        .satisfies(dead -> assertThat(dead.error().message()).contains(length + " bytes"));
  }

  @ParameterizedTest
  @ValueSource(ints = {300_007, Integer.MAX_VALUE})
  void anOverLongEventIsOneDeadLetter(int splitSize) throws IOException {
    String trace = ("\n\tat " + "y".repeat(95)).repeat(11_000);
    byte[] bytes = (STAMP + trace + "\n" + STAMP + "\n next").getBytes(UTF_8);
    List<LogRecord> records =
        Logs.readInSplits(MULTILINE, Logs.file(bytes), bytes.length, splitSize);
    assertThat(outcomes(records))
        .containsExactly(
            "TOO_LONG|" + (STAMP + trace).substring(0, 4096), TIME + STAMP + "\n next");
    assertThat(records).extracting(LogRecord::lines).containsExactly(11_001, 2);
  }

  @Test
  void underPrefixADateInsideATraceStartsNoEvent() throws IOException {
    String event = STAMP + " failed\nCaused by: stale since 2020-01-01 00:00:00\n42 more";
    assertThat(outcomes(read(config("%F %T", "multiline=true; match=prefix"), event)))
        .containsExactly(TIME + event);
  }

  @Test
  void readsEveryMemberOfAGzip() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Logs.gzip((STAMP + " a\n").getBytes(UTF_8)));
    members.write(Logs.gzip((STAMP + " b\n").getBytes(UTF_8)));
    LogFile file = Logs.file(members.toByteArray(), 1);
    assertThat(Logs.drain(LogReader.open(PLAIN, file, 0, 1)))
        .extracting(LogRecord::offset)
        .containsExactly(0L, 22L);
  }

  @Test
  void aGzipCutAnywhereIsNamed() throws IOException {
    byte[] packed = Logs.gzip((STAMP + " a\n").repeat(2000).getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> read(PLAIN, cut))
          .isInstanceOf(LogReadException.class)
          .hasMessage("Cannot read a.log: the gzip data is cut off");
    }
    packed[packed.length - 6] ^= 1;
    assertThatThrownBy(() -> read(PLAIN, packed))
        .hasMessageStartingWith("Cannot read a.log: the gzip data is damaged");
  }

  @Test
  void whatIsNotTextIsNamed() throws IOException {
    byte[] noise = new byte[10_000];
    new Random(1).nextBytes(noise);
    for (byte[] binary : List.of(noise, Logs.gzip(noise))) {
      assertThatThrownBy(() -> read(PLAIN, binary))
          .hasMessage("Cannot read a.log: it is a binary file, not text");
    }
    assertThatThrownBy(() -> read(PLAIN, STAMP.getBytes(UTF_16LE)))
        .hasMessageEndingWith("set encoding to UTF-16LE");
  }

  @Test
  void holesAndColoursDoNotMakeALogBinary() throws IOException {
    String log = "\0".repeat(500) + STAMP + " \33[31ma\33[0m\n" + "\0".repeat(99) + STAMP + " b";
    assertThat(read(PLAIN, log)).hasSize(2).allMatch(LogRecord::isEvent);
  }

  @Test
  void readsLocalFilesAndNamesThoseThatItCannot(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("a.log"), "first\n" + STAMP);
    assertThat(outcomes(Logs.drain(LogReader.open(PLAIN, LogFile.of(log), 1, 99))))
        .containsExactly(TIME + STAMP);
    assertThatThrownBy(() -> LogFile.of(folder.resolve("b.log")))
        .hasMessage("Cannot read " + folder.resolve("b.log") + ": no such file");
    assertThatThrownBy(() -> LogReader.open(PLAIN, LogFile.of(folder), 0, 1))
        .hasMessageStartingWith("Cannot read " + folder + ": ");
  }

  @Test
  void theYearComesFromTheFileUnlessAnOptionGivesIt() throws IOException {
    String log = "Dec 31 23:59:59 a\nJan  1 00:00:00 b\n";
    List<LogRecord> records = read(config("%b %e %T", ""), log);
    assertThat(records)
        .extracting(record -> record.ts().toString())
        .containsExactly("2020-12-31T23:59:59Z", "2021-01-01T00:00:00Z");
    assertThat(notes(records))
        .singleElement()
        .asString()
        .contains("year from the file's modification time");

    for (String option : List.of("year=2005", "reference_time=2006-01-01T00:00:00Z")) {
      records = read(config("%b %e %T", option), log);
      assertThat(records.get(0).ts()).isEqualTo("2005-12-31T23:59:59Z");
      assertThat(notes(records).get(0)).contains(option.split("=", 2)[0] + " and the order");
    }
  }

  @Test
  void maxFutureCountsFromTheFile() throws IOException {
    List<LogRecord> records =
        read(config("%F %T", "max_future=PT1H"), "2021-01-10 00:59:00\n2021-01-10 01:01:00");
    assertThat(records)
        .extracting(LogRecord::errorCode)
        .containsExactly(null, ErrorCode.OUT_OF_BOUNDS);
    assertThat(notes(records).get(0)).contains("year from the timestamps");
  }

  @Test
  void aFileWithNoTimeTakesItsYearFromTheClock() throws IOException {
    Instant recently = Instant.now().minus(Duration.ofDays(1));
    String line = recently.atOffset(ZoneOffset.UTC).toString().substring(5);
    LogFile file = new LogFile("a.log", 0, Logs.file(line.getBytes(UTF_8)).opener());
    assertThat(Logs.drain(LogReader.open(config("%m-%dT%R", "ignore_rest=true"), file, 0, 1)))
        .singleElement()
        .extracting(record -> record.epochSecond() / 60)
        .isEqualTo(recently.getEpochSecond() / 60);
  }

  @Test
  void warnsOnceOfWhatThePatternLeavesUnread() throws IOException {
    assertThat(
            notes(
                read(PLAIN, (STAMP + " a\n" + STAMP + ",123 b\n" + STAMP + " CET c\n").repeat(2))))
        .filteredOn(note -> note.contains("warning"))
        .containsExactly(
            "a.log: warning: the pattern leaves a fraction of a second unread",
            "a.log: warning: the pattern leaves a zone name unread");
  }

  @Test
  void plainLinesKeepTheBlankOnes() throws IOException {
    byte[] bytes = ("\uFEFFa\r\n\r\n" + "b".repeat(LIMIT) + "\rc").getBytes(UTF_16LE);
    try (LogLines lines = LogLines.open("in", new ByteArrayInputStream(bytes), Options.NONE)) {
      assertThat(lines.next()).isEqualTo("a");
      assertThat(lines.next()).isEmpty();
      assertThat(lines.next()).isEqualTo("b".repeat(2048));
      assertThat(lines.tooLong()).isTrue();
      assertThat(lines.next()).isEqualTo("c");
      assertThat(lines.next()).isNull();
    }
  }

  private static List<String> notes(List<LogRecord> records) {
    return records.stream().flatMap(record -> record.notes().stream()).toList();
  }
}
