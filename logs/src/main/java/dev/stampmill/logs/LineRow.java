package dev.stampmill.logs;

import dev.stampmill.DateTimeParser;
import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.parse.TimeReader;
import dev.stampmill.support.Quoting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The event or dead letter of the record that a {@link TimeReader} read last. */
final class LineRow implements LogRow {
  // Looking beside a match costs more than parsing it, so later events are only sampled.
  private static final int EVENTS_WATCHED = 1000;
  private static final int LATER_STRIDE = 256;

  private final TimeReader time;

  private LineDecoder line = LineDecoder.of(new byte[0]);
  private String source = "";
  private long offset;
  private int lines;
  private @Nullable ErrorCode code;
  private @Nullable ParseError error;

  private List<String> announced = List.of();
  private List<String> notes = List.of();
  private long events;
  private boolean sawUnreadFraction;
  private boolean sawUnreadZone;
  private boolean sawUnreadField;

  LineRow(TimeReader time) {
    this.time = time;
  }

  /** Has the next row carry some notes. */
  void announce(List<String> texts) {
    announced = texts;
  }

  /** Becomes the row of a record, with the notes that no earlier row has carried. */
  void set(LineDecoder text, String name, long start, int lineCount) {
    line = text;
    source = name;
    offset = start;
    lines = lineCount;
    code = text.tooLong() ? ErrorCode.TOO_LONG : time.errorCode();
    error = text.tooLong() ? tooLong("line", text.storedLength()) : null;
    notes = List.of();
    if (!announced.isEmpty()) {
      announced.forEach(this::note);
      announced = List.of();
    }
    if (code == null && (++events <= EVENTS_WATCHED || events % LATER_STRIDE == 0)) {
      noteUnread(time.parser());
    }
  }

  static ParseError tooLong(String what, long bytes) {
    return new ParseError(
        ErrorCode.TOO_LONG,
        1,
        "The " + what + " has " + bytes + " bytes and the limit is 1 MiB: only its start is kept");
  }

  private void noteUnread(DateTimeParser parser) {
    if (!sawUnreadFraction && parser.leftFractionUnread()) {
      sawUnreadFraction = true;
      note("warning: the pattern leaves a fraction of a second unread");
    }
    if (!sawUnreadField && parser.leftFinerFieldUnread()) {
      sawUnreadField = true;
      note("warning: the pattern stops short of the timestamp, and leaves its finer fields unread");
    }
    if (!sawUnreadZone && !time.hasZoneApart() && parser.leftZoneNameUnread()) {
      sawUnreadZone = true;
      note("warning: the pattern leaves a zone name unread");
    }
  }

  private void note(String text) {
    notes = new ArrayList<>(notes);
    notes.add(Quoting.escape(source) + ": " + text);
  }

  @Override
  public long epochSecond() {
    return code == null ? time.epochSecond() : 0;
  }

  @Override
  public int nano() {
    return code == null ? time.parser().nano() : 0;
  }

  @Override
  public byte[] lineBytes() {
    return line.text();
  }

  @Override
  public int lineStart() {
    return line.textStart();
  }

  @Override
  public int lineLength() {
    return line.textLength();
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
    return line.rawBase64();
  }

  @Override
  public @Nullable ErrorCode errorCode() {
    return code;
  }

  @Override
  public @Nullable ParseError error() {
    if (error == null && code != null) {
      error = time.error();
    }
    return error;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
