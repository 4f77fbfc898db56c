package dev.stampmill.internal.fast;

/** Checks and converts 64 rows of one layout, several a step. */
interface Lanes {
  int ROWS = Long.SIZE;

  // In the words of 64 rows come all first words, then all second ones, and last these numbers.
  int MONTHS = Layout.MOST_WORDS * ROWS;
  int WEEKDAYS = MONTHS + ROWS;
  int WORDS = WEEKDAYS + ROWS;

  /** As the first row, makes a call return at once. It still counts toward being compiled. */
  int IDLE = -1;

  /**
   * Converts the words that {@link Kernel#gather} left, and returns a bit for each row that has the
   * layout.
   */
  long convert(long[] words, long[] micros, int first);
}
