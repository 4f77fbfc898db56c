package dev.stampmill.logs.follow;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Identifies the start of a log by its unpacked bytes, which rotation does not change.
 *
 * @param length the bytes that it stands for
 * @param firstLine the hash of the first line, by which similar logs are looked up
 * @param head the hash of the first {@link #WINDOW} bytes
 * @param tail the hash of the last {@link #WINDOW} bytes, which tells apart logs that start alike
 */
record Fingerprint(long length, long firstLine, long head, long tail) {
  /** Stored state depends on this size, on {@link #FIRST_LINE_LIMIT} and on the hash. */
  static final int WINDOW = 4096;

  /** In place of the hash of a first line that has no end yet. */
  static final long UNFINISHED = 0;

  static final Fingerprint EMPTY = new Fingerprint(0, UNFINISHED, 0, 0);

  private static final int FIRST_LINE_LIMIT = 256;

  static Fingerprint of(long length, byte[] head, byte[] tail) {
    return new Fingerprint(
        length, firstLineOf(head), hash(head, head.length), hash(tail, tail.length));
  }

  static long firstLineOf(byte[] head) {
    for (int length = 1; length <= head.length; length++) {
      if (head[length - 1] == '\n' || length == FIRST_LINE_LIMIT) {
        return hash(head, length);
      }
    }
    return UNFINISHED;
  }

  /** Two checksums with different polynomials give 64 bits, and the processor computes both. */
  static long hash(byte[] bytes, int length) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes, 0, length);
    low.update(bytes, 0, length);
    return high.getValue() << 32 | low.getValue();
  }

  /** Returns how many bytes each of the two hashes covers. */
  int window() {
    return (int) Math.min(length, WINDOW);
  }
}
