package dev.stampmill.internal.fast;

/** Checks and converts 64 rows of one layout with the Vector API, several rows a step. */
interface VectorKernel {
  int ROWS = Long.SIZE;

  /** Tells whether all of 64 rows have the layout's length. */
  boolean haveItsLength(int[] offsets, int first);

  /**
   * Converts the words that {@link Kernel#gather} left, and returns a bit for each row that has the
   * layout.
   */
  long convert(Workspace workspace, long[] micros, int first);
}
