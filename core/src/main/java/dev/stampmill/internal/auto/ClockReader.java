package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;

/** Reads a time of day, with its fraction and its am or pm. */
final class ClockReader {
  private static final String HOUR_SIGNS = "時时点點시";

  private final Cursor in;
  private final Lexicon words;
  private final boolean whole;

  /** Under {@code day_start_hour}, hour 24 is an hour like any other. */
  private final boolean endsAt24;

  /** Whether the time has no separators. */
  boolean compact;

  private int hourStart;
  private int hourEnd;

  ClockReader(Cursor in, Lexicon words, boolean whole, Settings settings) {
    this.in = in;
    this.words = words;
    this.whole = whole;
    endsAt24 = settings.dayStartHour() == 0;
  }

  /** Tells whether a time that needs no date before it to be recognized starts at the cursor. */
  static boolean starts(Cursor in, Lexicon words) {
    if (!in.isShortNumber(0)) {
      int hour = words.endOfLeadingHalf(in, in.at) - in.at;
      return hour > 0 && (!words.isStandard() || isHour(in, hour));
    }
    int digits = in.digits();
    int next = in.character(digits);
    if (next == '/' || next == '-' || next == '.') {
      return false;
    }
    return isHour(in, 0) || words.isHalf(in, digits);
  }

  /** Tells whether minutes or the sign for an hour follow the number so many bytes ahead. */
  static boolean isHour(Cursor in, int ahead) {
    int after = ahead + in.digits(ahead);
    return in.isPart(after, ':')
        || (in.peek(after) < 0 && HOUR_SIGNS.indexOf(in.character(after)) >= 0);
  }

  /** After a date, 17.08.09, 17-08-09, 5.08 pm and 17h08 are times too. */
  static boolean startsAfterDate(Cursor in, Lexicon words) {
    if (starts(in, words)) {
      return true;
    }
    if (!in.isShortNumber(0)) {
      return false;
    }
    int digits = in.digits();
    int separator = in.peek(digits);
    if (in.digits(digits + 1) != 2) {
      return false;
    }
    return separator == 'h'
        || (separator == '.' && words.isHalf(in, digits + 3))
        || ((separator == '.' || separator == '-')
            && in.peek(digits + 3) == separator
            && in.digits(digits + 4) == 2
            && (in.whole || !isAddress(in, digits + 6)));
  }

  /** After 10.20.30, a fourth number that is too short for milliseconds makes an address. */
  private static boolean isAddress(Cursor in, int ahead) {
    return in.peek(ahead - 3) == '.'
        && in.peek(ahead) == '.'
        && in.isShortNumber(ahead + 1)
        && Utf8.isBlank(Utf8.characterBefore(in.data, in.fields.textStart(), in.at));
  }

  /** Reads a time with separators. */
  boolean read() {
    compact = false;
    if (words.readHalf(in)) {
      in.skipBlanks();
      if (!in.isShortNumber(0)) {
        return in.expected(ErrorCode.EXPECTED_NUMBER, "the hour");
      }
    }
    passHour(in.digits());
    int separator = in.peek();
    if (in.takeAny(HOUR_SIGNS)) {
      if (marked(Field.MINUTE, "分분")) {
        marked(Field.SECOND, "秒초");
      }
    } else if (":.-h".indexOf(separator) >= 0 && in.isPart(0, separator)) {
      if (!part(Field.MINUTE)) {
        return false;
      }
      if (in.isPart(0, separator)) {
        if (!part(Field.SECOND)) {
          return false;
        }
        fraction(separator);
      }
    }
    finish();
    return true;
  }

  /** Reads 2, 4, 6 or 9 digits: from the hour down to milliseconds. */
  void readCompact(int digits) {
    compact = true;
    passHour(2);
    if (digits >= 4) {
      in.number(Field.MINUTE, 2);
    }
    if (digits >= 6) {
      in.number(Field.SECOND, 2);
      if (digits > 6) {
        nanos(digits - 6);
      } else {
        fraction('.');
      }
    }
    finish();
  }

  private void passHour(int digits) {
    hourStart = in.at;
    in.at += digits;
    hourEnd = in.at;
  }

  private boolean part(Field field) {
    in.at++;
    if (!in.isShortNumber(0)) {
      return in.expected(ErrorCode.EXPECTED_NUMBER, "a number of 1 or 2 digits");
    }
    in.number(field, in.digits());
    return true;
  }

  private boolean marked(Field field, String signs) {
    int before = in.at;
    in.skipBlanks();
    if (!in.isShortNumber(0) || signs.indexOf(in.character(in.digits())) < 0) {
      in.at = before;
      return false;
    }
    in.number(field, in.digits());
    return in.takeAny(signs);
  }

  private void fraction(int separator) {
    int point = in.peek();
    int digits = point == '.' || point == ',' || point == separator ? in.digits(1) : 0;
    // After dashes, four digits are an offset. In a line, digits between commas are a column.
    boolean other =
        (point == '-' && digits != 3 && digits != 6)
            || (point == ',' && !whole && in.peek(digits + 1) == ',');
    if (digits > 0 && !other) {
      in.at++;
      nanos(digits);
    }
  }

  private void nanos(int digits) {
    in.fields.set(Field.NANO, Digits.nanos(in.data, in.at, in.at + digits), in.at, in.at + digits);
    in.at += digits;
  }

  private void finish() {
    Fields fields = in.fields;
    int before = in.at;
    in.skipBlanks();
    if (fields.has(Field.AM_PM) || words.endOfHalf(in, in.at) < 0 || !words.readHalf(in)) {
      in.at = before;
    }
    long hour = Utf8.number(in.data, hourStart, hourEnd);
    if (fields.has(Field.AM_PM)) {
      // The resolver holds 21:15 PM and 00:20 am to their half of the day.
      fields.set(hour >= 1 && hour <= 12 ? Field.HOUR_12 : Field.HOUR, hour, hourStart, hourEnd);
    } else if (hour == 24 && endsAt24 && isOnTheHour(fields)) {
      fields.set(Field.HOUR, 0, hourStart, hourEnd);
      fields.set(Field.NEXT_DAY, 1, hourStart, hourEnd);
    } else {
      fields.set(Field.HOUR, hour, hourStart, hourEnd);
    }
  }

  private static boolean isOnTheHour(Fields fields) {
    return fields.getOr(Field.MINUTE, 0) == 0
        && fields.getOr(Field.SECOND, 0) == 0
        && fields.getOr(Field.NANO, 0) == 0;
  }
}
