package dev.stampmill.internal.fast;

/** Reads a block of a column with one layout. It belongs to one thread. */
public final class Blocks {
  /** The rows of a block, a multiple of 64. */
  public static final int ROWS = 256;

  private final long[] words = new long[Vectors.isAvailable() ? Lanes.WORDS : 0];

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
    Kernel kernel = shortcut.kernel();
    VectorPath vectors = kernel.vectors;
    int read = 0;
    for (int row = first; row < first + count; row += Long.SIZE) {
      int size = Math.min(Long.SIZE, first + count - row);
      long rows =
          vectors != null && size == Lanes.ROWS
              ? vectors.parse(data, offsets, row, micros, words)
              : kernel.parse(data, offsets, row, size, micros);
      rows = shortcut.finish(micros, row, rows);
      validity[row / Long.SIZE] = rows;
      read += Long.bitCount(rows);
    }
    return read;
  }
}
