package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Step;

/** Reads a count from an epoch, exactly. Digits beyond a nanosecond are cut toward the past. */
public final class CountScanner implements TextScanner {
  private static final long NANOS = 1_000_000_000;
  private static final byte[] NEVER = Utf8.bytes(Long.toString(Long.MAX_VALUE));
  private static final int JDE_DIGITS = 6;
  private static final int TAI64N_DIGITS = 24;

  // A line has many numbers. There a count must be as large as the 9 to 11 digits of %s are.
  private static final long LEAST_IN_LINE = 100_000_000;
  private static final long MOST_IN_LINE = 99_999_999_999L;

  private final EpochCount count;
  private final String directive;
  private final boolean anywhere;
  private final String expected;

  public CountScanner(Step.Count step, boolean anywhere) {
    this.anywhere = anywhere;
    count = step.count();
    directive = step.directive();
    expected = count.description();
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    return switch (count) {
      case JDE -> scanYearAndDay(data, at, end, fields);
      case TAI64N -> scanLabel(data, at, end, fields);
      default -> scanDecimal(data, at, end, fields);
    };
  }

  /** Returns where the digits start. In the middle of a line, a dash after a word is a hyphen. */
  static int skipSign(byte[] data, int at, int end, Fields fields, boolean anywhere) {
    if (!Utf8.isSign(Utf8.byteAt(data, at, end))) {
      return at;
    }
    int before = Utf8.characterBefore(data, fields.textStart(), at);
    boolean hyphen = Character.isLetterOrDigit(before) || before == '_' || before == '-';
    return anywhere && hyphen ? at : at + 1;
  }

  private int scanDecimal(byte[] data, int at, int end, Fields fields) {
    int start = skipSign(data, at, end, fields, anywhere);
    int dot = Utf8.skipDigits(data, start, end);
    if (dot == start) {
      return fail(start, end, fields);
    }
    int stop = Decimals.endOfFraction(data, dot, end);
    int after = Decimals.endOfExponent(data, stop, end);
    int split = dot - start + Decimals.exponent(data, stop, after) - count.scale();
    boolean negative = data[at] == '-';
    long share =
        Decimals.share(data, start, dot, stop, split, count.wholeSeconds() * NANOS, negative);
    long size = Decimals.whole(data, start, stop, split) * count.wholeSeconds() + share / NANOS;
    long nano = share % NANOS;
    boolean borrows = negative && nano > 0;
    long second = count.originSecond() + (negative ? -size : size) - (borrows ? 1 : 0);
    if (count == EpochCount.FILETIME
        && ((size == 0 && nano == 0 && !anywhere)
            || (after - start == NEVER.length && Utf8.startsWith(data, at, end, NEVER)))) {
      return refuse(
          ErrorCode.EMPTY, (first, other, text) -> text + " stands for never", at, after, fields);
    }
    if (anywhere && (size < LEAST_IN_LINE || !suitsLine(negative ? Math.abs(second) : second))) {
      return fail(start, end, fields);
    }
    return found(second, borrows ? NANOS - nano : nano, at, after, fields);
  }

  private static boolean suitsLine(long second) {
    return second >= LEAST_IN_LINE && second <= MOST_IN_LINE;
  }

  private int scanYearAndDay(byte[] data, int at, int end, Fields fields) {
    int stop = Utf8.skipDigits(data, at, Math.min(end, at + JDE_DIGITS));
    if (stop - at < JDE_DIGITS - 1) {
      return fail(at, end, fields);
    }
    int day = stop - 3;
    fields.set(Field.YEAR, count.originYear() + Utf8.number(data, at, day), at, day);
    fields.set(Field.DAY_OF_YEAR, Utf8.number(data, day, stop), day, stop);
    // A column of decimals or doubles gives 122113.0.
    int after = Decimals.endOfFraction(data, stop, end);
    return Decimals.leadingZeros(data, stop, after) == after - stop - 1 ? after : stop;
  }

  private int scanLabel(byte[] data, int at, int end, Fields fields) {
    int start = Utf8.byteAt(data, at, end) == '@' ? at + 1 : at;
    long high = hexadecimal(data, start, end);
    long low = hexadecimal(data, start + 8, end);
    long nano = hexadecimal(data, start + 16, end);
    long second = (high << 32 | low) - EpochCount.TAI64_ZERO + count.originSecond();
    if ((high | low | nano) < 0 || (anywhere && start == at && !suitsLine(second))) {
      return fail(at, end, fields);
    }
    int after = start + TAI64N_DIGITS;
    return nano < NANOS
        ? found(second, nano, at, after, fields)
        : refuse(
            ErrorCode.OUT_OF_RANGE,
            (first, other, text) -> "its nanoseconds make a second or more",
            at,
            after,
            fields);
  }

  /** Returns the value of eight digits, or a negative number. */
  private static long hexadecimal(byte[] data, int start, int end) {
    long value = 0;
    for (int at = start; at < start + 8; at++) {
      value = value << 4 | Character.digit(Utf8.byteAt(data, at, end), 16);
    }
    return value;
  }

  private int found(long second, long nano, int start, int after, Fields fields) {
    if (!Days.holds(second)) {
      return refuse(
          ErrorCode.OUT_OF_RANGE,
          (first, other, text) -> "it lies outside the years 0000 to 9999",
          start,
          after,
          fields);
    }
    if (count.isWallClock()) {
      long day = Math.floorDiv(second, Days.SECONDS);
      long nanoOfDay = (second - day * Days.SECONDS) * NANOS + nano;
      fields.set(Field.MODIFIED_JULIAN_DAY, day + Days.MODIFIED_JULIAN, start, after);
      if (nanoOfDay > 0 || !count.isDate()) {
        fields.set(Field.NANO_OF_DAY, nanoOfDay, start, after);
      }
      return after;
    }
    boolean borrows = second < 0 && nano > 0;
    fields.set(Field.EPOCH_SECOND, Math.abs(second) - (borrows ? 1 : 0), start, after);
    if (nano > 0 || count.scale() > 0) {
      fields.set(Field.EPOCH_NANO, borrows ? NANOS - nano : nano, start, after);
    }
    if (second < 0) {
      fields.set(Field.EPOCH_NEGATIVE, 1, start, after);
    }
    return after;
  }

  private int refuse(ErrorCode code, Failure.Wording reason, int start, int after, Fields fields) {
    Field field = count.isWallClock() ? Field.MODIFIED_JULIAN_DAY : Field.EPOCH_SECOND;
    fields.set(field, 0, start, after);
    fields.fail(code, field, reason, 0, 0);
    fields.refuse();
    return after;
  }

  private int fail(int at, int end, Fields fields) {
    return fields.failure().expected(ErrorCode.EXPECTED_NUMBER, at, end, directive, expected);
  }
}
