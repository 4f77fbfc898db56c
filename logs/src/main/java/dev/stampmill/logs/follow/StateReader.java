package dev.stampmill.logs.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StateWriter} wrote, and refuses bytes that are cut short or too new. */
final class StateReader {
  private final ByteBuffer bytes;

  StateReader(byte[] stored) {
    bytes = ByteBuffer.wrap(stored);
    long version = number();
    if (version != StateWriter.VERSION) {
      throw new IllegalArgumentException(
          "The state of the followed logs has version "
              + version
              + ", which only a later release of Stampmill can read");
    }
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(1);
      byte part = bytes.get();
      value |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  boolean flag() {
    return number() != 0;
  }

  String text() {
    long length = number();
    require(length);
    byte[] utf8 = new byte[(int) length];
    bytes.get(utf8);
    return new String(utf8, UTF_8);
  }

  @Nullable String optionalText() {
    return flag() ? text() : null;
  }

  String textLike(String usual) {
    return Objects.requireNonNullElse(optionalText(), usual);
  }

  private void require(long count) {
    if (count < 0 || count > bytes.remaining()) {
      throw new IllegalArgumentException("The state of the followed logs is cut short or damaged");
    }
  }
}
