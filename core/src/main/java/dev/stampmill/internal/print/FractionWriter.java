package dev.stampmill.internal.print;

import dev.stampmill.internal.Digits;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;

/** Prints a fraction of a second, cut and never rounded. */
record FractionWriter(Step.Fraction step) implements Writer {
  @Override
  public int write(Value value, byte[] out, int at) {
    return write(value.moment.nano(), out, at);
  }

  int write(int nano, byte[] out, int from) {
    int digits =
        step.digits() > 0
            ? step.digits()
            : nano == 0 ? 0 : nano % 1_000_000 == 0 ? 3 : nano % 1000 == 0 ? 6 : 9;
    boolean vanishes = step.vanishingMark() != 0;
    if (digits == 0 || (vanishes && nano < Digits.power(9 - digits))) {
      return from;
    }
    int at = from;
    if (step.dotted()) {
      out[at++] = (byte) (vanishes ? step.vanishingMark() : '.');
    }
    int high = nano / 100_000;
    int low = nano - high * 100_000;
    Numbers.writePair(out, at, high / 100);
    Numbers.writePair(out, at + 2, high % 100);
    Numbers.writePair(out, at + 4, low / 1000);
    if (digits > 6) {
      Numbers.writePair(out, at + 6, low / 10 % 100);
      out[at + 8] = (byte) ('0' + low % 10);
      Numbers.fill(out, at + 9, Math.max(0, digits - 9), Pad.ZERO);
    }
    return step.pad() == Pad.ZERO ? at + digits : dropZeros(out, at, at + digits);
  }

  private int dropZeros(byte[] out, int start, int end) {
    int kept = end;
    while (kept > start + 1 && out[kept - 1] == '0') {
      kept--;
    }
    return step.pad() == Pad.SPACE ? Numbers.fill(out, kept, end - kept, Pad.SPACE) : kept;
  }

  @Override
  public int longest() {
    return 1 + Math.max(step.digits(), 9);
  }
}
