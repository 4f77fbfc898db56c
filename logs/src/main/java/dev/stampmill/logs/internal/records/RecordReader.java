package dev.stampmill.logs.internal.records;

import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.LineSplitter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives a log's records that are not blank. A failure to read ends them, and is kept. */
public final class RecordReader {
  /** Without a limit, every line of a broken file could make the reader search a whole MiB. */
  private static final int MOST_LINES = 1000;

  private final LineSplitter splitter;
  private final @Nullable Framing framing;
  private final boolean growing;
  private final LineDecoder text;

  private int lines;
  private boolean closed;
  private boolean heldBack;
  private @Nullable IOException failure;

  /**
   * Makes a reader.
   *
   * @param framing null if each line is a record
   * @param growing whether more may be written, so that an unfinished last record is held back
   */
  public RecordReader(LineSplitter splitter, @Nullable Framing framing, boolean growing) {
    this.splitter = splitter;
    this.framing = framing;
    this.growing = growing;
    text = new LineDecoder(splitter.encoding());
  }

  /** Moves to the next record; returns false if there is none. */
  public boolean next() {
    try {
      while (failure == null && !heldBack && splitter.next()) {
        heldBack = growing && !splitter.isTerminated();
        decode(0);
        if (!heldBack && !text.isBlank()) {
          lines = 1;
          closed = framing == null || text.tooLong() || frame(framing);
          return !heldBack;
        }
      }
    } catch (IOException e) {
      failure = e;
      splitter.takeRest();
      text.decode(splitter.bytes(), splitter.start(), splitter.length(), false);
    }
    return false;
  }

  /** Adds lines until the record is closed. One that never is stays its first line. */
  private boolean frame(Framing framing) throws IOException {
    Framing.State state = judge(framing, true);
    if (state == Framing.State.CLOSED) {
      return true;
    }
    int firstLength = (int) splitter.length();
    long firstEnd = splitter.position();
    for (int seen = 1; state == Framing.State.OPEN && seen < MOST_LINES; seen++) {
      int done = (int) (splitter.position() - splitter.offset());
      boolean extended = splitter.extend();
      heldBack = growing && (extended ? !splitter.isTerminated() : splitter.isAtEnd());
      if (!extended || heldBack) {
        break;
      }
      decode(done);
      lines += text.isBlank() ? 0 : 1;
      state = judge(framing, false);
    }
    if (state != Framing.State.CLOSED) {
      splitter.shorten(firstLength, firstEnd);
      lines = 1;
    }
    decode(0);
    return state == Framing.State.CLOSED;
  }

  private Framing.State judge(Framing framing, boolean first) {
    return framing.after(
        text.text(), text.textStart(), text.textStart() + text.textLength(), first);
  }

  private void decode(int skipped) {
    text.decode(
        splitter.bytes(),
        splitter.start() + skipped,
        splitter.length() - skipped,
        splitter.isPlain());
  }

  /** Returns a reader of the next few records, as {@link LineSplitter#ahead} has them. */
  public RecordReader ahead(boolean mayWait) {
    LineSplitter next = splitter.ahead(mayWait);
    return new RecordReader(next, framing, growing || !splitter.seesEndAhead());
  }

  /** Returns the record's text; after a failure, what was read of the last record. */
  public LineDecoder text() {
    return text;
  }

  public long offset() {
    return splitter.offset();
  }

  /** Returns the offset after the record and its line end. */
  public long end() {
    return splitter.position();
  }

  /** Returns how many of the record's lines are not blank. */
  public int lines() {
    return lines;
  }

  /** Returns false if the record opens a quote or a brace that no later line closes. */
  public boolean isClosed() {
    return closed;
  }

  public boolean isGrowing() {
    return growing;
  }

  /** Returns whether the records ended before an unfinished one. */
  public boolean heldBack() {
    return heldBack;
  }

  public @Nullable IOException failure() {
    return failure;
  }
}
