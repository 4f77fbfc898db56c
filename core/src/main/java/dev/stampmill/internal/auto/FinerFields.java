package dev.stampmill.internal.auto;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.WholeWords;

/**
 * Passes the fields that follow a match and are finer than its last: a day, a time of day, seconds,
 * a fraction. It knows more spellings than the readers do, since it needs no values.
 */
final class FinerFields {
  /** Parts of the day that no directive reads unless the locale is theirs. */
  static final NameTable OTHER_HALVES =
      Lexicon.table("凌晨 清晨 早上 中午 傍晚 晚上 새벽 저녁 ص م π.μ μ.μ πμ μμ ÖÖ ÖS vorm. nachm.");

  private static final NameTable COLONS = Lexicon.table(": %3A \\u003A");
  private static final NameTable BEFORE_TIME =
      Lexicon.table("T %20 &nbsp; at um à às a_las om alle kl. klo");
  private static final String DATE_SIGNS = "年년月월日일号";
  private static final String TIME_SIGNS = "時时点點시分분秒초";
  private static final int WIDEST_GAP = 5;
  private static final long WITHIN_HOUR = Field.mask(Field.MINUTE, Field.SECOND);
  private static final long DAYS = Field.mask(Field.DAY, Field.DAY_OF_YEAR) | Field.WEEKDAYS;

  private final Cursor in;
  private final Lexicon words;

  FinerFields(Cursor in, Lexicon words) {
    this.in = in;
    this.words = words;
  }

  /** Moves the cursor from the end of a match that read the given fields. */
  void skip(int matchStart, long read) {
    if ((read & Field.HOURS) != 0) {
      skipClock(separatorBefore(matchStart), read);
      return;
    }
    for (int part = 0; part < 2 && (read & DAYS) == 0; part++) {
      if ("-/.".indexOf(in.peek()) >= 0 && in.isShortNumber(1)) {
        in.at += 1 + in.digits(1);
      } else {
        skipMarked(DATE_SIGNS);
      }
    }
    int dateEnd = in.at;
    if (reachesTime(separatorBefore(matchStart) == 0)) {
      boolean compact = in.digits() > 2;
      in.at += in.digits();
      skipClock(in.peek(), compact ? WITHIN_HOUR : 0);
    } else {
      in.at = dateEnd;
    }
  }

  /** Returns what stands before the number that ends the match. */
  private int separatorBefore(int matchStart) {
    int at = in.at;
    while (at > matchStart && Utf8.isDigit(in.data[at - 1])) {
      at--;
    }
    return at > matchStart && at < in.at ? in.data[at - 1] : 0;
  }

  private void skipClock(int separator, long read) {
    int missing = 2 - Long.bitCount(read & WITHIN_HOUR);
    if (missing > 0 && skipMarked(TIME_SIGNS)) {
      skipMarked(TIME_SIGNS);
      return;
    }
    if (!in.followsDigit(in.at)) {
      return;
    }
    int repeated = missing == 2 && hasTwoMoreParts(0) ? in.peek() : separator;
    for (; missing > 0; missing--) {
      int next = in.peek();
      int start = NameTable.end(COLONS.match(in.data, in.at, in.end));
      // A dash alone may start an offset, as in T07-05.
      boolean dashed = next == '-' && repeated == '-' && !in.isPart(3, ':');
      if (next == '.' || ((dashed || "_hm".indexOf(next) >= 0) && in.digits(1) == 2)) {
        start = in.at + 1;
      }
      if (start < 0 || !Utf8.isDigit(Utf8.byteAt(in.data, start, in.end))) {
        return;
      }
      in.at = Utf8.skipDigits(in.data, start, in.end);
    }
    int digits = in.digits(1);
    if (digits > 0
        && (".,:".indexOf(in.peek()) >= 0
            || (in.peek() == '-' && repeated == '-' && (digits == 3 || digits == 6)))) {
      in.at += 1 + digits;
    }
  }

  /** Passes a number with its sign, as in 41分, and the sign of the number before it. */
  private boolean skipMarked(String signs) {
    int before = in.at;
    in.takeAny(signs);
    in.skipBlanks();
    if (in.isShortNumber(0)) {
      in.at += in.digits();
      if (in.takeAny(signs)) {
        return true;
      }
    }
    in.at = before;
    return false;
  }

  /** Tells whether two numbers of two digits follow, each after the same dot, dash or the like. */
  private boolean hasTwoMoreParts(int ahead) {
    int separator = in.peek(ahead);
    return ".-_".indexOf(separator) >= 0
        && in.digits(ahead + 1) == 2
        && in.peek(ahead + 3) == separator
        && in.digits(ahead + 4) == 2;
  }

  /** Moves the cursor to the hour of a time that follows the date, if there is one. */
  private boolean reachesTime(boolean compactDate) {
    int dateEnd = in.at;
    skipGap();
    if (words.readWeekday(in)) {
      skipGap();
    }
    boolean iso = in.peek() == 'T' && in.at == dateEnd;
    in.at = Math.max(in.at, NameTable.end(BEFORE_TIME.match(in.data, in.at, in.end)));
    in.at = Math.max(in.at, NameTable.end(OTHER_HALVES.match(in.data, in.at, in.end)));
    in.at = Math.max(in.at, words.endOfLeadingHalf(in, in.at));
    in.skipBlanks();
    int digits = in.digits();
    if (digits == 0 || iso) {
      return digits > 0;
    }
    if (digits > 2) {
      // Four digits are more often a count, unless the date is compact too or a Z follows.
      boolean likely = digits == 6 || (digits == 4 && (compactDate || in.peek(4) == 'Z'));
      return likely && in.at == dateEnd + 1 && isCompactTime(digits);
    }
    int minutes = NameTable.end(COLONS.match(in.data, in.at + digits, in.end));
    return ClockReader.startsAfterDate(in, words)
        || (minutes > 0 && Utf8.isDigit(Utf8.byteAt(in.data, minutes, in.end)))
        || (in.peek(digits) == '_' && hasTwoMoreParts(digits));
  }

  private void skipGap() {
    for (int count = 0; count < WIDEST_GAP && in.at < in.end; count++) {
      int next = in.character(0);
      if (next == '%' || next == '&' || Character.isLetterOrDigit(next)) {
        return;
      }
      in.at += Utf8.width(in.data, in.at, in.end);
    }
  }

  private boolean isCompactTime(int digits) {
    int next = in.peek(digits);
    return " _-.".indexOf(in.peek(-1)) >= 0
        && Utf8.number(in.data, in.at, in.at + 2) < 24
        && in.peek(2) < '6'
        && in.peek(digits - 2) < '6'
        && (WholeWords.endsAt(in.data, in.at + digits, in.end) || next == '.' || next == 'Z');
  }
}
