package dev.stampmill.cli.normalize.output;

import dev.stampmill.log.LogRow;

/** One thread's writers of events and of dead letters. */
public record RowWriters(RowWriter events, RowWriter deadLetters) implements AutoCloseable {
  public void write(LogRow row) {
    (row.isEvent() ? events : deadLetters).write(row);
  }

  /** Passes on the rows so far. */
  public void flush() {
    events.flush();
    deadLetters.flush();
  }

  @Override
  public void close() {
    try (deadLetters) {
      events.close();
    }
  }
}
