package dev.stampmill.logs.internal.lines;

import dev.stampmill.support.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream at LF, CRLF and CR, and leaves each line's bytes where they were read. */
public final class LineSplitter implements Closeable {
  /** The most bytes of a line, or of a multi-line event. */
  public static final int MAX_LENGTH = 1 << 20;

  /** The bytes kept of a line that has more. */
  public static final int KEPT_LENGTH = 4096;

  private static final int BLOCK = 1 << 16;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ABOVE_ESCAPE = 0x1C1C1C1C1C1C1C1CL;
  private static final int SEEN_AHEAD = 1 << 14;

  private final InputStream in;
  private final TextEncoding encoding;
  private final int unit;

  private byte[] buffer;
  private int limit;
  private int cursor;
  private boolean drained;
  private long position;
  private @Nullable IOException failureAhead;

  private int start;
  private int length;
  private long offset;
  private long dropped;
  private long seenBits;

  /** Splits a stream whose next byte starts a code unit, and is at {@code position} in its file. */
  public LineSplitter(InputStream in, TextEncoding encoding, long position) {
    this.in = in;
    this.encoding = encoding;
    this.unit = encoding.unit();
    this.position = position;
    buffer = new byte[BLOCK];
  }

  /** Splits the bytes that another splitter holds beyond its line. */
  private LineSplitter(LineSplitter behind) {
    in = InputStream.nullInputStream();
    encoding = behind.encoding;
    unit = behind.unit;
    position = behind.position;
    buffer = behind.buffer;
    cursor = behind.cursor;
    limit = Math.min(behind.limit, cursor + SEEN_AHEAD);
    drained = true;
  }

  /** Moves to the next line; returns false at the end. */
  public boolean next() throws IOException {
    return nextBefore(Long.MAX_VALUE);
  }

  /** Like {@link #next()}, but may give up, with false, on a line that runs past {@code end}. */
  public boolean nextBefore(long end) throws IOException {
    start = cursor;
    offset = position;
    dropped = 0;
    seenBits = 0;
    return findEnd(end);
  }

  /**
   * Makes the next line a part of this one, with the line end between them. Returns false at the
   * end and past the length limit; {@link #shorten} must then follow.
   */
  public boolean extend() throws IOException {
    long before = position;
    return findEnd(offset + MAX_LENGTH) && position > before && length <= MAX_LENGTH;
  }

  /** Undoes {@link #extend}, given the {@link #length()} and {@link #position()} from before. */
  public void shorten(int earlierLength, long earlierPosition) {
    length = earlierLength;
    position = earlierPosition;
    cursor = start + (int) (position - offset);
  }

  private boolean findEnd(long end) throws IOException {
    while (true) {
      cursor = unit == 1 ? findByte(cursor) : findUnit(cursor);
      // The unit after a CR must be in sight too: it may be the LF of a CRLF.
      boolean found = cursor + unit <= limit;
      if (drained || (found && (cursor + 2 * unit <= limit || unitAt(cursor) == '\n'))) {
        return finishLine();
      }
      if (offset + dropped + (cursor - start) >= end) {
        return false;
      }
      fill();
    }
  }

  private boolean finishLine() {
    if (cursor + unit > limit) {
      cursor = limit;
      length = limit - start;
    } else {
      length = cursor - start;
      boolean pair =
          unitAt(cursor) == '\r' && cursor + 2 * unit <= limit && unitAt(cursor + unit) == '\n';
      cursor += pair ? 2 * unit : unit;
    }
    position = offset + dropped + (cursor - start);
    return position > offset;
  }

  private int unitAt(int index) {
    return unit == 1 ? buffer[index] : encoding.unitAt(buffer, index);
  }

  /** Returns the index of the next CR or LF, or the limit. */
  private int findByte(int from) {
    byte[] bytes = buffer;
    long seen = 0;
    int index = from;
    while (index < limit) {
      for (int last = limit - Long.BYTES; index <= last; index += Long.BYTES) {
        long word = Words.getLong(bytes, index);
        seen |= word;
        // The lowest bit set marks the first byte up to ESC: a line end, or now and then a tab.
        long low = (word - ABOVE_ESCAPE) & ~word & HIGH_BITS;
        if (low != 0) {
          index += Long.numberOfTrailingZeros(low) >>> 3;
          break;
        }
      }
      if (index == limit || bytes[index] == '\n' || bytes[index] == '\r') {
        break;
      }
      seen |= bytes[index] == Colours.ESCAPE ? HIGH_BITS : bytes[index];
      index++;
    }
    seenBits |= seen;
    return index;
  }

  /** Returns the index of the next CR or LF, or where less than a code unit is left. */
  private int findUnit(int from) {
    int index = from;
    for (; index + unit <= limit; index += unit) {
      int value = encoding.unitAt(buffer, index);
      if (value == '\n' || value == '\r') {
        break;
      }
    }
    return index;
  }

  private void fill() throws IOException {
    if (dropped + (cursor - start) > MAX_LENGTH) {
      int kept = start + KEPT_LENGTH;
      System.arraycopy(buffer, cursor, buffer, kept, limit - cursor);
      dropped += cursor - kept;
      limit -= cursor - kept;
      cursor = kept;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, limit - start);
      limit -= start;
      cursor -= start;
      start = 0;
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, MAX_LENGTH + BLOCK));
    }
    read();
  }

  private void read() throws IOException {
    if (failureAhead != null) {
      throw failureAhead;
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    drained = count < 0;
    limit += Math.max(count, 0);
  }

  /**
   * Returns a splitter of the next 16 KiB, which is valid until this one moves. The bytes of the
   * current line stay as they are, in the array that was given out for it.
   *
   * @param mayWait false to make do with what has been read already
   */
  public LineSplitter ahead(boolean mayWait) {
    if (mayWait && !drained && limit - cursor < SEEN_AHEAD) {
      buffer = Arrays.copyOfRange(buffer, cursor, cursor + BLOCK);
      limit -= cursor;
      cursor = 0;
      try {
        while (!drained && limit < SEEN_AHEAD) {
          read();
        }
      } catch (IOException e) {
        failureAhead = e;
      }
    }
    return new LineSplitter(this);
  }

  /** Returns whether {@link #ahead} reached the end, so that its last line is not cut. */
  public boolean seesEndAhead() {
    return drained && limit - cursor < SEEN_AHEAD;
  }

  /** Makes a line of the bytes that were read before a failure. */
  public void takeRest() {
    length = limit - start;
  }

  /** Returns whether the stream has no byte beyond the line. */
  public boolean isAtEnd() {
    return drained && cursor == limit;
  }

  /** Returns whether the line has its line end. */
  public boolean isTerminated() {
    return position > offset + length();
  }

  public TextEncoding encoding() {
    return encoding;
  }

  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  /** Returns the line's length in the file, of which {@link #bytes()} may hold only the start. */
  public long length() {
    return dropped + length;
  }

  /** Returns true only if the line is ASCII with no colour codes. */
  public boolean isPlain() {
    return unit == 1 && (seenBits & HIGH_BITS) == 0;
  }

  public long offset() {
    return offset;
  }

  /** Returns the offset of the line after this one. */
  public long position() {
    return position;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
