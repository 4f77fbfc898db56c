package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.zone.ZoneMeaning;
import org.jspecify.annotations.Nullable;

/** What a scanner found in one row, and where. One is reused for every row. */
public final class Fields {
  /** The value of a name that two values share. */
  public static final long AMBIGUOUS = Long.MIN_VALUE;

  private static final int COUNT = Field.values().length;

  private final long[] values = new long[COUNT];
  private final long[] spans = new long[COUNT];
  private final Failure failure = new Failure();

  private long present;
  private long outOfRange;
  private long conflicts;
  private final long[] conflictSpans = new long[COUNT];

  private @Nullable ZoneMeaning named;
  private @Nullable ZoneMeaning region;
  private int textStart;
  private @Nullable Trace trace;
  private boolean refused;

  /** Starts a row whose text, with its margins, begins at the given index. */
  public void startRow(int start) {
    textStart = start;
  }

  /** Forgets the fields, for another attempt at the same row. */
  public void clear() {
    present = 0;
    outOfRange = 0;
    conflicts = 0;
    refused = false;
  }

  /** Records a value of any size, and the bytes that it was read from. */
  public void set(Field field, long value, int start, int end) {
    set(field.index(), value, value < field.least() || value > field.most() ? 1 : 0, start, end);
  }

  /** Takes the field's index, and 1 for a value outside its range or else 0. */
  void set(int index, long value, long outside, int start, int end) {
    long bit = 1L << index;
    if ((present & bit) != 0) {
      setAgain(index, value, start, end);
      return;
    }
    present |= bit;
    outOfRange |= outside << index;
    values[index] = value;
    spans[index] = span(start, end);
  }

  private void setAgain(int index, long value, int start, int end) {
    if (values[index] != value && (conflicts >>> index & 1) == 0) {
      conflicts |= 1L << index;
      conflictSpans[index] = span(start, end);
    }
  }

  private static long span(int start, int end) {
    return (long) start << 32 | end;
  }

  /** Records {@link Field#ZONE_NAME} or {@link Field#ZONE_ID}, with null for no single meaning. */
  public void setZone(Field field, @Nullable ZoneMeaning meaning, byte[] data, int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = hash * 131 + (data[at] | 0x20);
    }
    if (!has(field)) {
      if (field == Field.ZONE_ID) {
        region = meaning;
      } else {
        named = meaning;
      }
    }
    set(field, hash, start, end);
  }

  /** Returns the meaning of a zone field that is present. */
  public @Nullable ZoneMeaning zone(Field field) {
    return field == Field.ZONE_ID ? region : named;
  }

  /** Moves the places of the fields from a changed copy of the row into the row. */
  public void moveTo(Origins origins) {
    for (long rest = present; rest != 0; rest &= rest - 1) {
      Field field = Field.first(rest);
      int start = origins.ofStart(start(field));
      spans[field.index()] = span(start, Math.max(start, origins.ofEnd(end(field))));
    }
  }

  /** Undoes what was read since {@link #present} and {@link #conflicts} had these values. */
  public void restore(long presentBefore, long conflictsBefore) {
    present = presentBefore;
    outOfRange &= presentBefore;
    conflicts = conflictsBefore;
  }

  /** Makes every row that follows leave its steps in a trace. */
  public void recordIn(Trace steps) {
    trace = steps;
  }

  /** Notes that a scanner has run, and what it returned. Whoever runs a scanner calls this. */
  public void traceStep(TextScanner scanner, int after) {
    if (trace != null) {
      trace.addStep(scanner, after, failure);
    }
  }

  /** Notes that the fields are complete, and that their values are about to be judged. */
  public void traceMatch() {
    if (trace != null) {
      trace.addMatch(this);
    }
  }

  /**
   * Says that the text has the right shape and no value, for the reason already in the failure. The
   * scanner then returns the text's end, so that no later date stands in for it.
   */
  public void refuse() {
    refused = true;
  }

  public boolean isRefused() {
    return refused;
  }

  public int textStart() {
    return textStart;
  }

  public long present() {
    return present;
  }

  /** Returns the fields whose values lie outside the range of their {@link Field}. */
  public long outOfRange() {
    return outOfRange;
  }

  /** Returns the fields that were read twice, with two values. */
  public long conflicts() {
    return conflicts;
  }

  public boolean has(Field field) {
    return (present & field.bit()) != 0;
  }

  public boolean hasAny(long mask) {
    return (present & mask) != 0;
  }

  public long get(Field field) {
    return values[field.index()];
  }

  /** Returns a value that fits an int, or the given one if the field is absent. */
  public int getOr(Field field, int absent) {
    return has(field) ? (int) values[field.index()] : absent;
  }

  public int start(Field field) {
    return (int) (spans[field.index()] >>> 32);
  }

  public int end(Field field) {
    return (int) spans[field.index()];
  }

  public Failure failure() {
    return failure;
  }

  /** Records a fault in a field that is present, and returns false. */
  public boolean fail(
      ErrorCode code, Field field, Failure.Wording wording, long first, long second) {
    long span =
        (conflicts & field.bit()) != 0 ? conflictSpans[field.index()] : spans[field.index()];
    failure.because(code, (int) (span >>> 32), (int) span, wording, first, second);
    failure.blame(field);
    return false;
  }

  /** Records a fault in the timestamp as a whole, and returns false. */
  public boolean fail(ErrorCode code, Failure.Wording wording, long first, long second) {
    int start = present == 0 ? textStart : Integer.MAX_VALUE;
    for (long rest = present; rest != 0; rest &= rest - 1) {
      start = Math.min(start, start(Field.first(rest)));
    }
    return failure.because(code, start, start, wording, first, second);
  }
}
