package dev.stampmill.internal.fast;

import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.scan.Trace;

/** The general parser, as the judge of new layouts. */
public interface Definition {
  /** Reads a row, and tells whether it has a value. */
  boolean parse(byte[] data, int from, int to);

  /** Returns the value of the last row. */
  Outcome outcome();

  /** Returns the way that scanning took through the last row. */
  Trace trace();
}
