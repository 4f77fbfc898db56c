package dev.stampmill.cli.normalize.output;

import java.io.IOException;

/** Where events and dead letters go. */
public interface Output {
  /** Fails if the run may not or cannot write here. Nothing is changed. */
  void check(boolean overwrite) throws IOException;

  /** Removes the rows of earlier runs, where that can be done. */
  void clear() throws IOException;

  /**
   * Makes the output of a job that has ended well visible.
   *
   * @param complete whether to mark it as a success
   */
  void publish(boolean complete) throws IOException;

  /** A sentence on what a failed run has left behind. */
  String afterFailure();

  /** Where the rows of one kind are, for the summary and for messages. */
  String nameOf(RowKind kind);
}
