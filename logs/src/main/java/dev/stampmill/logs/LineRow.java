package dev.stampmill.logs;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.Target;
import dev.stampmill.log.LogRow;
import dev.stampmill.support.Quoting;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an event or a dead letter of one line, and is that row until it is given the next. */
final class LineRow implements LogRow {
  private static final long TEN_YEARS = 3653L * 24 * 60 * 60;

  private final FilePattern choice;
  private final @Nullable DateTimeParser parser;
  private final boolean takesReference;

  private LineDecoder line;
  private String source = "";
  private long offset;
  private @Nullable ErrorCode code;
  private @Nullable ParseError error;
  private boolean hasTimestamp;

  private long referenceSecond;
  private String referenceName = "";
  private List<String> notes = List.of();
  private boolean sawRow;
  private boolean sawEvent;
  private boolean sawUnreadFraction;
  private boolean sawUnreadZone;

  LineRow(FilePattern choice, LineDecoder line) {
    this.choice = choice;
    this.line = line;
    DateTimePattern pattern = choice.pattern();
    parser = pattern == null ? null : pattern.newParserWithReference(Target.INSTANT);
    takesReference = pattern != null && pattern.options().get("reference_time").isEmpty();
  }

  /** Sets the reference time, unless the options have one. */
  void referTo(long epochMillis, String name) {
    if (parser != null && takesReference) {
      referenceSecond = Math.floorDiv(epochMillis, 1000);
      referenceName = name;
      parser.setReferenceTime(referenceSecond);
    }
  }

  void referToClock() {
    referTo(System.currentTimeMillis(), "the clock");
  }

  void parse(LineDecoder line, String source, long offset) {
    this.line = line;
    this.source = source;
    this.offset = offset;
    error = choice.refusal();
    code = error == null ? null : error.code();
    hasTimestamp = true;
    if (parser != null && !read(parser)) {
      code = parser.errorCode();
      hasTimestamp = !isWrongShape(code);
    }
    if (line.tooLong()) {
      code = ErrorCode.TOO_LONG;
      error = tooLong("line", line.storedLength());
    }
    notes = List.of();
  }

  private static boolean isWrongShape(ErrorCode code) {
    return code == ErrorCode.NO_MATCH
        || code == ErrorCode.UNEXPECTED_TEXT
        || code == ErrorCode.EXPECTED_NUMBER
        || code == ErrorCode.UNKNOWN_NAME
        || code == ErrorCode.TRUNCATED;
  }

  static ParseError tooLong(String what, long bytes) {
    return new ParseError(
        ErrorCode.TOO_LONG,
        1,
        "The " + what + " has " + bytes + " bytes and the limit is 1 MiB: only its start is kept");
  }

  /** Returns whether the line has a timestamp, good or bad, and so starts a multi-line event. */
  boolean hasTimestamp() {
    return hasTimestamp;
  }

  /** Returns this row for handing out, with the notes that no earlier row has carried. */
  LineRow withNotes() {
    if (!sawRow) {
      sawRow = true;
      if (choice.note() != null) {
        note(choice.note());
      }
    }
    if (code == null) {
      noteEvent(Objects.requireNonNull(parser));
    }
    return this;
  }

  private void noteEvent(DateTimeParser parser) {
    if (!sawEvent) {
      sawEvent = true;
      if (takesReference && yearComesFromReference(parser)) {
        note("the timestamps have no year, so it is taken from " + describeReference());
      }
    }
    if (!sawUnreadFraction && parser.leftFractionUnread()) {
      sawUnreadFraction = true;
      note("warning: the pattern leaves a fraction of a second unread");
    }
    if (!sawUnreadZone && parser.leftZoneNameUnread()) {
      sawUnreadZone = true;
      note("warning: the pattern leaves a zone name unread");
    }
  }

  private String describeReference() {
    return referenceName.equals(LogReader.FILE_TIME)
        ? referenceName + ", " + Instant.ofEpochSecond(referenceSecond)
        : referenceName;
  }

  /** Tries the line with a later reference, then reads it again as it was. */
  private boolean yearComesFromReference(DateTimeParser parser) {
    long second = parser.epochSecond();
    parser.setReferenceTime(referenceSecond + TEN_YEARS);
    boolean same = read(parser) && parser.epochSecond() == second;
    parser.setReferenceTime(referenceSecond);
    read(parser);
    return !same;
  }

  private boolean read(DateTimeParser parser) {
    return parser.parse(line.text(), line.textStart(), line.textLength());
  }

  private void note(String text) {
    notes = new ArrayList<>(notes);
    notes.add(Quoting.escape(source) + ": " + text);
  }

  @Override
  public long epochSecond() {
    return parser == null || code != null ? 0 : parser.epochSecond();
  }

  @Override
  public int nano() {
    return parser == null || code != null ? 0 : parser.nano();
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
    return 1;
  }

  @Override
  public @Nullable String rawBase64() {
    if (line.valid()) {
      return null;
    }
    int start = line.rawStart();
    byte[] raw = Arrays.copyOfRange(line.raw(), start, start + line.rawLength());
    return Base64.getEncoder().encodeToString(raw);
  }

  @Override
  public @Nullable ErrorCode errorCode() {
    return code;
  }

  @Override
  public @Nullable ParseError error() {
    if (error == null && code != null) {
      error = Objects.requireNonNull(parser).error();
    }
    return error;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
