package dev.stampmill.internal.print;

import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.support.Words;
import java.util.Arrays;

/** Writes decimal numbers. */
final class Numbers {
  private static final short[] PAIRS = new short[128];

  static {
    for (int value = 0; value < 100; value++) {
      PAIRS[value] = (short) ('0' + value / 10 | '0' + value % 10 << 8);
    }
  }

  private Numbers() {}

  static int writePair(byte[] out, int at, int value) {
    Words.putShort(out, at, PAIRS[value & 127]);
    return at + 2;
  }

  /**
   * Writes a number that is not negative.
   *
   * @param sign the character before the digits, or 0; it counts toward the width
   */
  static int write(byte[] out, int start, int sign, long value, int width, Pad pad, char zero) {
    int digits = Digits.count(value);
    int missing = pad == Pad.NONE ? 0 : Math.max(0, width - digits - (sign == 0 ? 0 : 1));
    int at = pad == Pad.SPACE ? fill(out, start, missing, pad) : start;
    if (sign != 0) {
      out[at++] = (byte) sign;
    }
    int size = zero < 0x80 ? 1 : zero < 0x800 ? 2 : 3;
    int end = at + size * (pad == Pad.ZERO ? digits + missing : digits);
    long rest = value;
    for (int place = end - size; place >= at; place -= size, rest /= 10) {
      Utf8.put(out, place, zero + (int) (rest % 10));
    }
    return end;
  }

  static int fill(byte[] out, int at, int count, Pad pad) {
    Arrays.fill(out, at, at + count, (byte) (pad == Pad.ZERO ? '0' : ' '));
    return at + count;
  }
}
