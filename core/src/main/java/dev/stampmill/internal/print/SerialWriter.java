package dev.stampmill.internal.print;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.time.DateTimeException;

/** Prints a spreadsheet's serial number, with enough digits to give the millisecond back. */
record SerialWriter(Step.Serial step) implements Writer {
  private static final FractionWriter FRACTION =
      new FractionWriter(new Step.Fraction("", 9, Pad.NONE, true));
  private static final int FIRST_AFTER_FALSE_LEAP_DAY = 61;

  @Override
  public int write(Value value, byte[] out, int start) {
    long local = value.epochSecond + value.offset;
    long serial = Math.floorDiv(local, Days.SECONDS) - step.dayZero();
    if (step.from1900() && serial < FIRST_AFTER_FALSE_LEAP_DAY) {
      serial--;
    }
    if (serial < (step.from1900() ? 1 : 0)) {
      throw new DateTimeException(
          "Cannot print a date before " + (step.from1900() ? 1900 : 1904) + " as a serial number");
    }
    int at = Numbers.write(out, start, 0, serial, 0, Pad.NONE, '0');
    long millis = value.moment.get(Field.MILLI_OF_DAY);
    return millis == 0
        ? at
        : FRACTION.write((int) ((millis * 1_000_000 + Days.SECONDS / 2) / Days.SECONDS), out, at);
  }

  @Override
  public int longest() {
    return Field.MODIFIED_JULIAN_DAY.digits() + FRACTION.longest();
  }
}
