package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes say about a file. Each split reads them, so all splits agree.
 *
 * @param content the unpacked bytes from offset 0
 * @param textStart the offset after the byte-order mark
 */
record FileHead(InputStream content, boolean gzip, TextEncoding encoding, int textStart) {
  private static final int LENGTH = 4096;
  private static final Map<String, String> OTHER_PACKERS =
      Map.of(
          "PK\3\4", "zip",
          "BZh.1AY&SY", "bzip2",
          "\3757zXZ\0", "xz",
          "[(]\265/\375", "zstd",
          "\4\"M\30", "lz4");

  /** Reads the head of a stream, which is closed if it turns out not to be text. */
  static FileHead read(InputStream stored, TextEncoding fallback) throws IOException {
    PushbackInputStream content = new PushbackInputStream(stored, LENGTH);
    try {
      byte[] head = peek(content);
      boolean gzip = GzipStream.isGzip(head);
      if (gzip) {
        content = new PushbackInputStream(GzipStream.unpack(content), LENGTH);
        head = peek(content);
      }
      TextEncoding marked = TextEncoding.markedIn(head);
      TextEncoding encoding = marked == null ? fallback : marked;
      String refusal = whyNotText(head, encoding);
      if (refusal != null) {
        throw new IOException(refusal);
      }
      return new FileHead(content, gzip, encoding, marked == null ? 0 : marked.markLength());
    } catch (IOException e) {
      content.close();
      throw e;
    }
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(LENGTH);
    in.unread(head);
    return head;
  }

  private static @Nullable String whyNotText(byte[] head, TextEncoding encoding) {
    String start = new String(head, ISO_8859_1);
    for (Map.Entry<String, String> packer : OTHER_PACKERS.entrySet()) {
      if (Pattern.compile(packer.getKey()).matcher(start).lookingAt()) {
        return "it is compressed with " + packer.getValue() + ", and only gzip is read";
      }
    }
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
