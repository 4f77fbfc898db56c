package dev.stampmill.logs.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the bytes that engines keep in checkpoints. They start with their version. */
final class StateWriter {
  /** A change to what is written needs a new version, and {@link StateReader} must read both. */
  static final int VERSION = 1;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  StateWriter() {
    bytes.write(VERSION);
  }

  /** Writes seven bits a byte, the lowest first. */
  StateWriter number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) rest | 0x80);
    }
    bytes.write((int) rest);
    return this;
  }

  StateWriter flag(boolean value) {
    return number(value ? 1 : 0);
  }

  StateWriter text(String value) {
    byte[] utf8 = value.getBytes(UTF_8);
    number(utf8.length);
    bytes.writeBytes(utf8);
    return this;
  }

  StateWriter optionalText(@Nullable String value) {
    return value == null ? flag(false) : flag(true).text(value);
  }

  /** Writes a text that is mostly the same as another. */
  StateWriter textLike(String value, String usual) {
    return optionalText(value.equals(usual) ? null : value);
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }
}
