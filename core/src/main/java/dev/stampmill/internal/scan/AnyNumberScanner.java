package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;

/** Reads a whole number in any spelling: padded or not, in ASCII's digits or the locale's. */
final class AnyNumberScanner implements TextScanner {
  private static final long TOO_LARGE = 999_999_999_999_999L;

  /** Japanese writes the first year of an era with this character. */
  private static final int FIRST_YEAR = '元';

  private final Step.Numeric step;
  private final boolean strict;
  private final int fewest;
  private final int most;
  private final boolean blankPadded;
  private final boolean touchesNext;
  private final boolean afterBlank;

  /** Bit n is set if a run of digits can end n digits after this number. */
  private final long runEnds;

  private final String expected;

  AnyNumberScanner(Step.Numeric step, Neighbours neighbours, boolean strict) {
    this.step = step;
    this.strict = strict;
    touchesNext = neighbours.touchesNext();
    afterBlank = neighbours.afterBlank();
    most = step.mostDigits();
    fewest = touchesNext || neighbours.touchesPrevious() ? most : step.fewestDigits();
    blankPadded =
        step.pad() == Pad.SPACE
            || (!strict && (step.field().bit() & (Field.DAY.bit() | Field.HOURS)) != 0);
    long ends = 1;
    int total = 0;
    for (int width : neighbours.nextWidths()) {
      total += width;
      ends |= total < Long.SIZE ? 1L << total : 0;
    }
    runEnds = ends;
    String form = "";
    if (strict) {
      form =
          step.pad() == Pad.NONE
              ? " with no padding"
              : " padded with "
                  + (step.pad() == Pad.ZERO ? "zeros" : "blanks")
                  + " to "
                  + step.width()
                  + " places";
    } else if (fewest > 1) {
      form = " in " + fewest + " digits";
    }
    expected = "the " + step.field().label() + form;
  }

  int fewest() {
    return fewest;
  }

  /** Tells whether blanks before the number can change how many digits it takes. */
  boolean countsBlanksBefore() {
    return blankPadded && touchesNext;
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int start = at;
    while (blankPadded && start < end && data[start] == ' ') {
      start++;
    }
    if (step.field() == Field.YEAR_OF_ERA && Utf8.characterAt(data, start, end) == FIRST_YEAR) {
      fields.set(Field.YEAR_OF_ERA, 1, start, start + 3);
      return start + 3;
    }
    int blanks = strict ? start - at : blanksBefore(data, start, fields);
    int limit = blanks > 0 && touchesNext ? digitsAfterBlanks(data, start, end, blanks) : most;
    long value = 0;
    int count = 0;
    int after = start;
    for (; count < limit && after < end; count++) {
      int digit = digitAt(data, after, end);
      if (digit < 0) {
        break;
      }
      value = Math.min(value * 10 + digit, TOO_LARGE);
      after += Utf8.width(data, after, end);
    }
    if (strict ? !isAsPrinted(value, count, blanks) : count == 0 || count + blanks < fewest) {
      return fields
          .failure()
          .expected(
              ErrorCode.EXPECTED_NUMBER,
              after == end && count < fewest && !strict ? end : start,
              end,
              step.directive(),
              expected);
    }
    fields.set(step.field(), value, start, after);
    return after;
  }

  /** Counts the blanks that may be padding, with those that a trim or a blank step has passed. */
  private int blanksBefore(byte[] data, int start, Fields fields) {
    int first = start;
    while (blankPadded
        && first > fields.textStart()
        && start - first < most
        && data[first - 1] == ' ') {
      first--;
    }
    return Math.max(0, start - first - (afterBlank ? 1 : 0));
  }

  /**
   * Where numbers touch, only the length of the whole run tells how many digits are the first's.
   */
  private int digitsAfterBlanks(byte[] data, int start, int end, int blanks) {
    int run = Utf8.skipDigits(data, start, Math.min(end, start + Long.SIZE)) - start;
    for (int digits = Math.min(most, run); digits >= Math.max(1, most - blanks); digits--) {
      if ((runEnds >>> (run - digits) & 1) != 0) {
        return digits;
      }
    }
    return most;
  }

  private int digitAt(byte[] data, int at, int end) {
    int character = Utf8.characterAt(data, at, end);
    int digit = character - (character < 0x80 ? '0' : step.zero());
    return digit > 9 ? -1 : digit;
  }

  private boolean isAsPrinted(long value, int count, int blanks) {
    int needed = Digits.count(value);
    int filling = step.pad() == Pad.NONE ? 0 : Math.max(0, step.width() - needed);
    return step.pad() == Pad.ZERO
        ? count == needed + filling
        : count == needed && blanks == filling;
  }
}
