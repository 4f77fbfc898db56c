package dev.stampmill.internal.engine;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a column in buffers by copying a cache-sized stretch of it at a time into arrays. */
public final class BufferColumns {
  private static final int ROWS = 1024;

  private final ColumnParser columns;
  private final int[] offsets = new int[ROWS + 1];
  private final long[] micros = new long[ROWS];
  private final long[] present = new long[ROWS / Long.SIZE];
  private final long[] valid = new long[ROWS / Long.SIZE];
  private final byte[] codes = new byte[ROWS];
  private byte[] text = new byte[32 * ROWS];

  public BufferColumns(ColumnParser columns) {
    this.columns = columns;
  }

  public int parse(
      ByteBuffer data,
      ByteBuffer rowOffsets,
      @Nullable ByteBuffer inputValidity,
      int rows,
      ByteBuffer epochMicros,
      ByteBuffer validity,
      @Nullable ByteBuffer errorCodes) {
    requireRoom("offsets", rowOffsets, rows == 0 ? 0 : (rows + 1L) * Integer.BYTES);
    requireRoom("inputValidity", inputValidity, (rows + 7L) / Byte.SIZE);
    requireRoom("epochMicros", epochMicros, (long) rows * Long.BYTES);
    requireRoom("validity", validity, (rows + 7L) / Byte.SIZE);
    requireRoom("errorCodes", errorCodes, rows);
    IntBuffer starts = rowOffsets.slice().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    LongBuffer values = epochMicros.slice().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    int bad = 0;
    for (int first = 0; first < rows; first += ROWS) {
      int count = Math.min(ROWS, rows - first);
      starts.get(first, offsets, 0, count + 1);
      copyText(data, count);
      int bitBytes = (count + 7) / Byte.SIZE;
      if (inputValidity != null) {
        Arrays.fill(present, 0);
        for (int i = 0; i < bitBytes; i++) {
          present[i / Long.BYTES] |=
              (inputValidity.get(inputValidity.position() + first / Byte.SIZE + i) & 0xFFL)
                  << Byte.SIZE * i;
        }
      }
      bad +=
          columns.parse(
              text,
              offsets,
              inputValidity == null ? null : present,
              null,
              count,
              micros,
              valid,
              codes);
      values.put(first, micros, 0, count);
      for (int i = 0; i < bitBytes; i++) {
        validity.put(
            validity.position() + first / Byte.SIZE + i,
            (byte) (valid[i / Long.BYTES] >>> Byte.SIZE * i));
      }
      if (errorCodes != null) {
        errorCodes.put(errorCodes.position() + first, codes, 0, count);
      }
    }
    return bad;
  }

  private void copyText(ByteBuffer data, int count) {
    int start = offsets[0];
    int length = offsets[count] - start;
    Objects.checkFromIndexSize(start, length, data.remaining());
    if (text.length < length) {
      text = new byte[length];
    }
    data.get(data.position() + start, text, 0, length);
    for (int i = 0; i <= count; i++) {
      offsets[i] -= start;
    }
  }

  private static void requireRoom(String name, @Nullable ByteBuffer buffer, long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("The count of rows is negative");
    }
    if (buffer != null && buffer.remaining() < bytes) {
      throw new IllegalArgumentException(
          "The buffer " + name + " has " + buffer.remaining() + " bytes left, and needs " + bytes);
    }
  }
}
