package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogRow;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Logs in memory, and ways to read them. */
final class Logs {
  static final Instant MODIFIED = Instant.parse("2021-01-10T00:00:00Z");

  private Logs() {}

  static LogConfig config(String pattern, String options) {
    return LogConfig.of(List.of(pattern), Options.parse(options));
  }

  static LogFile file(byte[] bytes) {
    return file(bytes, Integer.MAX_VALUE);
  }

  /** A file whose reads, like a network's, give only so many bytes and promise no more. */
  static LogFile file(byte[] bytes, int largestRead) {
    return new LogFile(
        "a.log",
        MODIFIED.toEpochMilli(),
        offset ->
            new ByteArrayInputStream(bytes, (int) offset, bytes.length - (int) offset) {
              @Override
              public synchronized int read(byte[] into, int start, int length) {
                return super.read(into, start, Math.min(length, largestRead));
              }

              @Override
              public synchronized int available() {
                return 0;
              }
            });
  }

  static List<LogRecord> read(LogConfig config, String text) throws IOException {
    return read(config, text.getBytes(UTF_8));
  }

  static List<LogRecord> read(LogConfig config, byte[] bytes) throws IOException {
    return drain(LogReader.open(config, file(bytes), 0, bytes.length));
  }

  static List<LogRecord> readInSplits(LogConfig config, LogFile file, int length, int splitSize)
      throws IOException {
    LogPlan plan = LogPlan.detect(config, file);
    List<LogRecord> records = new ArrayList<>();
    for (long start = 0; start < length; start += splitSize) {
      records.addAll(drain(LogReader.open(plan, file, start, Math.min(length, start + splitSize))));
    }
    return records;
  }

  static List<LogRecord> drain(LogReader reader) throws IOException {
    try (reader) {
      List<LogRecord> records = new ArrayList<>();
      for (LogRow row = reader.next(); row != null; row = reader.next()) {
        records.add(row.toRecord());
      }
      return records;
    }
  }

  /** Returns each record's time or error code, and its text. */
  static List<String> outcomes(List<LogRecord> records) {
    return records.stream()
        .map(r -> (r.isEvent() ? r.ts() : r.errorCode()) + "|" + r.line())
        .toList();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
