package dev.stampmill.fuzz;

import dev.stampmill.internal.log.LogConfig;
import dev.stampmill.internal.log.LogFile;
import dev.stampmill.internal.log.LogReadException;
import dev.stampmill.internal.log.LogReader;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds a log that is read in splits equal to the same log read whole. The input's rest is the
 * file, and the length of its text gives the size of a split.
 */
final class SplitCheck {
  private static final long MODIFIED_MILLIS = 1_700_000_000_000L;
  private static final int MOST_SPLITS = 16;

  private SplitCheck() {}

  static void run(Input input) {
    LogConfig config = LogConfig.of(List.of("%F %T", "{syslog}"), input.options());
    byte[] bytes = input.rest();
    int size = input.text().length + bytes.length / MOST_SPLITS + 1;
    try {
      List<LogRecord> whole = read(config, bytes, bytes.length + 1);
      for (int i = 1; i < whole.size(); i++) {
        Checks.require(whole.get(i - 1).offset() < whole.get(i).offset(), whole);
      }
      try {
        Checks.requireSame(read(config, bytes, size), whole);
      } catch (LogReadException e) {
        throw new AssertionError("Only the splits were refused", e);
      }
    } catch (LogReadException e) {
      Checks.checkMessage(e.getMessage());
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
