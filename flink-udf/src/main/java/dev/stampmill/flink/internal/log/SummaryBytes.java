package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogSummary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.flink.util.InstantiationUtil;

/** A summary as it is kept in checkpoints: a version, and then its Java serialization. */
final class SummaryBytes {
  private static final byte VERSION = 2;

  /** Version 1 has no number: it starts with the first byte of every Java serialization. */
  private static final byte UNNUMBERED = (byte) 0xAC;

  private SummaryBytes() {}

  static byte[] of(LogSummary summary) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(VERSION);
    bytes.writeBytes(InstantiationUtil.serializeObject(summary));
    return bytes.toByteArray();
  }

  static LogSummary read(byte[] bytes) throws IOException, ClassNotFoundException {
    if (bytes[0] != VERSION && bytes[0] != UNNUMBERED) {
      throw new IOException(
          "The log summary has version " + bytes[0] + ", which only a later release can read");
    }
    return InstantiationUtil.deserializeObject(
        Arrays.copyOfRange(bytes, bytes[0] == VERSION ? 1 : 0, bytes.length),
        LogSummary.class.getClassLoader());
  }
}
