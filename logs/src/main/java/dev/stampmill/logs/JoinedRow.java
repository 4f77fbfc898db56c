package dev.stampmill.logs;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.lines.Bytes;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.LineSplitter;
import dev.stampmill.logs.internal.lines.TextEncoding;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line with a timestamp and the lines without one that follow it, joined by LF. */
final class JoinedRow implements LogRow {
  private final Bytes text = new Bytes();
  private final Bytes raw = new Bytes();
  private final LineDecoder shortened;
  private final byte[] storedLineFeed;

  private String source = "";
  private long offset;
  private long epochSecond;
  private int nano;
  private @Nullable ParseError error;
  private List<String> notes = List.of();
  private int lines;
  private long storedLength;
  private boolean valid;

  JoinedRow(TextEncoding encoding) {
    shortened = new LineDecoder(encoding);
    storedLineFeed = encoding.lineFeed();
  }

  void start(LogRow first, LineDecoder line) {
    source = first.source();
    offset = first.offset();
    epochSecond = first.epochSecond();
    nano = first.nano();
    error = first.error();
    notes = first.notes();
    lines = 0;
    storedLength = 0;
    valid = true;
    text.cutTo(0);
    raw.cutTo(0);
    append(line, first.lines());
  }

  void append(LineDecoder line, int count) {
    if (storedLength <= LineSplitter.MAX_LENGTH) {
      if (lines > 0) {
        text.append('\n');
        raw.append(storedLineFeed, 0, storedLineFeed.length);
      }
      text.append(line.text(), line.textStart(), line.textStart() + line.textLength());
      raw.append(line.raw(), line.rawStart(), line.rawStart() + line.rawLength());
      valid &= line.valid();
    }
    storedLength += (lines > 0 ? storedLineFeed.length : 0) + line.storedLength();
    lines = (int) Math.min(Integer.MAX_VALUE, (long) lines + count);
  }

  JoinedRow finish() {
    if (storedLength > LineSplitter.MAX_LENGTH) {
      error = LineRow.tooLong(lines == 1 ? "line" : "event of " + lines + " lines", storedLength);
      shortened.decode(raw.array(), 0, storedLength, false);
      raw.cutTo(shortened.rawLength());
      valid = shortened.valid();
      text.cutTo(0);
      text.append(
          shortened.text(), shortened.textStart(), shortened.textStart() + shortened.textLength());
    }
    return this;
  }

  @Override
  public long epochSecond() {
    return epochSecond;
  }

  @Override
  public int nano() {
    return nano;
  }

  @Override
  public byte[] lineBytes() {
    return text.array();
  }

  @Override
  public int lineStart() {
    return 0;
  }

  @Override
  public int lineLength() {
    return text.length();
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public long offset() {
    return offset;
  }

  @Override
  public int lines() {
    return lines;
  }

  @Override
  public @Nullable String rawBase64() {
    return valid ? null : Base64.getEncoder().encodeToString(raw.toArray());
  }

  @Override
  public @Nullable ErrorCode errorCode() {
    return error == null ? null : error.code();
  }

  @Override
  public @Nullable ParseError error() {
    return error;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
