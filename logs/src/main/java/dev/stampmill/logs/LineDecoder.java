package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** One line at a time, both as it was stored and as valid UTF-8. Valid UTF-8 is never copied. */
final class LineDecoder {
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

  LineDecoder(TextEncoding encoding) {
    this.encoding = encoding;
    decoder = encoding.charset().newDecoder();
    utf8 = encoding.charset().equals(UTF_8);
  }

  /** Takes a line; of an over-long one, only the start is read. */
  void decode(byte[] bytes, int start, long length, boolean sevenBit) {
    storedLength = length;
    raw = bytes;
    text = bytes;
    rawStart = start;
    textStart = start;
    rawLength = tooLong() ? LineSplitter.KEPT_LENGTH : (int) length;
    textLength = rawLength;
    valid = true;
    if (!sevenBit || !encoding.keepsAscii()) {
      transcode();
    }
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

  boolean isBlank() {
    for (int i = textStart; i < textStart + textLength; i++) {
      if (text[i] != ' ' && (text[i] < '\t' || text[i] > '\r')) {
        return false;
      }
    }
    return !tooLong();
  }

  boolean tooLong() {
    return storedLength > LineSplitter.MAX_LENGTH;
  }

  boolean valid() {
    return valid;
  }

  TextEncoding encoding() {
    return encoding;
  }

  long storedLength() {
    return storedLength;
  }

  byte[] raw() {
    return raw;
  }

  int rawStart() {
    return rawStart;
  }

  int rawLength() {
    return rawLength;
  }

  byte[] text() {
    return text;
  }

  int textStart() {
    return textStart;
  }

  int textLength() {
    return textLength;
  }

  @Override
  public String toString() {
    return new String(text, textStart, textLength, UTF_8);
  }
}
