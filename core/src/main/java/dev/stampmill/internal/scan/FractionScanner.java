package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;

/** Reads a fraction of any length, or of its printed length where a number follows it. */
record FractionScanner(Step.Fraction step, Field field, int mostDigits) implements TextScanner {
  static FractionScanner of(Step.Fraction step, Field field, Neighbours neighbours) {
    return new FractionScanner(
        step,
        field,
        step.digits() > 0 && neighbours.touchesNext() ? step.digits() : Integer.MAX_VALUE);
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int start = at;
    if (step.dotted()) {
      if (at + 1 >= end || (data[at] != '.' && data[at] != ',') || !Utf8.isDigit(data[at + 1])) {
        return at;
      }
      start++;
    }
    int after = Utf8.skipDigits(data, start, start + Math.min(end - start, mostDigits));
    if (after == start) {
      return fields
          .failure()
          .expected(
              ErrorCode.EXPECTED_NUMBER, start, end, step.directive(), "the digits of a fraction");
    }
    fields.set(field, Digits.nanos(data, start, after), start, after);
    while (step.pad() == Pad.SPACE
        && after - start < step.digits()
        && Utf8.byteAt(data, after, end) == ' ') {
      after++;
    }
    return after;
  }
}
