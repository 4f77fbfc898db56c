package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Harness;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The floor: reads the text once, eight bytes at a time, with no offsets and no output. */
final class ByteReading implements Work {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] data;
  private long sum;

  ByteReading(byte[] data) {
    this.data = data;
  }

  @Override
  public void run() {
    long total = 0;
    for (int at = 0; at <= data.length - Long.BYTES; at += Long.BYTES) {
      total += (long) WORDS.get(data, at);
    }
    sum = total;
  }

  @Override
  public void check() {
    long right = 0;
    for (int at = 0; at < data.length - data.length % Long.BYTES; at++) {
      right += (data[at] & 0xffL) << (at % Long.BYTES * Byte.SIZE);
    }
    Harness.check("the sum of the words", sum, right);
  }
}
