package dev.stampmill.logs.internal.lines;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An encoding in which line ends can be found without decoding: LF and CR are each one code unit,
 * which no other character contains.
 */
public final class TextEncoding {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  static final TextEncoding UTF_8_TEXT = new TextEncoding(UTF_8);

  // UTF-32LE's mark starts with UTF-16LE's, so it is tried first.
  private static final List<TextEncoding> MARKED =
      List.of(
          UTF_8_TEXT,
          new TextEncoding(Charset.forName("UTF-32LE")),
          new TextEncoding(UTF_32BE),
          new TextEncoding(UTF_16LE),
          new TextEncoding(UTF_16BE));

  private final Charset charset;
  private final byte[] lineFeed;
  private final byte[] mark;
  private final boolean keepsAscii;

  private TextEncoding(Charset charset) {
    this.charset = charset;
    lineFeed = "\n".getBytes(charset);
    mark = charset.name().startsWith("UTF-") ? "\uFEFF".getBytes(charset) : new byte[0];
    byte[] ascii = new byte[128];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) i;
    }
    keepsAscii = new String(ascii, charset).equals(new String(ascii, US_ASCII));
  }

  /** Returns the encoding, or nothing if its line ends are not ASCII's, as in EBCDIC. */
  public static Optional<TextEncoding> of(Charset charset) {
    Charset withoutMark =
        switch (charset.name()) {
          case "UTF-16" -> UTF_16BE;
          case "x-UTF-16LE-BOM" -> UTF_16LE;
          case "UTF-32", "X-UTF-32BE-BOM" -> UTF_32BE;
          case "X-UTF-32LE-BOM" -> Charset.forName("UTF-32LE");
          default -> charset;
        };
    for (TextEncoding unicode : MARKED) {
      if (unicode.charset.equals(withoutMark)) {
        return Optional.of(unicode);
      }
    }
    return charset.canEncode() && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'})
        ? Optional.of(new TextEncoding(charset))
        : Optional.empty();
  }

  /** Returns the encoding whose byte-order mark starts these bytes, if any. */
  public static @Nullable TextEncoding markedIn(byte[] head) {
    if (head.length > 0 && head[0] <= 0) {
      for (TextEncoding unicode : MARKED) {
        int length = unicode.mark.length;
        if (head.length >= length && Arrays.equals(head, 0, length, unicode.mark, 0, length)) {
          return unicode;
        }
      }
    }
    return null;
  }

  public Charset charset() {
    return charset;
  }

  public int markLength() {
    return mark.length;
  }

  /** Returns the bytes in a code unit: 1, 2 or 4. */
  public int unit() {
    return lineFeed.length;
  }

  public byte[] lineFeed() {
    return lineFeed;
  }

  /** Returns whether bytes below 128 mean what they mean in ASCII, and so in UTF-8. */
  public boolean keepsAscii() {
    return keepsAscii;
  }

  public int unitAt(byte[] bytes, int index) {
    boolean littleEndian = lineFeed[0] != 0;
    int width = lineFeed.length;
    int value = 0;
    for (int i = 0; i < width; i++) {
      value = (value << 8) | (bytes[index + (littleEndian ? width - 1 - i : i)] & 0xFF);
    }
    return value;
  }
}
