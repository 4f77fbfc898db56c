package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.WholeWords;

/** Reads a date. Its first token, a name or so many digits, decides which rule applies. */
final class DateReader {
  private static final String MONTH_NAME = "the name of a month";

  private final Cursor in;
  private final Lexicon words;
  private final NumericDate numbers;
  private final boolean whole;
  private final boolean yearFirst;

  /** Whether the date has no separators. */
  boolean compact;

  boolean named;

  /** Whether the text is too like other things to be a date unless a time follows. */
  boolean needsClock;

  DateReader(Cursor in, Lexicon words, NumericDate numbers, boolean whole, boolean yearFirst) {
    this.in = in;
    this.words = words;
    this.numbers = numbers;
    this.whole = whole;
    this.yearFirst = yearFirst;
  }

  void clear() {
    compact = false;
    named = false;
    needsClock = false;
    numbers.clear();
  }

  boolean hasYear() {
    return numbers.count() == 3 || in.fields.hasAny(Field.CALENDAR_YEARS | Field.WEEK_YEARS);
  }

  boolean read() {
    int digits = in.digits();
    return switch (digits) {
      case 0 -> monthFirst();
      case 1, 2 -> shortFirst(digits);
      case 4 -> fourFirst();
      case 6 -> pairs(3);
      case 7 -> in.peek(7) == 'T' ? ordinal(0) : noDate();
      case 8, 12, 14, 17 -> eightFirst();
      default -> noDate();
    };
  }

  private boolean noDate() {
    return in.expected(ErrorCode.UNEXPECTED_TEXT, "a date");
  }

  private boolean pairs(int count) {
    compact = true;
    needsClock = true;
    for (int i = 0; i < count; i++) {
      numbers.add(2);
    }
    return true;
  }

  private boolean eightFirst() {
    compact = true;
    // No month is 19, 20 or 21, so these digits can only start a year.
    if (in.isModernYear(4)) {
      numbers.add(2);
      numbers.add(2);
      numbers.add(4);
    } else {
      in.number(Field.YEAR, 4);
      in.number(Field.MONTH, 2);
      in.number(Field.DAY, 2);
    }
    return true;
  }

  private boolean ordinal(int separators) {
    needsClock = !whole;
    in.number(Field.YEAR, 4);
    in.at += separators;
    in.number(Field.DAY_OF_YEAR, 3);
    return true;
  }

  private boolean fourFirst() {
    int separator = in.peek(4);
    if (in.isPart(separator == '-' ? 5 : 4, 'W')) {
      return week(separator == '-');
    }
    if (separator == '-' && in.digits(5) == 3) {
      return ordinal(1);
    }
    if (separator == ' ' && in.isShortNumber(5) && in.peek(5 + in.digits(5)) == ':') {
      return pairs(2);
    }
    boolean modern = whole || in.isModernYear(0);
    in.number(Field.YEAR, 4);
    if (in.takeAny("年년")) {
      in.skipBlanks();
      return markedMonthAndDay();
    }
    boolean punctuated = in.takeAny("-/.:");
    boolean spaced = (!punctuated || separator == '.') && in.skipBlanks();
    if (!modern && (spaced || !punctuated)) {
      return noDate();
    }
    if (words.readMonth(in)) {
      named = true;
      skipGap();
      return day();
    }
    needsClock = separator == ':' || (spaced && !whole);
    return monthAndDay(punctuated ? separator : ' ', spaced);
  }

  private boolean monthAndDay(int separator, boolean spaced) {
    if (!in.isShortNumber(0)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the month");
    }
    int digits = in.digits();
    in.number(Field.MONTH, digits);
    if (whole && in.at == in.end && (separator == '-' || separator == '/') && digits == 2) {
      return true;
    }
    if (!in.take(separator)) {
      return in.expected(ErrorCode.UNEXPECTED_TEXT, "the same separator, and the day,");
    }
    if (spaced) {
      in.skipBlanks();
    }
    boolean found = day();
    if (spaced) {
      in.take('.');
    }
    return found;
  }

  private boolean week(boolean extended) {
    needsClock = !whole && !extended;
    in.number(Field.WEEK_YEAR, 4);
    in.at += extended ? 2 : 1;
    int digits = in.digits();
    if (digits != 2 && (extended || digits != 3)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the week in 2 digits");
    }
    in.number(Field.WEEK, 2);
    if (digits == 3 || (extended && in.peek() == '-' && in.digits(1) == 1)) {
      in.take('-');
      in.number(Field.WEEKDAY, 1);
    }
    return true;
  }

  /** Reads the 3月4日 of Chinese, Japanese and Korean. */
  private boolean markedMonthAndDay() {
    if (!in.isShortNumber(0)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the month");
    }
    in.number(Field.MONTH, in.digits());
    if (!in.takeAny("月월")) {
      return in.expected(ErrorCode.UNEXPECTED_TEXT, "the sign for a month");
    }
    if (whole && in.at == in.end && in.fields.has(Field.YEAR)) {
      return true;
    }
    in.skipBlanks();
    return day() && (in.takeAny("日일号") || in.expected(ErrorCode.UNEXPECTED_TEXT, "the day's sign"));
  }

