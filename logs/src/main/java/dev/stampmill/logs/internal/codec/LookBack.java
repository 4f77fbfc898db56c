package dev.stampmill.logs.internal.codec;

import java.io.IOException;
import java.io.InputStream;

/**
 * A stream that can step back over its last bytes. It has nothing {@code available}, so that a
 * reader on top of it counts only what that reader has taken too much.
 */
final class LookBack extends InputStream {
  /** More than a {@code ZipInputStream} reads beyond the end of a file. */
  static final int MOST_BYTES = 1024;

  private final InputStream stored;
  private final byte[] recent = new byte[2 * MOST_BYTES];
  private long position;
  private long furthest;

  LookBack(InputStream stored) {
    this.stored = stored;
  }

  long position() {
    return position;
  }

  void back(int count) {
    position -= count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int at = (int) (position % recent.length);
    int most = Math.min(Math.min(length, MOST_BYTES), recent.length - at);
    int count =
        position < furthest
            ? (int) Math.min(most, furthest - position)
            : stored.read(recent, at, most);
    if (count > 0) {
      System.arraycopy(recent, at, bytes, offset, count);
      position += count;
      furthest = Math.max(furthest, position);
    }
    return count;
  }
}
