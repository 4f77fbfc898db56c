package dev.stampmill.logs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** However a log is stored and cut, its records are those of one sequential read. */
class LogSplitPropertyTest {
  private static final String NO_TIMESTAMP = "NO_MATCH";
  private static final String BLANK = "";

  /** A line, and what it gives when it stands alone. */
  record Line(String text, String outcome, String end) {}

  record Log(List<Line> lines, String encoding, boolean marked, boolean gzip, boolean multiline) {
    Charset charset() {
      return Charset.forName(encoding);
    }

    byte[] mark() {
      return marked && encoding.startsWith("UTF") ? "\uFEFF".getBytes(charset()) : new byte[0];
    }

    LogConfig config() {
      String named = mark().length > 0 ? "KOI8-R" : encoding;
      return Logs.config("%F %T", "multiline=" + multiline + "; encoding=" + named);
    }

    byte[] bytes() throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(mark());
      for (Line line : lines) {
        out.write((line.text + line.end).getBytes(charset()));
      }
      return gzip ? Logs.gzip(out.toByteArray()) : out.toByteArray();
    }

    /** Works the records out from the lines as they were generated, without reading anything. */
    List<String> expected() {
      List<String> records = new ArrayList<>();
      long offset = mark().length;
      boolean joinable = false;
      for (Line line : lines) {
        String text = new String(line.text.getBytes(charset()), charset());
        if (joinable && line.outcome.equals(NO_TIMESTAMP)) {
          records.add(records.remove(records.size() - 1) + "\n" + text);
        } else if (!line.outcome.equals(BLANK)) {
          records.add(offset + "|" + line.outcome + "|" + text);
          joinable = multiline && !line.outcome.equals(NO_TIMESTAMP);
        }
        offset += (line.text + line.end).getBytes(charset()).length;
      }
      return records;
    }
  }

  @Provide
  Arbitrary<Log> logs() {
    // In UTF-16 and UTF-32, U+0A0D, U+0D0A and U+010A hold the bytes of CR and LF.
    Arbitrary<String> words =
        Arbitraries.of("x", " ", "\t", "é", "表", "\u0A0D", "\u0D0A", "\u010A", "😀", " at a.b.Main")
            .list()
            .ofMaxSize(6)
            .map(parts -> String.join("", parts));
    Arbitrary<Line> line =
        Combinators.combine(
                Arbitraries.integers().between(0, 5), words, Arbitraries.of("\n", "\r\n", "\r"))
            .as(LogSplitPropertyTest::line);
    Arbitrary<Boolean> flag = Arbitraries.of(false, true);
    return Combinators.combine(
            line.list().ofMaxSize(12),
            Arbitraries.of(
                "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "Shift_JIS"),
            flag,
            Arbitraries.of(false, false, true),
            flag,
            flag)
        .as(
            (lines, encoding, marked, gzip, multiline, lastEnd) ->
                new Log(
                    lastEnd ? lines : withoutLastEnd(lines), encoding, marked, gzip, multiline));
  }

  private static Line line(int kind, String words, String end) {
    return switch (kind) {
      case 0 -> new Line("2021-03-04 05:06:07 #" + words, "2021-03-04T05:06:07Z", end);
      case 1 -> new Line(words + "[1999-12-31 23:59:59]", "1999-12-31T23:59:59Z", end);
      case 2 -> new Line("2021-02-30 05:06:07 #" + words, "INVALID_DATE", end);
      case 3 -> new Line(words.isBlank() ? words : "", BLANK, end);
      default -> new Line(words + "!", NO_TIMESTAMP, end);
    };
  }

  private static List<Line> withoutLastEnd(List<Line> lines) {
    List<Line> changed = new ArrayList<>(lines);
    if (!changed.isEmpty()) {
      Line last = changed.remove(changed.size() - 1);
      changed.add(new Line(last.text, last.outcome, ""));
    }
    return changed;
  }

  @Property(tries = 300, seed = "1")
  void splitsGiveTheRecordsOfOneRead(
      @ForAll("logs") Log log,
      @ForAll @IntRange(min = 1, max = 150) int splitSize,
      @ForAll @IntRange(min = 1, max = 100) int largestRead)
      throws IOException {
    byte[] bytes = log.bytes();
    List<LogRecord> sequential = Logs.read(log.config(), bytes);

    assertThat(sequential.stream().map(r -> r.offset() + "|" + Logs.outcomes(List.of(r)).get(0)))
        .containsExactlyElementsOf(log.expected());
    assertThat(
            Logs.readInSplits(log.config(), Logs.file(bytes, largestRead), bytes.length, splitSize))
        .isEqualTo(sequential);
  }

  @Property(tries = 100, seed = "2")
  void resumingAfterEveryRowLosesAndDoublesNothing(
      @ForAll("logs") Log log, @ForAll @IntRange(min = 5, max = 300) int splitSize)
      throws IOException {
    byte[] bytes = log.bytes();
    LogFile file = Logs.file(bytes);
    List<LogRecord> records = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += splitSize) {
      int end = Math.min(bytes.length, start + splitSize);
      LogReader reader = LogReader.open(log.config(), file, start, end);
      for (LogRow row = reader.next(); row != null; row = reader.next()) {
        records.add(row.toRecord());
        reader.close();
        reader = LogReader.resume(log.config(), file, reader.offset(), end);
      }
      reader.close();
    }
    assertThat(records).isEqualTo(Logs.read(log.config(), bytes));
  }

  @Property(tries = 100, seed = "3")
  void brokenTextIsCutTheSameWay(
      @ForAll("logs") Log log,
      @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 10_000) Integer> places,
      @ForAll @IntRange(min = 1, max = 90) int splitSize)
      throws IOException {
    byte[] sound = new Log(log.lines, log.encoding, log.marked, false, log.multiline).bytes();
    int mark = log.mark().length;
    if (sound.length > mark + 4) {
      places.forEach(place -> sound[mark + 4 + place % (sound.length - mark - 4)] = (byte) 0xD8);
    }
    assertThat(Logs.readInSplits(log.config(), Logs.file(sound), sound.length, splitSize))
        .isEqualTo(Logs.read(log.config(), sound));
  }
}