  private boolean day() {
    if (!in.isShortNumber(0)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the day");
    }
    in.number(Field.DAY, in.digits());
    if (named) {
      words.skipOrdinal(in);
    }
    return true;
  }

  private boolean shortFirst(int digits) {
    int separator = in.character(digits);
    if (separator == '月' || separator == '월') {
      return markedMonthAndDay();
    }
    boolean punctuated = separator == '/' || separator == '-' || separator == '.';
    if (punctuated && in.isShortNumber(digits + 1)) {
      return allNumbers(digits, separator);
    }
    boolean yearLast = in.at + digits + 5 == in.end && in.digits(digits + 1) == 4;
    if (whole
        && yearLast
        && (separator == '/' || separator == '-')
        && in.isModernYear(digits + 1)
        && in.fields.present() == 0) {
      in.number(Field.MONTH, digits);
      in.at++;
      in.number(Field.YEAR, 4);
      return true;
    }
    int width = separator == '.' && in.peek(digits + 1) == ' ' ? 2 : 1;
    if ((width == 2 || (separator == ' ' && whole)) && in.isShortNumber(digits + width)) {
      return spacedNumbers(digits, separator);
    }
    return dayFirst(digits, punctuated);
  }

  private boolean allNumbers(int digits, int separator) {
    numbers.add(digits);
    in.at++;
    numbers.add(in.digits());
    if (!in.isPart(0, separator)) {
      needsClock = true;
      return true;
    }
    in.at++;
    int last = in.digits();
    if (last != 2 && last != 4 && (last != 1 || digits != 2)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the year in 2 or 4 digits");
    }
    numbers.add(last);
    return true;
  }

  private boolean spacedNumbers(int digits, int separator) {
    numbers.add(digits);
    in.take(separator);
    in.skipBlanks();
    numbers.add(in.digits());
    boolean separated = in.take(separator);
    in.skipBlanks();
    if (!separated || in.digits() != 4) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "the year in 4 digits");
    }
    numbers.add(4);
    return true;
  }

  private boolean dayFirst(int digits, boolean punctuated) {
    named = true;
    int start = in.at;
    in.at += digits;
    boolean ordinal = words.skipOrdinal(in);
    skipGap();
    if (!words.readMonth(in)) {
      in.at = in.at == in.end && !ordinal ? start : in.at;
      return in.expected(ErrorCode.UNKNOWN_NAME, in.at == start ? "a date" : MONTH_NAME);
    }
    boolean swapped =
        yearFirst
            && punctuated
            && digits == 2
            && !in.fields.has(Field.WEEKDAY)
            && in.isShortNumber(1);
    long value = Utf8.number(in.data, start, start + digits);
    in.fields.set(swapped ? Field.YEAR_OF_CENTURY : Field.DAY, value, start, start + digits);
    if (swapped) {
      skipGap();
      return day();
    }
    year();
    return true;
  }

  private boolean monthFirst() {
    if (!words.readMonth(in)) {
      return noDate();
    }
    named = true;
    boolean hyphenated = in.peek() == '-';
    skipGap();
    if (whole && in.digits() == 4) {
      in.number(Field.YEAR, 4);
      return in.at == in.end || in.expected(ErrorCode.TRAILING_TEXT, "the end of the date");
    }
    if (!day()) {
      return false;
    }
    // Spreadsheets write March 2021 as Mar-21.
    needsClock = !year() && hyphenated;
    return true;
  }

  /** Reads the year after a day and a month's name, unless what follows is rather an hour. */
  private boolean year() {
    int before = in.at;
    words.skipClosing(in);
    skipGap();
    boolean joined = in.at == before || (in.at == before + 1 && isJoining(in.data[before]));
    boolean marked = in.takeAny("'’");
    int digits = in.digits();
    if (digits == 4 && (whole || joined || in.isModernYear(0))) {
      in.number(Field.YEAR, 4);
    } else if (digits == 2 && (joined || marked || !ClockReader.startsAfterDate(in, words))) {
      in.number(Field.YEAR_OF_CENTURY, 2);
    } else {
      in.at = before;
      return false;
    }
    return true;
  }

  private static boolean isJoining(int character) {
    return character == '-' || character == '/' || character == '.';
  }

  /** Reads the year that ctime puts after the time, if one is there. */
  boolean lateYear() {
    int before = in.at;
    in.take(',');
    if (in.skipBlanks()
        && in.digits() == 4
        && (whole || (in.isModernYear(0) && WholeWords.endsAt(in.data, in.at + 4, in.end)))) {
      in.number(Field.YEAR, 4);
      return true;
    }
    in.at = before;
    return false;
  }

  /** Passes what may lie beside a month's name. */
  void skipGap() {
    in.skipBlanks();
    if (isJoining(in.peek()) || in.peek() == ',') {
      in.at++;
      in.skipBlanks();
    }
    words.skipLinks(in);
  }
}
