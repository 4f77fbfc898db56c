package dev.stampmill.logs;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip of one member or several, and says what is wrong with a broken file. */
final class GzipStream extends FilterInputStream {
  private GzipStream(InputStream unpacked) {
    super(unpacked);
  }

  static boolean isGzip(byte[] head) {
    return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
  }

  static InputStream unpack(InputStream packed) throws IOException {
    // The JDK takes "nothing available" after a member for the end, and would drop the next members
    // of a pipe or of a remote file.
    InputStream neverIdle =
        new FilterInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return new GzipStream(new GZIPInputStream(neverIdle, 1 << 16));
    } catch (EOFException | ZipException e) {
      throw explain(e);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return in.read(bytes, offset, length);
    } catch (EOFException | ZipException e) {
      throw explain(e);
    }
  }

  @Override
  public long skip(long count) throws IOException {
    return Math.max(0, read(new byte[(int) Math.min(count, 1 << 16)]));
  }

  private static IOException explain(IOException e) {
    return new IOException(
        e instanceof EOFException
            ? "the gzip data is cut off"
            : "the gzip data is damaged (" + e.getMessage() + ")",
        e);
  }
}
