package dev.stampmill.logs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Holds a log that is read in splits equal to the same log read whole. */
public final class SplitCheck {
  private static final long MODIFIED_MILLIS = 1_700_000_000_000L;
  private static final int MOST_SPLITS = 16;

  private SplitCheck() {}

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    for (String options :
        List.of("", "multiline=true", "encoding=UTF-16BE", "encoding=Shift_JIS")) {
      check(bytes, Options.parse(options));
    }
  }

  private static void check(byte[] bytes, Options options) {
    LogConfig config = LogConfig.of(List.of("%F %T", "{syslog}"), options);
    int size = bytes.length / MOST_SPLITS + 1;
    try {
      List<LogRecord> whole = read(config, bytes, bytes.length + 1);
      for (int i = 1; i < whole.size(); i++) {
        assertThat(whole.get(i - 1).offset()).isLessThan(whole.get(i).offset());
      }
      try {
        assertThat(read(config, bytes, size)).isEqualTo(whole);
      } catch (LogReadException e) {
        throw new AssertionError("Only the splits were refused", e);
      }
    } catch (LogReadException e) {
      assertThat(e.getMessage()).doesNotContain("\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<LogRecord> read(LogConfig config, byte[] bytes, int size) throws IOException {
    LogFile file =
        new LogFile(
            "fuzz.log",
            MODIFIED_MILLIS,
            offset -> new ByteArrayInputStream(bytes, (int) offset, bytes.length - (int) offset));
    List<LogRecord> records = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += size) {
      try (LogReader reader =
          LogReader.open(config, file, start, Math.min(bytes.length, start + size))) {
        for (LogRow row = reader.next(); row != null; row = reader.next()) {
          records.add(row.toRecord());
        }
      }
    }
    return records;
  }
}
