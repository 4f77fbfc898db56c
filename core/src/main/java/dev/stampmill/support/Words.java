package dev.stampmill.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes several bytes at once, the first in the lowest bits. */
public final class Words {
  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

  private Words() {}

  private static VarHandle view(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
  }

  public static int getInt(byte[] data, int at) {
    return (int) INTS.get(data, at);
  }

  public static long getLong(byte[] data, int at) {
    return (long) LONGS.get(data, at);
  }

  public static void putShort(byte[] data, int at, short value) {
    SHORTS.set(data, at, value);
  }

  public static void putLong(byte[] data, int at, long value) {
    LONGS.set(data, at, value);
  }
}
