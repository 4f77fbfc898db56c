package dev.stampmill.cli.normalize.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A growing buffer of JSON text. It escapes eight bytes at a time: with Jackson's generator, which
 * goes byte by byte, writing a row cost more than reading and parsing it.
 */
public final class JsonBuffer {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final int LONGEST_ESCAPE = 6;
  private static final int LONGEST_NUMBER = 19;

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
    reserve(digits);
    long rest = value;
    for (int at = size + digits - 1; at >= size; at--) {
      bytes[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += digits;
  }

  void string(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    string(utf8, 0, utf8.length);
  }

  /** Appends valid UTF-8 as a string, in quotes. */
  void string(byte[] utf8, int start, int length) {
    reserve(LONGEST_ESCAPE * length + 2);
    byte[] out = bytes;
    int to = size;
    int from = start;
    int end = start + length;
    out[to++] = '"';
    while (from <= end - Long.BYTES) {
      long word = (long) WORD.get(utf8, from);
      WORD.set(out, to, word);
      long special = specialBytes(word);
      if (special == 0) {
        from += Long.BYTES;
        to += Long.BYTES;
      } else {
        int plain = Long.numberOfTrailingZeros(special) / Byte.SIZE;
        to = escape(utf8[from + plain], out, to + plain);
        from += plain + 1;
      }
    }
    for (; from < end; from++) {
      byte next = utf8[from];
      if (next == '"' || next == '\\' || (next >= 0 && next < ' ')) {
        to = escape(next, out, to);
      } else {
        out[to++] = next;
      }
    }
    out[to++] = '"';
    size = to;
  }

  /** Sets the top bit of the first byte that needs an escape, and of none before it. */
  private static long specialBytes(long word) {
    long control = word - EACH_BYTE * ' ';
    long quote = (word ^ EACH_BYTE * '"') - EACH_BYTE;
    long backslash = (word ^ EACH_BYTE * '\\') - EACH_BYTE;
    return (control | quote | backslash) & ~word & EACH_BYTE << 7;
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
