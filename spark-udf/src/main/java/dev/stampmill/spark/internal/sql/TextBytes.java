package dev.stampmill.spark.internal.sql;

import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bytes of a {@code UTF8String} in an array, on one thread. Generated code hands over the
 * string's three fields rather than the string, which takes a tenth off a query that reads row by
 * row.
 */
public final class TextBytes {
  private byte[] copy = new byte[64];

  /** Returns the code of those three arguments, for a variable. */
  public static String arguments(Object text) {
    return "%1$s.getBaseObject(), %1$s.getBaseOffset(), %1$s.numBytes()".formatted(text);
  }

  /** Returns the text's own array; or, off the heap or in one of Spark's pages, a copy. */
  public byte[] array(@Nullable Object base, long address, int length) {
    if (base instanceof byte[] array) {
      return array;
    }
    if (copy.length < length) {
      copy = new byte[length];
    }
    Platform.copyMemory(base, address, copy, Platform.BYTE_ARRAY_OFFSET, length);
    return copy;
  }

  /** Returns where the text starts in its {@link #array}. */
  public static int offset(@Nullable Object base, long address) {
    return base instanceof byte[] ? (int) (address - Platform.BYTE_ARRAY_OFFSET) : 0;
  }
}
