package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Bzip2, whose decoder needs under 4 MiB. */
final class Bzip2 implements Codec {
  @Override
  public String label() {
    return "bzip2";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    return head.startsWith('B', 'Z', 'h', -1, '1', 'A', 'Y', '&', 'S', 'Y')
        || head.startsWith('B', 'Z', 'h', -1, 0x17, 'r', 'E', '8', 'P', 0x90);
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    return new BZip2CompressorInputStream(packed, true);
  }
}
