package dev.stampmill.internal.scan;

import dev.stampmill.support.Words;

/**
 * A byte that every match has near its start. A search finds it eight bytes at a time, and tries
 * only the places before it.
 *
 * @param reach the most bytes that come before it in a match
 */
public record Anchor(byte value, int reach) {
  private static final long ONES = 0x0101_0101_0101_0101L;

  /** Returns the first position, from the given one, at which a match may start; or the end. */
  public int nextStart(byte[] data, int from, int end) {
    long wanted = ONES * (value & 0xFF);
    int at = from;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      long word = Words.getLong(data, at) ^ wanted;
      long zeros = (word - ONES) & ~word & (ONES << 7);
      if (zeros != 0) {
        return Math.max(from, at + Long.numberOfTrailingZeros(zeros) / Byte.SIZE - reach);
      }
    }
    while (at < end && data[at] != value) {
      at++;
    }
    return at == end ? end : Math.max(from, at - reach);
  }
}
