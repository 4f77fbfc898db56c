package dev.stampmill.logs.internal.records;

/** Tells where a record ends that may have several lines. It belongs to one reader. */
public interface Framing {
  /** How a record stands after a line. */
  enum State {
    CLOSED,
    OPEN,
    /** The line cannot be part of the record, which so is never closed. */
    BROKEN
  }

  /** Looks at a line, which is a record's first or follows one that left it open. */
  State after(byte[] line, int from, int to, boolean first);
}
