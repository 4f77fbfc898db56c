package dev.stampmill.logs.internal.locate;

/**
 * Finds the columns of a text line, which lie between separators or else between blanks. Among
 * blanks, what is in brackets is one column.
 *
 * <p>A column's name says where it is: {@code +2} is the second after the timestamp, {@code 2} the
 * second from the start of the line, and {@code last} the last.
 */
public final class Columns {
  public static final String LAST = "last";

  private static final String OPENERS = "[(<\"";
  private static final String CLOSERS = "])>\"";

  private final char separator;
  private final boolean afterTimestamp;
  private final int number;
  private boolean setOff;

  /** Makes a finder of one column. */
  public Columns(char separator, String name) {
    this.separator = separator;
    afterTimestamp = name.startsWith("+") || name.equals(LAST);
    number = name.equals(LAST) ? Integer.MAX_VALUE : Integer.parseInt(name);
  }

  /** Finds the column, without brackets, in a line whose timestamp is known. It may be empty. */
  public void find(Span line, int stampStart, int stampEnd, Span column) {
    byte[] text = line.bytes();
    int at = afterTimestamp ? stampEnd : line.start();
    int end = afterTimestamp ? line.end() : stampStart;
    while (afterTimestamp && at < end && text[at] != separator && isSkipped(text[at])) {
      at++;
    }
    at += afterTimestamp && at < end && text[at] == separator ? 1 : 0;
    column.clear();
    for (int count = 1; count <= number; count++) {
      while (at < end && isBlank(text[at])) {
        at++;
      }
      if (at >= end) {
        if (number != Integer.MAX_VALUE) {
          column.clear();
        }
        return;
      }
      at = take(text, at, end, column);
    }
  }

  private boolean isSkipped(byte b) {
    return b == ' ' || CLOSERS.indexOf(b) >= 0;
  }

  private boolean isBlank(byte b) {
    return b == ' ' || (b == '\t' && separator != '\t');
  }

  /** Takes the column at an index, and returns the index after it. */
  private int take(byte[] text, int from, int end, Span column) {
    int bracket = OPENERS.indexOf(text[from]);
    int start = bracket < 0 ? from : from + 1;
    int at = start;
    while (at < end && !endsColumn(text[at], bracket)) {
      at++;
    }
    int last = at;
    while (last > start && text[last - 1] == ' ') {
      last--;
    }
    column.set(text, start, last);
    setOff = (bracket >= 0 && text[from] != '"') || separator != ' ';
    while (separator != ' ' && at < end && text[at] != separator) {
      at++;
    }
    return at + 1;
  }

  private boolean endsColumn(byte b, int bracket) {
    if (bracket >= 0) {
      return b == CLOSERS.charAt(bracket);
    }
    return separator == ' ' ? isBlank(b) : b == separator;
  }

  /** Returns whether the column last found has brackets or separators around it. */
  public boolean isSetOff() {
    return setOff;
  }

  /** Takes a label such as {@code tz=} off a column, and the quotes of its value. */
  public static void dropLabel(Span column) {
    for (int at = column.start(); at < column.end(); at++) {
      if (column.bytes()[at] == '=') {
        int quotes = column.end() - at > 2 && column.bytes()[at + 1] == '"' ? 1 : 0;
        column.set(column.bytes(), at + 1 + quotes, column.end() - quotes);
        return;
      }
    }
  }
}
