package dev.stampmill.cli.normalize.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.support.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * A growing buffer of JSON text. It escapes eight bytes at a time: with Jackson's generator, which
 * goes byte by byte, writing a row cost more than reading and parsing it.
 */
public final class JsonBuffer {
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;
  private static final int LONGEST_ESCAPE = 6;
  private static final int LONGEST_NUMBER = 19;
  private static final int EIGHT_DIGITS = 100_000_000;

  private byte[] bytes = new byte[1024];
  private int size;

  /** Appends bytes that are JSON already. */
  void raw(byte[] json, int length) {
    reserve(length);
    System.arraycopy(json, 0, bytes, size, length);
    size += length;
  }

  void raw(byte[] json) {
    raw(json, json.length);
  }

  void raw(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
  }

  /** Appends a number that is not negative. */
  void number(long value) {
    int digits = 1;
    for (long limit = 10; digits < LONGEST_NUMBER && value >= limit; limit *= 10) {
      digits++;
    }
    digits(value, digits);
  }

  /** Appends a number that is not negative, padded with zeros to this many digits. */
  void digits(long value, int digits) {
    reserve(digits + Long.BYTES);
    if (digits > Long.BYTES) {
      digits(value / EIGHT_DIGITS, digits - Long.BYTES);
      appendDigits((int) (value % EIGHT_DIGITS), Long.BYTES);
    } else {
      appendDigits((int) value, digits);
    }
  }

  /** Splits a number into fours, pairs and digits, with one division for all lanes of a word. */
  private void appendDigits(int value, int digits) {
    long fours = value / 10_000 | (long) (value % 10_000) << 32;
    long hundreds = fours * 10_486 >>> 20 & 0x7F_0000_007FL;
    long pairs = hundreds | (fours - 100 * hundreds) << 16;
    long tens = pairs * 103 >>> 10 & 0x000F_000F_000F_000FL;
    long text = (tens | (pairs - 10 * tens) << 8) + EACH_BYTE * '0';
    Words.putLong(bytes, size, text >>> (Byte.SIZE * (Long.BYTES - digits)));
    size += digits;
  }

  void string(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    string(utf8, 0, utf8.length);
  }

  /** Appends valid UTF-8 as a string, in quotes. */
  void string(byte[] utf8, int start, int length) {
    // A word is stored whole, also where fewer of its bytes count.
    reserve(LONGEST_ESCAPE * length + 2 * Long.BYTES + 2);
    byte[] out = bytes;
    int to = size;
    int from = start;
    int end = start + length;
    out[to++] = '"';
    for (; from <= end - Long.BYTES; from += Long.BYTES) {
      to = copy(Words.getLong(utf8, from), Long.BYTES, out, to);
    }
    if (length < Long.BYTES) {
      for (; from < end; from++) {
        to = copy(utf8[from], out, to);
      }
    } else if (from < end) {
      int left = end - from;
      long last = Words.getLong(utf8, end - Long.BYTES) >>> (Long.SIZE - Byte.SIZE * left);
      // The filling of ones needs no escape.
      to = copy(last | -1L << (Byte.SIZE * left), left, out, to);
    }
    out[to++] = '"';
    size = to;
  }

  /** Copies the first bytes of a word with escapes, and returns the index after them. */
  private static int copy(long word, int count, byte[] out, int at) {
    if (((word - EACH_BYTE * ' ') & ~word & HIGH_BITS) != 0) {
      return copyWithControls(word, count, out, at);
    }
    int to = at;
    Words.putLong(out, to, word);
    for (long marks = quotesAndBackslashes(word); marks != 0; marks &= marks - 1) {
      int bytesBefore = Long.numberOfTrailingZeros(marks) >>> 3;
      out[to++ + bytesBefore] = '\\';
      Words.putLong(out, to + bytesBefore, word >>> (Byte.SIZE * bytesBefore));
    }
    return to + count;
  }

  /** Sets the top bit of exactly those bytes: adding 127 leaves it clear only in a zero. */
  private static long quotesAndBackslashes(long word) {
    long low = word & ~HIGH_BITS;
    long noQuote = (low ^ EACH_BYTE * '"') + ~HIGH_BITS;
    long noBackslash = (low ^ EACH_BYTE * '\\') + ~HIGH_BITS;
    return ~((noQuote & noBackslash) | word) & HIGH_BITS;
  }

  private static int copyWithControls(long word, int count, byte[] out, int at) {
    int to = at;
    for (int index = 0; index < count; index++) {
      to = copy((byte) (word >>> (Byte.SIZE * index)), out, to);
    }
    return to;
  }

  private static int copy(byte next, byte[] out, int at) {
    if (next == '"' || next == '\\' || (next >= 0 && next < ' ')) {
      return escape(next, out, at);
    }
    out[at] = next;
    return at + 1;
  }

  private static int escape(byte special, byte[] out, int at) {
    out[at] = '\\';
    int letter =
        switch (special) {
          case '"', '\\' -> special;
          case '\n' -> 'n';
          case '\t' -> 't';
          default -> 'u';
        };
    out[at + 1] = (byte) letter;
    if (letter != 'u') {
      return at + 2;
    }
    out[at + 2] = '0';
    out[at + 3] = '0';
    out[at + 4] = (byte) Character.forDigit(special >> 4, 16);
    out[at + 5] = (byte) Character.forDigit(special & 15, 16);
    return at + LONGEST_ESCAPE;
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }

  public int size() {
    return size;
  }

  /** Returns the text, and empties the buffer. */
  public byte[] take() {
    byte[] text = Arrays.copyOf(bytes, size);
    size = 0;
    return text;
  }

  /** Writes the text, and empties the buffer even if that fails. */
  public void drainTo(OutputStream out) throws IOException {
    int length = size;
    size = 0;
    if (length > 0) {
      out.write(bytes, 0, length);
    }
  }
}
