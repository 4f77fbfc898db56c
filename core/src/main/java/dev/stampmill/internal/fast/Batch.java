package dev.stampmill.internal.fast;

import org.jspecify.annotations.Nullable;

/** The arrays of the column that is being read. One is reused for every column of a parser. */
public final class Batch {
  @SuppressWarnings("MutablePublicArray") // It is empty.
  public static final byte[] NO_DATA = {};

  private static final int[] NO_OFFSETS = {};
  private static final long[] NO_VALUES = {};

  /** The UTF-8 text of all rows. */
  public byte[] data = NO_DATA;

  /** Where each row starts, and after them where the last one ends. */
  public int[] offsets = NO_OFFSETS;

  /** Each row's reference time in epoch seconds, if the rows have their own. */
  public long @Nullable [] references;

  /** Receives each row's value. */
  public long[] micros = NO_VALUES;

  /** Lets go of the caller's arrays. */
  public void clear() {
    data = NO_DATA;
    offsets = NO_OFFSETS;
    references = null;
    micros = NO_VALUES;
  }
}
