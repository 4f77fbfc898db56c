package dev.stampmill.logs.internal.codec;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Zstandard. The reference decoder is native, so it cannot be relocated into an engine's jar. Spark
 * and the command bring it. Flink does not, and there a decoder in Java stands in, which takes
 * windows of up to 8 MiB and no skippable frames.
 */
final class Zstd implements Codec {
  @Override
  public String label() {
    return "zstd";
  }

  @Override
  public boolean recognizes(String fileName, Head head) throws IOException {
    // The second is the skippable frame with which pzstd starts.
    return head.startsWith(0x28, 0xB5, 0x2F, 0xFD) || head.startsWith(0x50, 0x2A, 0x4D, 0x18);
  }

  @Override
  public InputStream unpack(BufferedInputStream packed) throws IOException {
    try {
      return Native.unpack(packed);
    } catch (LinkageError missing) {
      return new ZstdInputStream(packed);
    }
  }

  /** A class of its own, so that {@link Zstd} loads without the native library. */
  private static final class Native {
    private Native() {}

    static InputStream unpack(InputStream packed) throws IOException {
      return new ZstdInputStreamNoFinalizer(packed).setLongMax(WINDOW_BITS);
    }
  }
}
