package dev.stampmill.internal.fast;

import static dev.stampmill.internal.fast.VectorKernel.ROWS;

/** One thread's room for 64 rows on their way through a {@link VectorKernel}. */
final class Workspace {
  // After the layout's words come the numbers of its names, which are looked up row by row.
  static final int MONTHS = Layout.MOST_WORDS * ROWS;
  static final int WEEKDAYS = MONTHS + ROWS;

  /** The first word of each row, then the second of each, and so on. */
  final long[] words = new long[WEEKDAYS + ROWS];

  /** The rows' values of each {@link RowValue} in turn. */
  final int[] values = new int[RowValue.MOST * ROWS];
}
