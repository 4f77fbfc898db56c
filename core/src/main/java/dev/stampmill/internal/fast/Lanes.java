package dev.stampmill.internal.fast;

/** Checks and converts a block's words several rows a step. It belongs to one thread. */
interface Lanes {
  /**
   * Converts {@link Blocks#ROWS} rows, from one that is a multiple of 64. Sets the validity bit of
   * each row that has the kernel's layout, and clears the rest.
   */
  void convert(
      Kernel kernel, byte[] data, int[] offsets, int first, long[] micros, long[] validity);
}
