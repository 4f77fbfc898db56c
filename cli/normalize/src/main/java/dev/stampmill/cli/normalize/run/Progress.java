package dev.stampmill.cli.normalize.run;

import dev.stampmill.cli.Terminal;
import dev.stampmill.log.LogSummary;
import java.time.Duration;
import java.util.Locale;

/**
 * The counts so far, on standard error: one redrawn line on a terminal, a line now and then
 * elsewhere.
 */
public final class Progress implements AutoCloseable {
  private static final String CLEAR_LINE = "\r\u001B[K";
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

  private final Terminal terminal;
  private final boolean showsCounts;
  private Duration lastShownAt = Duration.ZERO;
  private long lastLines;
  private boolean drawn;

  public Progress(Terminal terminal, boolean showsCounts) {
    this.showsCounts = showsCounts;
    this.terminal = terminal;
  }

  public void show(LogSummary counts, Duration elapsed) {
    show(counts, elapsed, 0);
  }

  /** Also shows the share of the input that has been read, unless that is 0. */
  public void show(LogSummary counts, Duration elapsed, int percent) {
    boolean due =
        terminal.interactive() || elapsed.minus(lastShownAt).compareTo(BETWEEN_LINES) >= 0;
    if (!showsCounts || !due || counts.lines() == lastLines) {
      return;
    }
    lastShownAt = elapsed;
    lastLines = counts.lines();
    String line =
        String.format(
            Locale.ROOT,
            "%s%,d lines, %,d events, %,d dead letters after %d s",
            percent == 0 ? "" : percent + "%: ",
            counts.lines(),
            counts.events(),
            counts.deadLetters(),
            elapsed.toSeconds());
    if (terminal.interactive()) {
      terminal.err().print(CLEAR_LINE + line);
      terminal.err().flush();
      drawn = true;
    } else {
      terminal.tell(line);
    }
  }

  /** Writes a line that stays. */
  public void tell(String line) {
    close();
    terminal.tell(line);
  }

  @Override
  public void close() {
    if (drawn) {
      terminal.err().print(CLEAR_LINE);
      terminal.err().flush();
      drawn = false;
    }
  }
}
