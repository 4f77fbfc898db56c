package dev.stampmill.logs.internal.codec;

import io.airlift.compress.snappy.SnappyFramedInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Snappy's framing format. */
final class Snappy implements Codec {
  @Override
  public String label() {
    return "snappy";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    return head.startsWith(0xFF, 6, 0, 0, 's', 'N', 'a', 'P', 'p', 'Y');
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    return new SnappyFramedInputStream(packed, true);
  }
}
