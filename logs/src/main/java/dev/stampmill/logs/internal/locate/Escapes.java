package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.logs.internal.lines.Bytes;
import dev.stampmill.support.Words;

/** Strings with backslash escapes, as JSON has them, and logfmt and CEF nearly so. */
final class Escapes {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int CODE_LENGTH = 6;

  private Escapes() {}

  /** Returns the index of the first quote that is not escaped, or {@code to}. */
  static int closingQuote(byte[] text, int from, int to) {
    int at = quoteOrBackslash(text, from, to);
    while (at < to && text[at] != '"') {
      at = quoteOrBackslash(text, at + 2, to);
    }
    return at;
  }

  /** Returns the index of the first quote or backslash, or {@code to}. */
  static int quoteOrBackslash(byte[] text, int from, int to) {
    int at = from;
    for (int last = Math.min(to, text.length - Long.BYTES); at < last; at += Long.BYTES) {
      long word = Words.getLong(text, at);
      long marks = firstZero(word ^ ('"' * ONES)) | firstZero(word ^ ('\\' * ONES));
      if (marks != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(marks) >>> 3));
      }
    }
    while (at < to && text[at] != '"' && text[at] != '\\') {
      at++;
    }
    return Math.min(at, to);
  }

  /** The lowest bit set in the result lies in the word's first zero byte. */
  private static long firstZero(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }

  static boolean occurIn(byte[] text, int from, int to) {
    int at = quoteOrBackslash(text, from, to);
    while (at < to && text[at] == '"') {
      at = quoteOrBackslash(text, at + 1, to);
    }
    return at < to;
  }

  /** Appends the text that a string stands for. An unknown escape stands for its last character. */
  static void decode(byte[] text, int from, int to, Bytes plain) {
    if (!occurIn(text, from, to)) {
      plain.append(text, from, to);
      return;
    }
    for (int at = from; at < to; at++) {
      if (text[at] != '\\' || at + 1 == to) {
        plain.append(text[at]);
        continue;
      }
      int unit = codeAt(text, at, to);
      if (unit < 0) {
        int control = "bfnrt".indexOf(text[++at]);
        plain.append(control < 0 ? text[at] : "\b\f\n\r\t".charAt(control));
        continue;
      }
      int next = codeAt(text, at + CODE_LENGTH, to);
      if (next >= 0 && Character.isSurrogatePair((char) unit, (char) next)) {
        unit = Character.toCodePoint((char) unit, (char) next);
        at += CODE_LENGTH;
      }
      at += CODE_LENGTH - 1;
      appendCharacter(unit, plain);
    }
  }

  private static void appendCharacter(int character, Bytes plain) {
    if (character < 0x80) {
      plain.append(character);
    } else {
      byte[] bytes = Character.toString(character).getBytes(UTF_8);
      plain.append(bytes, 0, bytes.length);
    }
  }

  /** Returns the UTF-16 unit that four hex digits after a backslash and "u" give, or -1. */
  private static int codeAt(byte[] text, int at, int to) {
    if (at + CODE_LENGTH > to || text[at] != '\\' || text[at + 1] != 'u') {
      return -1;
    }
    int unit = 0;
    for (int i = 2; i < CODE_LENGTH; i++) {
      int digit = Character.digit(text[at + i], 16);
      if (digit < 0) {
        return -1;
      }
      unit = unit << 4 | digit;
    }
    return unit;
  }
}
