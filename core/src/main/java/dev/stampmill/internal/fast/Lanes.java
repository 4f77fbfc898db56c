package dev.stampmill.internal.fast;

/** Checks and converts a block's words several rows a step. It belongs to one thread. */
interface Lanes {
  /**
   * Converts {@link Blocks#ROWS} rows, as {@link Kernel#gather} left them, from a row that is a
   * multiple of 64. Sets the validity bit of each row that has the layout, and clears the rest.
   */
  void convert(Layout layout, long[][] words, int first, long[] micros, long[] validity);
}
