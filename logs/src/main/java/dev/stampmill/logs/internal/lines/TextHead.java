package dev.stampmill.logs.internal.lines;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes say about a log's text. Each split reads them, so all splits agree.
 *
 * @param textStart the offset after the byte-order mark
 */
public record TextHead(TextEncoding encoding, int textStart) {
  /** The bytes that are judged. */
  public static final int LENGTH = 4096;

  /**
   * Judges the start of a log.
   *
   * @param fallback the encoding if there is no byte-order mark
   * @throws IOException if it is not text
   */
  public static TextHead of(byte[] start, TextEncoding fallback) throws IOException {
    byte[] head = Arrays.copyOf(start, Math.min(start.length, LENGTH));
    TextEncoding marked = TextEncoding.markedIn(head);
    TextEncoding encoding = marked == null ? fallback : marked;
    String refusal = whyNotText(head, encoding);
    if (refusal != null) {
      throw new NotTextException(refusal);
    }
    return new TextHead(encoding, marked == null ? 0 : marked.markLength());
  }

  /** Judges the start of a log, and splits all of it. */
  public static LineSplitter split(Rewindable content, TextEncoding fallback) throws IOException {
    content.hold(LENGTH);
    TextHead head = of(content.held(), fallback);
    return head.splitAt(content, head.textStart);
  }

  /** Splits a stream that stands at the log's first byte, from an offset on. */
  public LineSplitter splitAt(InputStream content, long offset) throws IOException {
    content.skipNBytes(offset);
    return new LineSplitter(content, encoding, offset);
  }

  /** The content is not text. Unlike a failure to read, this is the same at every try. */
  public static final class NotTextException extends IOException {
    private static final long serialVersionUID = 1L;

    public NotTextException(String reason) {
      super(reason);
    }
  }

  private static @Nullable String whyNotText(byte[] head, TextEncoding encoding) {
    if (!isBinary(new String(head, encoding.charset()))) {
      return null;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 3 > head.length) {
      return "it looks like UTF-16 without a byte-order mark; set encoding to UTF-16"
          + (zeros[0] > zeros[1] ? "BE" : "LE");
    }
    return "it is a binary file, not text";
  }

  /**
   * Binary data has NULs, and control characters throughout. A run of NULs counts as one, since a
   * crash or a rotation by truncating leaves such a hole in a sound log.
   */
  private static boolean isBinary(String text) {
    int characters = 0;
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != 0 || (i > 0 && text.charAt(i - 1) != 0)) {
        characters++;
        controls += c < ' ' && "\b\t\n\f\r\33".indexOf(c) < 0 ? 1 : 0;
      }
    }
    return text.indexOf(0) >= 0 && controls * 20 > characters;
  }
}
