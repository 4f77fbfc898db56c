package dev.stampmill.logs.internal.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** One line at a time, both as it was stored and as valid UTF-8. Valid UTF-8 is never copied. */
public final class LineDecoder {
  private final TextEncoding encoding;
  private final CharsetDecoder decoder;
  private final boolean utf8;
  private CharBuffer characters = CharBuffer.allocate(0);

  private byte[] raw = new byte[0];
  private int rawStart;
  private int rawLength;
  private long storedLength;
  private byte[] text = raw;
  private int textStart;
  private int textLength;
  private boolean valid;
  private boolean coloured;

  public LineDecoder(TextEncoding encoding) {
    this.encoding = encoding;
    decoder = encoding.charset().newDecoder();
    utf8 = encoding.charset().equals(UTF_8);
  }

  /** Returns a decoder that holds a line of UTF-8. */
  public static LineDecoder of(byte[] utf8) {
    LineDecoder line = new LineDecoder(TextEncoding.UTF_8_TEXT);
    line.decode(utf8, 0, utf8.length, false);
    return line;
  }

  /**
   * Takes a line; of an over-long one, only the start is read.
   *
   * @param plain true only if it is known to be ASCII with no colour codes
   */
  public void decode(byte[] bytes, int start, long length, boolean plain) {
    storedLength = length;
    raw = bytes;
    text = bytes;
    rawStart = start;
    textStart = start;
    rawLength = tooLong() ? LineSplitter.KEPT_LENGTH : (int) length;
    textLength = rawLength;
    valid = true;
    coloured = false;
    if (!plain || !encoding.keepsAscii()) {
      transcode();
      coloured = Colours.occurIn(text, textStart, textStart + textLength);
    }
  }

  /** Takes a message, without its last line end. Its text begins at {@code start}. */
  public void decodeMessage(byte[] message, int start) {
    int end = withoutLast('\r', message, start, withoutLast('\n', message, start, message.length));
    boolean plain = true;
    for (byte b : message) {
      plain &= b >= 0 && b != Colours.ESCAPE;
    }
    decode(message, start, end - start, plain);
  }

  private int withoutLast(char c, byte[] bytes, int start, int end) {
    int last = end - encoding.unit();
    return last >= start && encoding.unitAt(bytes, last) == c ? last : end;
  }

  private void transcode() {
    int room = rawLength * (int) Math.ceil(decoder.maxCharsPerByte()) + 1;
    if (characters.capacity() < room) {
      characters = CharBuffer.allocate(Math.max(room, 256));
    }
    characters.clear();
    ByteBuffer input = ByteBuffer.wrap(raw, rawStart, rawLength);
    decoder.reset();
    // The start of an over-long line may stop inside a character, which is then left out.
    boolean whole = !tooLong();
    CoderResult result = decoder.decode(input, characters, whole);
    while (result.isError()) {
      valid = false;
      characters.put('\uFFFD');
      input.position(input.position() + result.length());
      result = decoder.decode(input, characters, whole);
    }
    if (whole) {
      decoder.flush(characters);
    }
    if (utf8 && valid) {
      textLength = input.position() - rawStart;
    } else {
      text = new String(characters.array(), 0, characters.position()).getBytes(UTF_8);
      textStart = 0;
      textLength = text.length;
    }
  }

  public boolean isBlank() {
    for (int i = textStart; i < textStart + textLength; i++) {
      if (text[i] != ' ' && (text[i] < '\t' || text[i] > '\r')) {
        return false;
      }
    }
    return !tooLong();
  }

  public boolean tooLong() {
    return storedLength > LineSplitter.MAX_LENGTH;
  }

  /** Returns whether the text may hold a terminal's colour codes. */
  public boolean coloured() {
    return coloured;
  }

  public boolean valid() {
    return valid;
  }

  /** Returns the bytes as they were stored if they are not valid text, else null. */
  public @Nullable String rawBase64() {
    return valid
        ? null
        : Base64.getEncoder()
            .encodeToString(Arrays.copyOfRange(raw, rawStart, rawStart + rawLength));
  }

  public TextEncoding encoding() {
    return encoding;
  }

  public long storedLength() {
    return storedLength;
  }

  public byte[] raw() {
    return raw;
  }

  public int rawStart() {
    return rawStart;
  }

  public int rawLength() {
    return rawLength;
  }

  public byte[] text() {
    return text;
  }

  public int textStart() {
    return textStart;
  }

  public int textLength() {
    return textLength;
  }

  @Override
  public String toString() {
    return new String(text, textStart, textLength, UTF_8);
  }
}
