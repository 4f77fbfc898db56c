package dev.stampmill.internal.scan;

import org.jspecify.annotations.Nullable;

/** Reads the fields of one timestamp. */
public interface TextScanner {
  /** What {@link #scan} gives after it has filled in the fields' failure. */
  int FAILED = -1;

  /**
   * Reads from a position on, and returns the position after the last byte read, or {@link
   * #FAILED}.
   */
  int scan(byte[] data, int at, int end, Fields fields);

  /**
   * Declares that a layout may be learnt from a row on which this scanner ran, whether it matched
   * or failed. That takes two things: it depends on nothing but the row's bytes, and where it goes
   * by a value rather than a shape, it judges one field at a time. Such a choice is then found by
   * trying each value of each field; see {@link Trace}.
   */
  default boolean isTraceable() {
    return false;
  }

  /** Returns false only if no match starts with this byte, which is not a blank. */
  default boolean mayStartWith(byte first) {
    return true;
  }

  /** Returns a byte that every match has near its start, if one is known. */
  default @Nullable Anchor anchor() {
    return null;
  }

  /** Returns an equal scanner that is faster over many rows. It may cost classes of its own. */
  default TextScanner specialized() {
    return this;
  }
}
