package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Gzip, of one member or several. The JDK's reader takes a damaged later member for the end. */
final class Gzip implements Codec {
  @Override
  public String label() {
    return "gzip";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    return head.startsWith(0x1F, 0x8B);
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    return GzipCompressorInputStream.builder()
        .setInputStream(packed)
        .setDecompressConcatenated(true)
        .setOnMemberEnd(member -> skipPadding(packed))
        .get();
  }

  /** Tapes and block devices fill a file up with zeros, which the gzip command passes over too. */
  private static void skipPadding(BufferedInputStream packed) throws IOException {
    do {
      packed.mark(1);
    } while (packed.read() == 0);
    packed.reset();
  }
}
