package dev.stampmill.logs;

import dev.stampmill.log.LogRow;
import org.jspecify.annotations.Nullable;

/** Makes one row of each message of a queue, however many lines it has. One thread uses it. */
public final class LogMessageReader {
  private final LineDecoder unmarked;
  private final LineRow row;
  private LineDecoder marked;

  /** Makes a reader; a config that {@link LogConfig#requireForMessages()} refuses is refused. */
  public LogMessageReader(LogConfig config) {
    unmarked = new LineDecoder(LogConfig.encodingOf(config.options()));
    marked = unmarked;
    row = new LineRow(FilePattern.given(config.requireForMessages()), unmarked);
  }

  /**
   * Returns the message's row, which is valid until the next call, or null if it is blank.
   *
   * @param timestampMillis the message's own time, as the reference; if negative, the clock's
   */
  public @Nullable LogRow read(
      byte @Nullable [] message, String source, long offset, long timestampMillis) {
    if (message == null) {
      return null;
    }
    LineDecoder line = decode(message);
    if (line.isBlank()) {
      return null;
    }
    if (timestampMillis < 0) {
      row.referToClock();
    } else {
      row.referTo(timestampMillis, "each record's own time");
    }
    row.parse(line, source, offset);
    return row.withNotes();
  }

  private LineDecoder decode(byte[] message) {
    TextEncoding mark = TextEncoding.markedIn(message);
    if (mark != null && !mark.equals(marked.encoding())) {
      marked = new LineDecoder(mark);
    }
    LineDecoder line = mark == null ? unmarked : marked;
    int start = mark == null ? 0 : mark.markLength();
    int end = withoutLast('\n', line.encoding(), message, start, message.length);
    end = withoutLast('\r', line.encoding(), message, start, end);
    int bits = 0;
    for (byte b : message) {
      bits |= b;
    }
    line.decode(message, start, end - start, bits >= 0);
    return line;
  }

  private static int withoutLast(char c, TextEncoding encoding, byte[] bytes, int start, int end) {
    int last = end - encoding.unit();
    return last >= start && encoding.unitAt(bytes, last) == c ? last : end;
  }
}
