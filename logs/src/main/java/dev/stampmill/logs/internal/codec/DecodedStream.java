package dev.stampmill.logs.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes every decoder fail alike: first come all the bytes that could be unpacked, and then an
 * {@link IOException} that says in plain words what is wrong. How far it gets does not depend on
 * how much the caller asks for at a time.
 */
final class DecodedStream extends InputStream {
  /** Starts a decoder, which may already meet damage. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final String codec;
  private final Opener opener;
  private final byte[] buffer = new byte[1 << 16];
  private @Nullable InputStream decoder;
  private @Nullable IOException failure;
  private boolean ended;
  private int position;
  private int filled;

  DecodedStream(String codec, Opener opener) {
    this.codec = codec;
    this.opener = opener;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? buffer[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, filled - position);
    System.arraycopy(buffer, position, bytes, offset, count);
    position += count;
    return count;
  }

  @Override
  public int available() {
    return filled - position;
  }

  private boolean hasMore() throws IOException {
    if (position == filled) {
      position = 0;
      filled = 0;
      while (filled < buffer.length && !ended) {
        decode();
      }
    }
    if (position == filled && failure != null) {
      throw failure;
    }
    return position < filled;
  }

  private void decode() throws InterruptedIOException {
    long before = unpackedCount();
    try {
      if (decoder == null) {
        decoder = opener.open();
      }
      int count = decoder.read(buffer, filled, buffer.length - filled);
      ended = count < 0;
      filled += Math.max(count, 0);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The failed call may have written bytes before it met the damage.
      filled += (int) Math.min(unpackedCount() - before, buffer.length - filled);
      failure = explain(codec, e);
      ended = true;
    }
  }

  /** Only these two decoders fail in the midst of a call, and count exactly what they write. */
  private long unpackedCount() {
    if (decoder instanceof GzipCompressorInputStream gzip) {
      return gzip.getBytesRead();
    }
    return decoder instanceof BZip2CompressorInputStream bzip2 ? bzip2.getBytesRead() : 0;
  }

  /** Decoders have no common exception for a cut or for a window that is too large. */
  static IOException explain(String codec, Exception cause) {
    if (cause instanceof Explained explained) {
      return explained;
    }
    String detail = String.valueOf(cause.getMessage());
    String words = detail.toLowerCase(Locale.ROOT);
    String fault;
    if (cause instanceof EOFException
        || Stream.of("truncated", "premature end", "unexpected end", "eof", "not enough input")
            .anyMatch(words::contains)) {
      fault = "is cut off";
    } else if (words.contains("memory") || words.contains("window size too large")) {
      fault = "needs more memory than a decoder may take (" + detail + ")";
    } else {
      fault = "is damaged (" + detail + ")";
    }
    return new Explained("the " + codec + " data " + fault, cause);
  }

  /** Closes the decoder, which frees its native memory. */
  @Override
  public void close() throws IOException {
    if (decoder != null) {
      decoder.close();
    }
  }

  private static final class Explained extends IOException {
    private static final long serialVersionUID = 1L;

    Explained(String message, Exception cause) {
      super(message, cause);
    }
  }
}
