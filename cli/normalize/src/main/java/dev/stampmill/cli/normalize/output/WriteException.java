package dev.stampmill.cli.normalize.output;

import java.io.IOException;

/** A failed write in a task of Flink, such as to a full disk, in words for the user. */
public final class WriteException extends IOException {
  private static final long serialVersionUID = 1L;

  public WriteException(String folder, IOException cause) {
    super("Cannot write " + folder + ": " + cause.getMessage(), cause);
  }
}
