package dev.stampmill.internal.fast;

/** Reads a block of a column with one layout. It belongs to one thread. */
public final class Blocks {
  /** The rows of a block. A multiple of 64 that keeps its words in the first-level cache. */
  public static final int ROWS = 256;

  /**
   * Sets the validity bit of each row that the layout read, clears the rest, and counts the set.
   */
  public int parse(
      Shortcut shortcut,
      byte[] data,
      int[] offsets,
      int first,
      int count,
      long[] micros,
      long[] validity) {
    int read = 0;
    for (int row = first; row < first + count; row += Long.SIZE) {
      long rows =
          shortcut
              .kernel()
              .parse(data, offsets, row, Math.min(Long.SIZE, first + count - row), micros);
      validity[row / Long.SIZE] = shortcut.finish(micros, row, rows);
      read += Long.bitCount(validity[row / Long.SIZE]);
    }
    return read;
  }
}
