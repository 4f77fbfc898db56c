package dev.stampmill.internal;

import java.nio.charset.StandardCharsets;

/**
 * Character tests on UTF-8 bytes where they lie. No method reads outside the bounds it is given.
 */
public final class Utf8 {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private Utf8() {}

  public static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static String text(byte[] data, int start, int end) {
    return new String(data, start, end - start, StandardCharsets.UTF_8);
  }

  public static boolean isDigit(int character) {
    return (char) (character - '0') <= 9;
  }

  public static boolean isAsciiLetter(int character) {
    return character < 0x80 && (char) ((character | 0x20) - 'a') < 26;
  }

  public static boolean isSign(int character) {
    return character == '+' || character == '-';
  }

  /** Tells whether a character is a letter of a script that puts blanks between its words. */
  public static boolean isWordLetter(int character) {
    return character < 0x80
        ? isAsciiLetter(character)
        : character < 0x2E80 && Character.isLetter(character);
  }

  /** Tells whether two characters side by side lie within one number or one word. */
  public static boolean ofOneRun(int one, int other) {
    return isDigit(one) ? isDigit(other) : isWordLetter(one) && isWordLetter(other);
  }

  public static boolean isBlank(int character) {
    return character < 0x80
        ? character == ' ' || (character >= '\t' && character <= '\r')
        : Character.getType(character) == Character.SPACE_SEPARATOR;
  }

  /** Returns the byte at a position, or 0 past the end. */
  public static int byteAt(byte[] data, int at, int end) {
    return at < end ? data[at] : 0;
  }

  /** Returns the length in bytes of the character at a position; 1 for a malformed one. */
  public static int width(byte[] data, int at, int end) {
    int lead = data[at] & 0xFF;
    int width = lead < 0xC2 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 1;
    for (int i = 1; i < width; i++) {
      if (at + i >= end || !isContinuation(data[at + i])) {
        return 1;
      }
    }
    return width;
  }

  public static boolean isContinuation(byte unit) {
    return unit < (byte) 0xC0;
  }

  /** Returns the character at a position: 0 past the end, U+FFFD for a malformed one. */
  public static int characterAt(byte[] data, int at, int end) {
    int lead = byteAt(data, at, end);
    return lead >= 0 ? lead : decode(data, at, width(data, at, end));
  }

  private static int decode(byte[] data, int at, int width) {
    int character = data[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      character = character << 6 | (data[at + i] & 0x3F);
    }
    int least = width == 2 ? 0x80 : width == 3 ? 0x800 : 0x1_0000;
    return character < least || character > Character.MAX_CODE_POINT ? REPLACEMENT : character;
  }

  /** Returns the character that ends at a position: 0 at the start. */
  public static int characterBefore(byte[] data, int start, int at) {
    return at > start ? characterAt(data, previous(data, start, at), at) : 0;
  }

  private static int previous(byte[] data, int start, int at) {
    int lead = at - 1;
    if (data[lead] >= 0) {
      return lead;
    }
    while (lead > start && lead > at - 4 && isContinuation(data[lead])) {
      lead--;
    }
    return lead + width(data, lead, at) == at ? lead : at - 1;
  }

  public static int skipBlanks(byte[] data, int start, int end) {
    int at = start;
    while (at < end && isBlank(characterAt(data, at, end))) {
      at += width(data, at, end);
    }
    return at;
  }

  public static int skipDigits(byte[] data, int start, int end) {
    int at = start;
    while (at < end && isDigit(data[at])) {
      at++;
    }
    return at;
  }

  /** Returns the value of at most 18 ASCII digits. */
  public static long number(byte[] data, int start, int end) {
    long value = 0;
    for (int at = start; at < end; at++) {
      value = value * 10 + (data[at] - '0');
    }
    return value;
  }

  /** Returns where the text starts, after its byte-order marks and, if asked, its blanks. */
  public static int trimStart(byte[] data, int start, int end, boolean blanks) {
    int at = start;
    while (at < end && data[at] <= ' ' && isMargin(characterAt(data, at, end), blanks)) {
      at += width(data, at, end);
    }
    return at;
  }

  /** Returns where the text ends, before its byte-order marks and, if asked, its blanks. */
  public static int trimEnd(byte[] data, int start, int end, boolean blanks) {
    int at = end;
    while (at > start
        && data[at - 1] <= ' '
        && isMargin(characterBefore(data, start, at), blanks)) {
      at = previous(data, start, at);
    }
    return at;
  }

  private static boolean isMargin(int character, boolean blanks) {
    return character == BYTE_ORDER_MARK || (blanks && isBlank(character));
  }

  public static boolean startsWith(byte[] data, int at, int end, byte[] prefix) {
    if (end - at < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if (data[at + i] != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Counts the characters between two positions. */
  public static int count(byte[] data, int start, int end) {
    int count = 0;
    for (int at = start; at < end; at += width(data, at, end)) {
      count++;
    }
    return count;
  }

  /** Writes a character, a lone surrogate as U+FFFD, and returns the position after it. */
  public static int put(byte[] data, int at, int character) {
    if (character < 0x80) {
      data[at] = (byte) character;
      return at + 1;
    }
    int rest = character >= 0xD800 && character <= 0xDFFF ? REPLACEMENT : character;
    int width = rest < 0x800 ? 2 : rest < 0x1_0000 ? 3 : 4;
    for (int i = width - 1; i > 0; i--, rest >>= 6) {
      data[at + i] = (byte) (0x80 | (rest & 0x3F));
    }
    data[at] = (byte) (0xF00 >> width | rest);
    return at + width;
  }
}
