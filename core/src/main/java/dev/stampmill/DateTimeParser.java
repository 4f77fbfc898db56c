package dev.stampmill;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.engine.BufferColumns;
import dev.stampmill.internal.engine.ColumnParser;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.engine.FieldsView;
import dev.stampmill.internal.engine.RowParser;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads many texts with one pattern, and allocates nothing for a row, good or bad.
 *
 * <p>A parser belongs to one thread. Its getters describe the text that was given last, whose bytes
 * must not change before they are called.
 */
public final class DateTimeParser {
  private final CompiledPattern pattern;
  private final Target target;
  private final Reference reference;
  private final Outcome outcome = new Outcome();
  private final RowParser rows;
  private @Nullable ColumnParser columns;
  private @Nullable BufferColumns buffers;
  private byte[] encoded = new byte[64];

  private byte[] data = encoded;
  private int from;
  private int to;
  private boolean valid;
  private boolean afterColumn;

  DateTimeParser(CompiledPattern pattern, Target target, boolean rowReference) {
    pattern.checkParses(target, rowReference);
    this.pattern = pattern;
    this.target = target;
    reference = new Reference(pattern.settings());
    rows = new RowParser(pattern, target, reference, outcome);
  }

  /** Reads UTF-8 bytes where they lie, and tells whether they have a value. */
  public boolean parse(byte[] utf8, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, utf8.length);
    // A store of a reference costs a barrier, and most rows share their array with the last.
    if (data != utf8) {
      data = utf8;
    }
    afterColumn = false;
    from = offset;
    to = offset + length;
    valid = rows.parse(utf8, offset, offset + length);
    return valid;
  }

  /** Reads a text, and tells whether it has a value. */
  public boolean parse(CharSequence text) {
    int length = text.length();
    if (encoded.length < length) {
      encoded = new byte[length];
    }
    byte[] bytes = encoded;
    int all = 0;
    for (int i = 0; i < length; i++) {
      char unit = text.charAt(i);
      all |= unit;
      bytes[i] = (byte) unit;
    }
    return all < 0x80 ? parse(bytes, 0, length) : parseBeyondAscii(text);
  }

  private boolean parseBeyondAscii(CharSequence text) {
    if (encoded.length < 3L * text.length()) {
      encoded = new byte[Math.multiplyExact(3, text.length())];
    }
    int end = 0;
    for (int i = 0; i < text.length(); ) {
      int character = Character.codePointAt(text, i);
      end = Utf8.put(encoded, end, character);
      i += Character.charCount(character);
    }
    return parse(encoded, 0, end);
  }

  /**
   * Reads a column in Arrow's layout. The getters do not describe its rows.
   *
   * @param data the UTF-8 text of all rows
   * @param offsets where each row starts, and after them where the last one ends
   * @param rows how many rows there are
   * @param epochMicros receives each row's {@link #epochMicros()}, and 0 for a bad row
   * @param validity bit {@code i % 64} of element {@code i / 64} is set where row i has a value
   * @return the count of bad rows
   * @throws IllegalStateException if the target is {@link Target#FIELDS}, or if it is {@link
   *     Target#BEST} and the rows are of two kinds, which their numbers would not tell apart
   */
  public int parseColumn(
      byte[] data, int[] offsets, int rows, long[] epochMicros, long[] validity) {
    return parseColumn(data, offsets, null, null, rows, epochMicros, validity, null);
  }

  /**
   * Reads the selected rows of a column in Arrow's layout, each with its own reference time, and
   * gives each bad row's error code. The getters do not describe its rows.
   *
   * @param data the UTF-8 text of all rows
   * @param offsets where each row starts, and after them where the last one ends
   * @param selected a bit for each row, as in {@code validity}, clear where the row is null or not
   *     wanted; or null to read all rows
   * @param referenceSeconds each row's reference time in seconds from 1970, or {@link
   *     Long#MIN_VALUE} for the option's; or null for the parser's
   * @param rows how many rows there are
   * @param epochMicros receives each row's {@link #epochMicros()}, and 0 for a row with no value
   * @param validity bit {@code i % 64} of element {@code i / 64} is set where row i has a value
   * @param errorCodes receives a byte for each row: 0, or for a bad one its {@link ErrorCode}'s
   *     ordinal plus 1; may be null
   * @return the count of bad rows, which rows that are not selected are not
   */
  public int parseColumn(
      byte[] data,
      int[] offsets,
      long @Nullable [] selected,
      long @Nullable [] referenceSeconds,
      int rows,
      long[] epochMicros,
      long[] validity,
      byte @Nullable [] errorCodes) {
    return columns()
        .parse(data, offsets, selected, referenceSeconds, rows, epochMicros, validity, errorCodes);
  }

  /**
   * Reads a column from Arrow's buffers, on or off the heap. Each buffer is used from its position,
   * as little-endian, and keeps its position.
   *
   * @param data the UTF-8 text of all rows
   * @param offsets {@code rows + 1} 32-bit offsets into the data
   * @param inputValidity a bit for each row, clear where it is null; or null if none is
   * @param rows how many rows there are
   * @param epochMicros receives 64 bits for each row, 0 for one that is null or bad
   * @param validity receives a bit for each row, set where it has a value
   * @param errorCodes receives a byte for each row: 0, or for a bad one its {@link ErrorCode}'s
   *     ordinal plus 1; may be null
   * @return the count of bad rows, which null rows are not
   */
  public int parseColumn(
      ByteBuffer data,
      ByteBuffer offsets,
      @Nullable ByteBuffer inputValidity,
      int rows,
      ByteBuffer epochMicros,
      ByteBuffer validity,
      @Nullable ByteBuffer errorCodes) {
    ColumnParser parser = columns();
    if (buffers == null) {
      buffers = new BufferColumns(parser);
    }
    return buffers.parse(data, offsets, inputValidity, rows, epochMicros, validity, errorCodes);
  }

  private ColumnParser columns() {
    requireResolvingTarget();
    afterColumn = true;
    valid = false;
    if (columns == null) {
      columns = new ColumnParser(rows, reference, outcome);
    }
    return columns;
  }

  /** Sets the reference time of the rows that follow, in place of the option's. */
  public void setReferenceTime(long epochSecond) {
    reference.set(epochSecond);
  }

  /** Goes back to the option {@code reference_time}. */
  public void clearReferenceTime() {
    reference.clear();
  }

  /**
   * Returns the value's seconds: from 1970 for an instant, the same as if in UTC for a wall clock
   * or a date, and from midnight for a time of day.
   *
   * @throws IllegalStateException if the last text was bad
   */
  public long epochSecond() {
    require(true);
    return outcome.second;
  }

  /** Returns the value's fraction of a second. It throws where {@link #epochSecond()} does. */
  public int nano() {
    require(true);
    return outcome.nano;
  }

  /** Returns {@link #epochSecond()} and the fraction in microseconds, cut toward the past. */
  public long epochMicros() {
    require(true);
    return outcome.micros();
  }

  /** Returns the alternative that read the text. */
  public String matchedPattern() {
    require(true);
    return pattern.alternatives().get(rows.alternative()).text();
  }

  /** Returns the fields that the text holds. */
  public ParsedFields fields() {
    require(true);
    return FieldsView.of(data, rows.inFull(data, from, to).fields());
  }

  /** Returns the value or the error as an object. */
  public ParseResult result() {
    if (!valid) {
      return new ParseResult(error(), "");
    }
    if (target == Target.FIELDS) {
      return new ParseResult(fields(), matchedPattern());
    }
    rows.inFull(data, from, to);
    return new ParseResult(outcome.value(), matchedPattern());
  }

  /**
   * Returns the index in the bytes at which the timestamp starts, which it also does for one with
   * the right shape and a wrong value. Under {@code match=whole} it is the start of the text.
   */
  public int matchStart() {
    return rows.matchesWholeRows() ? from : rows.general().matchStart();
  }

  /** Returns the index in the bytes after the timestamp. */
  public int matchEnd() {
    require(true);
    return rows.matchesWholeRows() ? to : rows.general().matchEnd();
  }

  /**
   * Tells whether a fraction of a second follows the match, under {@code prefix} or {@code
   * anywhere}.
   */
  public boolean leftFractionUnread() {
    return valid && rows.general().leftFractionUnread(data);
  }

  /**
   * Tells whether the pattern stopped at a coarser field than the text has, under {@code prefix} or
   * {@code anywhere}: {@code %F} before a time of day, or {@code %R} before seconds. The value is
   * then the start of that field. For a fraction, see {@link #leftFractionUnread()}.
   */
  public boolean leftFinerFieldUnread() {
    return valid && rows.general().leftFinerFieldUnread(data);
  }

  /** Tells whether a zone's name follows the match, under {@code prefix} or {@code anywhere}. */
  public boolean leftZoneNameUnread() {
    return valid && rows.general().leftZoneNameUnread(data);
  }

  /** Returns the kind of a bad text's fault. */
  public ErrorCode errorCode() {
    require(false);
    return rows.general().failure().code();
  }

  /** Returns the place of a bad text's fault, in characters from 1. */
  public int errorPosition() {
    require(false);
    return rows.general().errorPosition(data, from);
  }

  /** Words a bad text's fault. */
  public ParseError error() {
    require(false);
    return rows.general().error(data, from, to);
  }

  private void requireResolvingTarget() {
    if (target == Target.FIELDS) {
      throw new IllegalStateException(
          "A parser with the target FIELDS gives no timestamp; call fields(), or choose INSTANT");
    }
  }

  private void require(boolean wanted) {
    if (afterColumn) {
      throw new IllegalStateException("The getters do not describe the rows of a column");
    }
    if (valid != wanted) {
      throw new IllegalStateException(
          valid ? "The last text has no error" : "The last text has no value");
    }
  }
}
