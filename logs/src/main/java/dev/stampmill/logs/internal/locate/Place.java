package dev.stampmill.logs.internal.locate;

/**
 * Where in a line a timestamp starts, as one number: whether the line is indented, how many words
 * come before it, and the mark that does. Words in brackets count as one.
 */
public final class Place {
  /** The mark of a timestamp with nothing before it. */
  private static final int NOTHING = 0;

  /** The mark of a timestamp that follows a letter or a digit. */
  private static final int WORD = 'w';

  private static final int INDENTED = 1 << 8;
  private static final int WORDS_SHIFT = 9;

  private Place() {}

  /** Returns the place of an index in a line. */
  public static int of(byte[] line, int from, int index) {
    int at = from;
    // A crash leaves NULs before a line, and joined files a byte-order mark.
    while (at < index && line[at] == 0) {
      at++;
    }
    at += index - at >= 3 && line[at] == (byte) 0xEF && line[at + 1] == (byte) 0xBB ? 3 : 0;
    // One blank may be padding.
    boolean indented = at < index && (line[at] == '\t' || (line[at] == ' ' && line[at + 1] == ' '));
    int words = 0;
    int depth = 0;
    byte last = NOTHING;
    boolean inWord = false;
    for (; at < index; at++) {
      byte b = line[at];
      if (b == ' ' || b == '\t') {
        words += inWord && depth == 0 ? 1 : 0;
        inWord = false;
      } else {
        depth += b == '[' ? 1 : b == ']' && depth > 0 ? -1 : 0;
        inWord = true;
        last = b;
      }
    }
    int mark = last < 0 || Character.isLetterOrDigit(last) ? WORD : last;
    return words << WORDS_SHIFT | (indented ? INDENTED : 0) | mark;
  }

  public static int words(int place) {
    return place >>> WORDS_SHIFT;
  }

  public static boolean isIndented(int place) {
    return (place & INDENTED) != 0;
  }

  public static char mark(int place) {
    return (char) (place & 0xFF);
  }

  /**
   * Returns whether a place is a known one, or one with more words where their number may vary: in
   * an access log's user and proxies, or among a prefix's bracketed parts.
   */
  static boolean isAmong(int place, int[] known) {
    for (int other : known) {
      boolean alike = mark(place) == mark(other) && isIndented(place) == isIndented(other);
      boolean mayVary = mark(other) == '[' ? words(other) > 1 : mark(other) == ']';
      if (place == other || (alike && mayVary && words(place) > words(other))) {
        return true;
      }
    }
    return false;
  }
}
