package dev.stampmill.internal.scan;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Step;
import dev.stampmill.support.Words;

/**
 * Reads the usual numbers of two and four ASCII digits with few branches, and leaves every other
 * spelling to {@link AnyNumberScanner}. It repeats the field's index and range, to have them as
 * constants.
 */
record NumberScanner(
    int index,
    int least,
    int most,
    int digits,
    boolean mayBeShort,
    boolean mayBePadded,
    AnyNumberScanner general)
    implements TextScanner {
  static TextScanner of(Step.Numeric step, Neighbours neighbours, boolean strict) {
    AnyNumberScanner general = new AnyNumberScanner(step, neighbours, strict);
    int digits = step.mostDigits();
    Field field = step.field();
    return strict || step.zero() != '0' || (digits != 2 && digits != 4)
        ? general
        : new NumberScanner(
            field.index(),
            (int) field.least(),
            (int) field.most(),
            digits,
            general.fewest() == 1,
            general.countsBlanksBefore(),
            general);
  }

  @Override
  public boolean mayStartWith(byte first) {
    return Utf8.isDigit(first) || first < 0;
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    if (at < end && !(mayBePadded && at > fields.textStart() && data[at - 1] == ' ')) {
      int after = digits == 2 ? scanTwo(data, at, end, fields) : scanFour(data, at, end, fields);
      if (after != FAILED) {
        return after;
      }
    }
    return general.scan(data, at, end, fields);
  }

  private int scanTwo(byte[] data, int at, int end, Fields fields) {
    int first = data[at] - '0' & 0xFF;
    int second = Utf8.byteAt(data, at + 1, end) - '0' & 0xFF;
    // Arithmetic, not a branch: whether an unpadded number has one digit or two is unpredictable.
    int both = (second - 10) >> 31;
    if (first > 9 || (!mayBeShort && both == 0)) {
      return FAILED;
    }
    return found(first + ((first * 9 + second) & both), at, at + 1 - both, fields);
  }

  private int scanFour(byte[] data, int at, int end, Fields fields) {
    if (end - at < 4) {
      return FAILED;
    }
    int four = Words.getInt(data, at) ^ 0x3030_3030;
    if (((four + 0x7676_7676 | four) & 0x8080_8080) != 0) {
      return FAILED;
    }
    int pairs = four * 10 + (four >>> 8);
    return found((pairs & 0xFF) * 100 + (pairs >>> 16 & 0xFF), at, at + 4, fields);
  }

  private int found(int value, int start, int end, Fields fields) {
    fields.set(index, value, ((value - least) | (most - value)) >>> 31, start, end);
    return end;
  }
}
