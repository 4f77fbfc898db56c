package dev.stampmill.internal.print;

import dev.stampmill.internal.Digits;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import java.time.DateTimeException;

/** Prints a count from an epoch, with the shortest fraction that reads back as the same value. */
record CountWriter(EpochCount count) implements Writer {
  private static final int NANOS = 1_000_000_000;

  @Override
  public int write(Value value, byte[] out, int at) {
    long second =
        value.epochSecond + (count.isWallClock() ? value.offset : 0) - count.originSecond();
    return switch (count) {
      case JDE -> writeYearAndDay(value, out, at);
      case TAI64N -> writeLabel(second, value.moment.nano(), out, at);
      default -> writeDecimal(second, value.moment.nano(), out, at);
    };
  }

  private int writeDecimal(long second, int nano, byte[] out, int start) {
    boolean negative = second < 0;
    boolean borrows = negative && nano > 0;
    long size = Math.abs(second) - (borrows ? 1 : 0);
    long whole = size / count.wholeSeconds();
    long restNanos = size % count.wholeSeconds() * NANOS + (borrows ? NANOS - nano : nano);
    long unitNanos = (long) count.wholeSeconds() * Digits.power(9 - count.scale());
    int at = start;
    if (negative) {
      out[at++] = '-';
    }
    // In two parts, since a count of nanoseconds can be too large for a long.
    if (whole > 0) {
      at = Numbers.write(out, at, 0, whole, 0, Pad.NONE, '0');
    }
    if (whole == 0 || count.scale() > 0) {
      at =
          Numbers.write(
              out, at, 0, restNanos / unitNanos, whole > 0 ? count.scale() : 0, Pad.ZERO, '0');
    }
    return writeFraction(restNanos % unitNanos, unitNanos, negative, out, at);
  }

  /** A share of a day may never end. Reading cuts toward the past, so this errs to the future. */
  private static int writeFraction(long nanos, long unit, boolean negative, byte[] out, int start) {
    int at = start;
    long rest = nanos;
    if (rest > 0) {
      out[at++] = '.';
    }
    for (long oneNano = 10; rest > 0; oneNano *= 10) {
      long digit = rest * 10 / unit;
      rest = rest * 10 % unit;
      if (rest > 0 && (negative ? rest : unit - rest) < oneNano) {
        digit += negative ? 0 : 1;
        rest = 0;
      }
      out[at++] = (byte) ('0' + digit);
    }
    return at;
  }

  private int writeYearAndDay(Value value, byte[] out, int at) {
    long years = value.moment.year() - (long) count.originYear();
    if (years < 0 || years > 999) {
      throw new DateTimeException("Cannot print a date outside the years 1900 to 2899 as {jde}");
    }
    return Numbers.write(
        out, at, 0, years * 1000 + value.moment.get(Field.DAY_OF_YEAR), 6, Pad.ZERO, '0');
  }

  private static int writeLabel(long second, int nano, byte[] out, int at) {
    out[at] = '@';
    return writeHexadecimal(
        nano, 8, out, writeHexadecimal(EpochCount.TAI64_ZERO + second, 16, out, at + 1));
  }

  private static int writeHexadecimal(long number, int digits, byte[] out, int at) {
    for (int i = 0; i < digits; i++) {
      out[at + i] = (byte) Character.forDigit((int) (number >>> 4 * (digits - 1 - i)) & 15, 16);
    }
    return at + digits;
  }

  @Override
  public int longest() {
    return 32;
  }
}
