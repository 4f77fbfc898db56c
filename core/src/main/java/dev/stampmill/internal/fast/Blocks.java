package dev.stampmill.internal.fast;

import org.jspecify.annotations.Nullable;

/** Reads a block of a column with one layout. It belongs to one thread. */
public final class Blocks {
  /** The rows of a block. A multiple of 64 that keeps its words in the first-level cache. */
  public static final int ROWS = 256;

  /**
   * Vector code is very slow until it is compiled, so a JVM that reads few rows never starts it.
   */
  private static final int BLOCKS_BEFORE_VECTORS = Vectors.FORCED_BITS == null ? 4096 : 0;

  /** Threads may lose counts here, which only delays the start. */
  private static int blocksSeen;

  private @Nullable Lanes lanes;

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
    // Lanes check names of three letters only; longer ones seldom fill a block with one layout.
    boolean fitsLanes = count == ROWS && !kernel.layout.date().monthEnding().place().exists();
    Lanes vector = fitsLanes && Vectors.isAvailable() ? lanes() : null;
    if (vector != null) {
      vector.convert(kernel, data, offsets, first, micros, validity);
    }
    int read = 0;
    for (int row = first; row < first + count; row += Long.SIZE) {
      int word = row / Long.SIZE;
      long rows =
          vector != null
              ? validity[word]
              : kernel.parse(data, offsets, row, Math.min(Long.SIZE, first + count - row), micros);
      validity[word] = shortcut.finish(micros, row, rows);
      read += Long.bitCount(validity[word]);
    }
    return read;
  }

  private @Nullable Lanes lanes() {
    if (lanes == null && isWarm()) {
      lanes = Vectors.newLanes();
    }
    return lanes;
  }

  private static boolean isWarm() {
    return blocksSeen >= BLOCKS_BEFORE_VECTORS || ++blocksSeen >= BLOCKS_BEFORE_VECTORS;
  }
}
