package dev.stampmill.internal.auto;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.scan.Decimals;
import dev.stampmill.internal.scan.WholeWords;

/** Recognizes an offset in any spelling, those too that no directive reads. It gives no value. */
final class OffsetSpellings {
  private static final NameTable SIGNS =
      Lexicon.table("+ - − – — ‐ ‑ ‒ %2B %2D \\u002B \\u002D &#43; &#x2B; &plus;");
  private static final NameTable SEPARATORS = Lexicon.table(": ' ’ %3A \\u003A");
  static final NameTable UTC = Lexicon.table("UTC GMT");
  private static final int LAST_HOUR = 18;

  private OffsetSpellings() {}

  /**
   * Returns the end of the offset that starts at a position, or -1.
   *
   * @param attached whether it touches what comes before, and so needs to look less like an offset
   */
  static int end(Cursor in, int sign, boolean attached) {
    int start = NameTable.end(SIGNS.match(in.data, sign, in.end));
    if (start < 0) {
      return -1;
    }
    boolean spaced = in.data[sign] == '+' && Utf8.byteAt(in.data, start, in.end) == ' ';
    start += spaced ? 1 : 0;
    int hoursEnd = Utf8.skipDigits(in.data, start, in.end);
    int digits = hoursEnd - start;
    int after = digits <= 2 ? endOfPart(in, endOfPart(in, hoursEnd)) : hoursEnd;
    boolean parted = after > hoursEnd;
    boolean fits =
        switch (digits) {
          case 1 -> attached || parted;
          // These are minutes, or hours and minutes.
          case 3 -> attached;
          case 2, 4, 6 -> isInRange(in, start, digits) || (attached && in.data[sign] == '+');
          default -> false;
        };
    return fits
            && (parted || !spaced)
            && WholeWords.isOffset(in.data, start, after, in.end, attached)
        ? after
        : -1;
  }

  /** Returns the end of UTC or GMT, or -1. */
  static int endOfUtc(Cursor in, int start) {
    return NameTable.end(UTC.match(in.data, start, in.end));
  }

  private static boolean isInRange(Cursor in, int start, int digits) {
    return Utf8.number(in.data, start, start + 2) <= LAST_HOUR
        && (digits == 2 || in.data[start + 2] < '6');
  }

  /** Passes a separator and two digits. */
  private static int endOfPart(Cursor in, int at) {
    int start = NameTable.end(SEPARATORS.match(in.data, at, in.end));
    return start >= 0 && Utf8.skipDigits(in.data, start, in.end) == start + 2 ? start + 2 : at;
  }

  /** Returns the end of an offset in brackets, such as (UTC+03:00) or OFX's [-6:CST], or -1. */
  static int endOfEnclosed(Cursor in, int open, boolean attached) {
    int bracket = Utf8.byteAt(in.data, open, in.end);
    if (bracket != '(' && bracket != '[') {
      return -1;
    }
    int start = Math.max(open + 1, endOfUtc(in, open + 1));
    boolean named = start > open + 1;
    start = named ? Utf8.skipBlanks(in.data, start, in.end) : start;
    int after = Decimals.endOfFraction(in.data, Math.max(start, end(in, start, true)), in.end);
    if (after == start && attached && in.isShortNumber(start - in.at)) {
      // OFX may leave the plus out. Only the name after it tells such hours from a process id.
      after = Utf8.skipDigits(in.data, start, in.end);
      return endOfName(in, after) > after ? close(in, endOfName(in, after), bracket) : -1;
    }
    int stop = endOfName(in, after);
    boolean sure =
        attached
            || named
            || stop > after
            || after - start >= "+0000".length()
            || (after - start == 3 && in.data[start + 1] == '0');
    return after > start && sure ? close(in, stop, bracket) : -1;
  }

  private static int endOfName(Cursor in, int colon) {
    int at = colon + 1;
    while (Character.isUpperCase(Utf8.byteAt(in.data, at, in.end))) {
      at++;
    }
    return Utf8.byteAt(in.data, colon, in.end) == ':' && at > colon + 2 && at <= colon + 6
        ? at
        : colon;
  }

  private static int close(Cursor in, int at, int bracket) {
    return Utf8.byteAt(in.data, at, in.end) == (bracket == '(' ? ')' : ']') ? at + 1 : -1;
  }

  /** Returns the end of the minutes that follow an offset's hours, as in +05'30 or +5.5; or -1. */
  static int endOfMinutes(Cursor in, int hoursEnd) {
    int separator = Utf8.byteAt(in.data, hoursEnd, in.end);
    int start =
        ".-_h".indexOf(separator) >= 0
            ? hoursEnd + 1
            : NameTable.end(SEPARATORS.match(in.data, hoursEnd, in.end));
    int digits = start < 0 ? 0 : Utf8.skipDigits(in.data, start, in.end) - start;
    return digits == 2 || (digits == 1 && separator == '.') ? start + digits : -1;
  }
}
