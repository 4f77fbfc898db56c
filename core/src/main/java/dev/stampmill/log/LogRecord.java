package dev.stampmill.log;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.support.Quoting;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable event or dead letter of a log, from {@link LogRow#toRecord()}. */
public final class LogRecord implements LogRow, Serializable {
  private static final long serialVersionUID = 1L;

  private final long epochSecond;
  private final int nano;
  private final byte[] line;
  private final String source;
  private final long offset;
  private final int lines;
  private final @Nullable String rawBase64;
  private final @Nullable ParseError error;
  private final List<String> notes;

  LogRecord(LogRow row) {
    error = row.error();
    epochSecond = error == null ? row.epochSecond() : 0;
    nano = error == null ? row.nano() : 0;
    line = Arrays.copyOfRange(row.lineBytes(), row.lineStart(), row.lineStart() + row.lineLength());
    source = row.source();
    offset = row.offset();
    lines = row.lines();
    rawBase64 = row.rawBase64();
    notes = List.copyOf(row.notes());
  }

  @Override
  public long epochSecond() {
    return epochSecond;
  }

  @Override
  public int nano() {
    return nano;
  }

  /** Returns the whole text as UTF-8, without copying it. It must not be changed. */
  @Override
  public byte[] lineBytes() {
    return line;
  }

  @Override
  public int lineStart() {
    return 0;
  }

  @Override
  public int lineLength() {
    return line.length;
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
    return rawBase64;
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

  @Override
  public LogRecord toRecord() {
    return this;
  }

  /** Compares all but the notes, which depend on where a reader happened to start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LogRecord that
        && epochSecond == that.epochSecond
        && nano == that.nano
        && offset == that.offset
        && lines == that.lines
        && source.equals(that.source)
        && Arrays.equals(line, that.line)
        && Objects.equals(rawBase64, that.rawBase64)
        && Objects.equals(error, that.error);
  }

  @Override
  public int hashCode() {
    return 31 * source.hashCode() + Long.hashCode(offset);
  }

  @Override
  public String toString() {
    Object outcome = error == null ? ts() : error.code();
    return Quoting.escape(source) + "@" + offset + " " + outcome + " " + Quoting.quote(line());
  }
}
