package dev.stampmill.internal;

import dev.stampmill.support.Words;

/**
 * Takes the direction marks out of a text, and turns its full-width digits and their punctuation
 * into ASCII. Scanners then need to know none of those.
 *
 * @param zero the zero of further digits that become ASCII's
 */
public record Folding(char zero) {
  public static final Folding STANDARD = new Folding('0');

  /** What {@link #fold(int)} gives for a character that is taken out. */
  public static final int DROPPED = -1;

  private static final int FULL_WIDTH = '０' - '0';
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  public int fold(int character) {
    if (character == 0x061C
        || character == 0x200E
        || character == 0x200F
        || (character >= 0x202A && character <= 0x202C)
        || (character >= 0x2066 && character <= 0x2069)) {
      return DROPPED;
    }
    // The full-width comma parts the clauses of a sentence, and never starts a fraction.
    if (character >= '＋' && character <= '：' && character != '，') {
      return character - FULL_WIDTH;
    }
    return character >= zero && character <= zero + 9 ? character - zero + '0' : character;
  }

  public String fold(String text) {
    if (text.chars().allMatch(unit -> unit < 0x80)) {
      return text;
    }
    StringBuilder folded = new StringBuilder();
    text.codePoints()
        .map(this::fold)
        .filter(each -> each != DROPPED)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** Tells whether folding changes the text between two positions. It is quick for ASCII. */
  public boolean changes(byte[] data, int start, int end) {
    if (isAscii(data, start, end)) {
      return false;
    }
    for (int at = start; at < end; at += Utf8.width(data, at, end)) {
      int character = Utf8.characterAt(data, at, end);
      if (character >= 0x80 && fold(character) != character) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAscii(byte[] data, int start, int end) {
    long all = 0;
    if (end - start < Long.BYTES) {
      for (int at = start; at < end; at++) {
        all |= data[at];
      }
    } else {
      // Three loads that overlap cover most texts, whose lengths a loop's branch would mispredict.
      int last = end - Long.BYTES;
      all =
          Words.getLong(data, start)
              | Words.getLong(data, Math.min(start + Long.BYTES, last))
              | Words.getLong(data, last);
      for (int at = start + 2 * Long.BYTES; at < last; at += Long.BYTES) {
        all |= Words.getLong(data, at);
      }
    }
    return (all & HIGH_BITS) == 0;
  }
}
