package dev.stampmill.logs.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A way to compress one stream of bytes. */
interface Codec {
  /** The most memory that a file may ask its decoder to keep, as a power of two: 128 MiB. */
  int WINDOW_BITS = 27;

  /** Returns the name that messages use. */
  String label();

  /**
   * Tells whether a file is of this kind. It reads no more than it must, since a pipe may be slow.
   */
  boolean recognizes(String fileName, Head head) throws IOException;

  /** Returns the unpacked bytes. */
  InputStream unpack(BufferedInputStream packed) throws IOException;
}
