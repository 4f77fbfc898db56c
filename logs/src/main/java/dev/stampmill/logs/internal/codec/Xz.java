package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.XZInputStream;

/** The xz format. */
final class Xz implements Codec {
  /** The window, and 1 MiB for the decoder itself. */
  private static final int MOST_KIBIBYTES = (1 << (WINDOW_BITS - 10)) + 1024;

  @Override
  public String label() {
    return "xz";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    return head.startsWith(0xFD, '7', 'z', 'X', 'Z', 0);
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    return new XZInputStream(packed, MOST_KIBIBYTES) {
      // A read that meets damage loses what it had unpacked before, so each one is kept short.
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return super.read(bytes, offset, Math.min(length, 256));
      }
    };
  }
}
