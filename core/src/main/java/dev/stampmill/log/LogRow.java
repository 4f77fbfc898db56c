package dev.stampmill.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event or a dead letter of a log. A reader reuses its row, so what is to be kept needs {@link
 * #toRecord()}.
 */
public interface LogRow {
  /** Returns the seconds of an event's time; a dead letter has none. */
  long epochSecond();

  /** Returns the nanosecond within {@link #epochSecond()}. */
  int nano();

  /** Returns the array that holds the text, as valid UTF-8. It must not be changed. */
  byte[] lineBytes();

  /** Returns where the text starts in {@link #lineBytes()}. */
  int lineStart();

  /** Returns the text's length in bytes. */
  int lineLength();

  /** Returns the name of the file or partition. */
  String source();

  /** Returns the first line's byte offset (after unpacking), or the message's offset. */
  long offset();

  /**
   * Returns how many lines were joined into this row: more than one under multiline, or in a record
   * such as a CSV row.
   */
  int lines();

  /** Returns the bytes as they were stored if they are not valid text, else null. */
  @Nullable String rawBase64();

  /** Returns why this is a dead letter, without wording a message, or null for an event. */
  @Nullable ErrorCode errorCode();

  /** Returns why this is a dead letter, or null for an event. */
  @Nullable ParseError error();

  /**
   * Returns what the reader learnt about the whole source on reaching this row, such as the pattern
   * that it inferred. It is empty for nearly every row.
   */
  List<String> notes();

  /** Returns whether the row has a time. */
  default boolean isEvent() {
    return errorCode() == null;
  }

  /** Returns whether the row is a dead letter other than a header line. */
  default boolean isFault() {
    ErrorCode code = errorCode();
    return code != null && code != ErrorCode.HEADER;
  }

  /** Returns an event's time, or null for a dead letter. */
  default @Nullable Instant ts() {
    return isEvent() ? Instant.ofEpochSecond(epochSecond(), nano()) : null;
  }

  /** Returns an event's time in microseconds, cut toward the past. */
  default long epochMicros() {
    return epochSecond() * 1_000_000 + nano() / 1_000;
  }

  /** Returns the text without its line end. U+FFFD stands for bytes that are not valid text. */
  default String line() {
    return new String(lineBytes(), lineStart(), lineLength(), UTF_8);
  }

  /** Returns an immutable copy. */
  default LogRecord toRecord() {
    return new LogRecord(this);
  }
}
