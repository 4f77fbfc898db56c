package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;

/** The first bytes of a stream, which are read only when asked for, and stay in the stream. */
record Head(BufferedInputStream stream) {
  /** Returns that many bytes, or all if there are fewer. */
  byte[] first(int count) throws IOException {
    stream.mark(count);
    byte[] bytes = stream.readNBytes(count);
    stream.reset();
    return bytes;
  }

  /** Tells whether the stream starts with these bytes, in which -1 stands for any byte. */
  boolean startsWith(int... signature) throws IOException {
    stream.mark(signature.length);
    try {
      for (int expected : signature) {
        int found = stream.read();
        if (found < 0 || (expected >= 0 && found != expected)) {
          return false;
        }
      }
      return true;
    } finally {
      stream.reset();
    }
  }
}
