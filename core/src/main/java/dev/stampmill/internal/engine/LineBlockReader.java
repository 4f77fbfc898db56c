package dev.stampmill.internal.engine;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.fast.Batch;
import dev.stampmill.internal.fast.BlockReader;
import java.util.Objects;

/**
 * Reads a block of up to 64 lines a step at a time: it finds each line's first possible match,
 * converts those that a layout fits, and glances at the text beside them. These are the general
 * parser's own first steps, and a line that needs any more is a miss.
 */
final class LineBlockReader {
  private final GeneralParser general;
  private final LineLayouts layouts;
  private final BlockReader blocks;
  private final int[] textStarts = new int[Long.SIZE];
  private final int[] matchStarts = new int[Long.SIZE];
  private final int[] textEnds = new int[Long.SIZE];
  private final long[] references = new long[Long.SIZE];

  /** The block's excerpts as a column of their own, which has only their starts as its offsets. */
  private final Batch excerpts = new Batch();

  LineBlockReader(GeneralParser general, LineLayouts layouts, BlockReader blocks) {
    this.general = general;
    this.layouts = layouts;
    this.blocks = blocks;
    excerpts.offsets = new int[Long.SIZE];
    excerpts.micros = new long[Long.SIZE];
  }

  /** Reads the wanted rows from a multiple of 64, and returns a bit for each that it could. */
  long parse(Batch batch, int first, int count, long wanted) {
    LineLayouts.Entry[] entries = layouts.entries();
    if (entries.length == 0) {
      return 0;
    }
    locate(batch.data, batch.offsets, first, wanted);
    excerpts.data = batch.data;
    excerpts.references = batch.references == null ? null : references;
    if (batch.references != null) {
      System.arraycopy(batch.references, first, references, 0, count);
    }
    long left = wanted;
    long read = 0;
    for (int i = 0; i < entries.length && left != 0; i++) {
      long chosen = place(entries[i].excerpt(), batch.offsets, first, left);
      long fitted = chosen == 0 ? 0 : blocks.parseChosen(entries[i].reader(), excerpts, 0, chosen);
      read |= keepOrdinary(entries[i], batch, first, fitted);
      left &= ~fitted;
    }
    excerpts.data = Batch.NO_DATA;
    return read;
  }

  private void locate(byte[] data, int[] offsets, int first, long rows) {
    MatchStarts starts = general.starts();
    boolean trimsBlanks = general.trimsBlanks();
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      int from = offsets[first + i];
      int to = offsets[first + i + 1];
      Objects.checkFromToIndex(from, to, data.length);
      int start = Utf8.trimStart(data, from, to, trimsBlanks);
      int end = Utf8.trimEnd(data, start, to, trimsBlanks);
      textStarts[i] = start;
      textEnds[i] = end;
      matchStarts[i] = starts.first(data, start, end);
    }
  }

  /** Notes where an excerpt would start in each of the rows, and returns those that have room. */
  private long place(Excerpt excerpt, int[] offsets, int first, long rows) {
    int[] starts = excerpts.offsets;
    long chosen = rows;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      starts[i] = matchStarts[i] - excerpt.lead();
      if (!excerpt.fits(offsets[first + i], matchStarts[i], textEnds[i])) {
        chosen &= ~(1L << i);
      }
    }
    return chosen;
  }

  /** Stores the values of those rows whose match has only a message beside it, and returns them. */
  private long keepOrdinary(LineLayouts.Entry layout, Batch batch, int first, long rows) {
    long kept = rows;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      batch.micros[first + i] = excerpts.micros[i];
      if (!general.isOrdinary(batch.data, textStarts[i], matchStarts[i], textEnds[i], layout)) {
        kept &= ~(1L << i);
      }
    }
    return kept;
  }
}
