package dev.stampmill.logs.internal.order;

import java.io.IOException;

/** What a timeline may ask of the rest of its log. It asks seldom, as the answers are costly. */
public interface RestOfLog {
  /** Returns the phases of the next few rows. */
  long[] phasesAhead();

  /**
   * Walks all the log's rows, and returns the position of the first, given that the reference time
   * places the last; or {@link TimeReader#NONE}.
   */
  long firstPosition() throws IOException;

  /** Returns the time of the last event before the reader's start, or {@link TimeReader#NONE}. */
  long secondBefore() throws IOException;
}
