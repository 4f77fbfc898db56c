package dev.stampmill.internal.engine;

import dev.stampmill.internal.fast.Layout;

/**
 * Sorts 64 rows by their length. Rows of one length tend to have one layout or one fault, so
 * reading them together spares a mispredicted branch a row.
 */
final class LengthGroups {
  /** The length that stands for all those too long for a layout. */
  private static final int LONGER = Layout.LONGEST + 1;

  private final long[] rowsByLength = new long[LONGER + 1];

  /** Sorts the chosen rows, and returns a bit for each length that has some. */
  long sort(int[] offsets, int first, long chosen) {
    long lengths = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      int length = Math.max(0, Math.min(offsets[row + 1] - offsets[row], LONGER));
      long known = -(lengths >>> length & 1);
      rowsByLength[length] = (rowsByLength[length] & known) | Long.lowestOneBit(rest);
      lengths |= 1L << length;
    }
    return lengths;
  }

  /** Returns a bit for each row of a length that {@link #sort} found. */
  long rows(int length) {
    return rowsByLength[length];
  }
}
