package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;

/** LZ4's frame format, as the {@code lz4} command writes it. */
final class Lz4 implements Codec {
  @Override
  public String label() {
    return "lz4";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    return head.startsWith(0x04, 0x22, 0x4D, 0x18);
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    return new FramedLZ4CompressorInputStream(packed, true);
  }
}
