package dev.stampmill.internal.engine;

/**
 * Where a layout's bytes lie in a row: the match, and as much beside it as scanners look at. Under
 * {@code match=whole} that is all of the row.
 *
 * @param lead how many of the bytes come before the match
 * @param startsRow whether the row starts where they do; if not, anything may come before them
 * @param endsRow whether the row ends where they do; if not, anything may follow
 */
record Excerpt(int lead, int length, boolean startsRow, boolean endsRow) {
  /** Tells whether a row has room for this excerpt around a match that starts at a position. */
  boolean fits(int rowStart, int matchStart, int rowEnd) {
    int start = matchStart - lead;
    return (startsRow ? start == rowStart : start >= rowStart)
        && (endsRow ? start + length == rowEnd : start + length <= rowEnd);
  }
}
