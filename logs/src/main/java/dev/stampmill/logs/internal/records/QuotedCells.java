package dev.stampmill.logs.internal.records;

/** Keeps a line end that lies in a quoted cell in its row. */
public record QuotedCells(char separator) implements Framing {
  @Override
  public State after(byte[] line, int from, int to, boolean first) {
    int at = from;
    if (!first) {
      at = closingQuote(line, at, to);
      if (at == to) {
        return State.OPEN;
      }
      at = skipBlanks(line, at + 1, to);
      if (at < to && line[at] != separator) {
        // That quote opened a cell of the next row.
        return State.BROKEN;
      }
    }
    for (; at < to; at++) {
      at = skipBlanks(line, at, to);
      if (at < to && line[at] == '"') {
        at = closingQuote(line, at + 1, to);
        if (at == to) {
          return State.OPEN;
        }
      }
      while (at < to && line[at] != separator) {
        at++;
      }
    }
    return State.CLOSED;
  }

  /** Returns the index of the first quote that is not doubled, or {@code to}. */
  public static int closingQuote(byte[] line, int from, int to) {
    for (int at = from; at < to; at++) {
      if (line[at] == '"') {
        if (at + 1 == to || line[at + 1] != '"') {
          return at;
        }
        at++;
      }
    }
    return to;
  }

  private static int skipBlanks(byte[] line, int from, int to) {
    int at = from;
    while (at < to && line[at] == ' ') {
      at++;
    }
    return at;
  }
}
