package dev.stampmill.cli.normalize.output;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.log.LogRow;
import java.io.IOException;
import java.io.OutputStream;

/** Writes rows as JSON Lines, in blocks of whole lines. It belongs to one thread. */
public final class RowWriter implements AutoCloseable {
  private static final int BLOCK_BYTES = 128 * 1024;

  private final String name;
  private final OutputStream out;
  private final JsonRows rows = new JsonRows();

  /** Makes a writer; its failures name the place as {@code name}. */
  RowWriter(String name, OutputStream out) {
    this.name = name;
    this.out = out;
  }

  public void write(LogRow row) {
    rows.writeLine(row);
    if (rows.buffer().size() >= BLOCK_BYTES) {
      flush();
    }
  }

  /** Passes on the rows so far. */
  public void flush() {
    try {
      rows.buffer().drainTo(out);
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", name, failure);
    }
  }

  @Override
  public void close() {
    try (out) {
      flush();
    } catch (IOException failure) {
      throw CommandFailure.cannot("write", name, failure);
    }
  }
}
