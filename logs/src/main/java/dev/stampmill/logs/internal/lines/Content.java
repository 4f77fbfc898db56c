package dev.stampmill.logs.internal.lines;

import java.io.IOException;
import java.io.InputStream;

/** The unpacked bytes of one log, which can be read more than once. */
@FunctionalInterface
public interface Content {
  /** Opens them at their start. */
  InputStream open() throws IOException;
}
