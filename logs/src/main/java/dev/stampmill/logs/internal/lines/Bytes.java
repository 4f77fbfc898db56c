package dev.stampmill.logs.internal.lines;

import java.util.Arrays;

/** A growing array that, unlike a ByteArrayOutputStream's, can be read in place. */
public final class Bytes {
  private byte[] array = new byte[64];
  private int length;

  public void append(byte[] bytes, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(bytes, from, array, length, to - from);
    length += to - from;
  }

  public void append(int oneByte) {
    makeRoom(1);
    array[length++] = (byte) oneByte;
  }

  private void makeRoom(int count) {
    if (length + count > array.length) {
      array = Arrays.copyOf(array, Math.max(length + count, 2 * array.length));
    }
  }

  /** Keeps only so many of the first bytes. */
  public void cutTo(int kept) {
    length = kept;
  }

  public byte[] array() {
    return array;
  }

  public int length() {
    return length;
  }

  public byte[] toArray() {
    return Arrays.copyOf(array, length);
  }
}
