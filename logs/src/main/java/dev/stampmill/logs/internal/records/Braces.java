package dev.stampmill.logs.internal.records;

/** Keeps the lines of an indented JSON object in one record. */
public final class Braces implements Framing {
  private int depth;
  private int indent;

  @Override
  public State after(byte[] line, int from, int to, boolean first) {
    int start = from;
    while (start < to && (line[start] == ' ' || line[start] == '\t' || line[start] == '[')) {
      start++;
    }
    boolean opens = start < to && line[start] == '{';
    if (first) {
      depth = 0;
      indent = start - from;
      if (!opens) {
        return State.CLOSED;
      }
    } else if (opens && start - from <= indent) {
      return State.BROKEN;
    }
    boolean inString = false;
    for (int at = start; at < to; at++) {
      byte b = line[at];
      if (b == '"') {
        inString = !inString;
      } else if (inString) {
        at += b == '\\' ? 1 : 0;
      } else if (b == '{' || b == '}') {
        depth += b == '{' ? 1 : -1;
      }
    }
    return depth > 0 ? State.OPEN : State.CLOSED;
  }
}
