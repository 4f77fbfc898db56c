package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.support.Words;
import java.util.Arrays;

/** Text of one length, with a range of values for each byte. */
final class Shape {
  private static final long TOPS = 0x8080_8080_8080_8080L;

  private final byte[] lowest;

  /** Added to a byte's distance from its lowest value, it sets the top bit if that is too far. */
  private final byte[] ceilings;

  private Shape(byte[] lowest, byte[] ceilings) {
    this.lowest = lowest;
    this.ceilings = ceilings;
  }

  /** Returns the shape in which each byte lies between those of the two texts. */
  static Shape between(byte[] lowest, byte[] highest) {
    byte[] ceilings = new byte[lowest.length];
    for (int i = 0; i < ceilings.length; i++) {
      ceilings[i] = (byte) (Byte.MAX_VALUE - (highest[i] - lowest[i]));
    }
    return new Shape(lowest, ceilings);
  }

  Shape followedBy(Shape next) {
    return new Shape(join(lowest, next.lowest), join(ceilings, next.ceilings));
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  int length() {
    return lowest.length;
  }

  /** Tests the {@link #length} bytes at an offset. */
  boolean fits(byte[] data, int offset) {
    int last = lowest.length - Long.BYTES;
    if (last < 0) {
      return fitsBytewise(data, offset);
    }
    long faults = faults(data, offset, last);
    for (int at = 0; at < last; at += Long.BYTES) {
      faults |= faults(data, offset, at);
    }
    return (faults & TOPS) == 0;
  }

  // A borrow or carry starts only at a byte that is itself a fault, so it hides none.
  private long faults(byte[] data, int offset, int at) {
    long distances = Words.getLong(data, offset + at) - Words.getLong(lowest, at);
    return distances | (distances + Words.getLong(ceilings, at));
  }

  private boolean fitsBytewise(byte[] data, int offset) {
    for (int i = 0; i < lowest.length; i++) {
      if (((data[offset + i] - lowest[i]) & 0xFF) + ceilings[i] > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }
}
