package dev.stampmill.internal.scan;

import dev.stampmill.internal.Utf8;
import java.util.stream.Stream;

/**
 * Tells an am or pm, a zone, an offset or a year in a line from the start of a word of the message,
 * such as {@code pm01}, {@code Z-Wave} or {@code +12%}. One that touches the time is given the
 * benefit of the doubt.
 */
public final class WholeWords {
  private static final String WITHIN_WORDS = "_%°=@$€£";
  private static final String JOINERS = "-./";
  private static final int LONGEST_EXTENSION = 4;
  private static final int LAST_OFFSET_HOUR = 18;

  private static final byte[][] LEVELS =
      Stream.of("TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL", "CRITICAL")
          .map(Utf8::bytes)
          .toArray(byte[][]::new);

  private WholeWords() {}

  /**
   * Tells whether a word ends at a position, with at most an offset, a level or a file's type after
   * it.
   */
  public static boolean endsAt(byte[] data, int at, int end) {
    int next = Utf8.characterAt(data, at, end);
    if (next == ' ' || at >= end) {
      return true;
    }
    if (JOINERS.indexOf(next) >= 0) {
      return !isInWord(Utf8.characterAt(data, at + 1, end))
          || startsFullOffset(data, at, end)
          || startsLevel(data, at + 1, end)
          || startsExtension(data, at, end);
    }
    return !isInWord(next) && WITHIN_WORDS.indexOf(next) < 0;
  }

  private static boolean isInWord(int character) {
    return Utf8.isWordLetter(character) || Utf8.isDigit(character);
  }

  private static boolean startsFullOffset(byte[] data, int at, int end) {
    int digits = Utf8.skipDigits(data, at + 1, end) - at - 1;
    return data[at] == '-'
        && (digits == 4 || (digits == 2 && startsDigits(data, at + 3, end, ':')))
        && Utf8.number(data, at + 1, at + 3) <= LAST_OFFSET_HOUR;
  }

  /** Some logs part their columns with dashes alone, as in PM-INFO-started. */
  private static boolean startsLevel(byte[] data, int at, int end) {
    for (byte[] level : LEVELS) {
      if (Utf8.startsWith(data, at, end, level)) {
        return true;
      }
    }
    return false;
  }

  /** A screenshot is named 7.41.09 pm.png, and a host pm.example.org. */
  private static boolean startsExtension(byte[] data, int dot, int end) {
    int at = dot + 1;
    while (at - dot <= LONGEST_EXTENSION && isInWord(Utf8.byteAt(data, at, end))) {
      at++;
    }
    int next = Utf8.byteAt(data, at, end);
    return data[dot] == '.' && Utf8.isAsciiLetter(data[dot + 1]) && next != '.' && !isInWord(next);
  }

  private static boolean startsDigits(byte[] data, int at, int end, char separator) {
    return Utf8.byteAt(data, at, end) == separator && Utf8.isDigit(Utf8.byteAt(data, at + 1, end));
  }

  /** Takes an am or pm without its closing dot. */
  public static boolean isHalf(byte[] data, int start, int after, int end, boolean attached) {
    int next = Utf8.characterAt(data, after, end);
    if (data[after - 1] < 0 && Character.isLetter(next)) {
      return false;
    }
    if (next == 'Z' && data[after - 1] == 'M') {
      return endsAt(data, after + 1, end);
    }
    boolean dotted = after - start > 2 && data[start + 1] == '.';
    // Hosts have small letters. In capitals, PM-05 has an offset and PM.tar.gz a file's type.
    boolean capital =
        data[after - 1] == 'M'
            && (next == '.' || (next == '-' && Utf8.skipDigits(data, after + 1, end) == after + 3));
    return attached || dotted || capital ? !isInWord(next) : endsAt(data, after, end);
  }

  /** Takes {@code Z}, an abbreviation, a long name or an id. */
  public static boolean isZoneName(byte[] data, int after, int end, boolean attached) {
    int next = Utf8.characterAt(data, after, end);
    return attached
        ? !Utf8.isWordLetter(next)
        : endsAt(data, after, end) || startsDigits(data, after, end, '-');
  }

  /**
   * Takes an offset in digits.
   *
   * @param digits where its first digit is
   */
  public static boolean isOffset(byte[] data, int digits, int after, int end, boolean attached) {
    int next = Utf8.characterAt(data, after, end);
    boolean hasColon = after - digits >= 4 && data[after - 3] == ':';
    boolean plus = data[digits - 1] == '+';
    // -12.5 is a number, and -10.0.0.1 an address.
    if (Utf8.isDigit(next) || (startsDigits(data, after, end, '.') && !(attached && plus))) {
      return false;
    }
    // The -1 of a rotated file's name is no offset.
    if (!plus
        && after - digits == 1
        && next == '.'
        && Utf8.isAsciiLetter(Utf8.byteAt(data, after + 1, end))) {
      return false;
    }
    boolean padded = data[digits] == '0';
    if (hasColon || endsAt(data, after, end)) {
      return hasColon || attached || padded || !startsThousands(data, digits, after, end);
    }
    // +250ms is a duration, but +0200_host has an offset.
    return !Character.isLowerCase(next)
        && (attached
            ? plus || after - digits > 1
            : after - digits == 4 && (plus || padded) && next != '%');
  }

  private static boolean startsThousands(byte[] data, int digits, int after, int end) {
    return after - digits == 2
        && startsDigits(data, after, end, ',')
        && Utf8.skipDigits(data, after + 1, end) == after + 4;
  }
}
