package dev.stampmill.logs.internal.locate;

import dev.stampmill.logs.internal.lines.Bytes;

/**
 * Walks a JSON object in place, and stops at the last wanted field. A nested field's name is its
 * path with dots, in which arrays do not show. What is passed over is not checked.
 */
final class JsonScanner implements Format.Scanner {
  /** No field is looked for in objects and arrays nested more deeply. */
  private static final int DEEPEST = 64;

  // Each method returns the index after what it read, or one of these.
  private static final int BROKEN = -1;
  private static final int SATISFIED = -2;

  private final Bytes path = new Bytes();

  @Override
  public Finding scan(byte[] json, int from, int to, Selection selection) {
    int start = from;
    while (start < to && (isBlank(json[start]) || json[start] == '[' || json[start] == ',')) {
      start++;
    }
    int end = to;
    while (end > start
        && (isBlank(json[end - 1]) || json[end - 1] == ']' || json[end - 1] == ',')) {
      end--;
    }
    if (start == end) {
      return Finding.HEADER;
    }
    if (json[start] != '{') {
      return Finding.NO_RECORD;
    }
    path.cutTo(0);
    return json[end - 1] != '}' || object(json, start, end, 0, selection) == BROKEN
        ? Finding.MALFORMED
        : Finding.RECORD;
  }

  private int object(byte[] json, int brace, int end, int depth, Selection selection) {
    int parent = path.length();
    int at = skipBlanks(json, brace + 1, end);
    while (at < end && json[at] == '"') {
      int quote = Escapes.closingQuote(json, at + 1, end);
      int colon = skipBlanks(json, quote + 1, end);
      if (colon >= end || json[colon] != ':') {
        return BROKEN;
      }
      if (depth > 0) {
        path.append('.');
      }
      Escapes.decode(json, at + 1, quote, path);
      int after = value(json, skipBlanks(json, colon + 1, end), end, depth, selection);
      path.cutTo(parent);
      if (after < 0) {
        return after;
      }
      at = skipBlanks(json, after, end);
      if (at == end || json[at] != ',') {
        break;
      }
      at = skipBlanks(json, at + 1, end);
    }
    return at < end && json[at] == '}' ? at + 1 : BROKEN;
  }

  private int array(byte[] json, int bracket, int end, int depth, Selection selection) {
    int at = skipBlanks(json, bracket + 1, end);
    while (at < end && json[at] != ']') {
      int after =
          isNested(json[at]) ? value(json, at, end, depth, selection) : scalar(json, at, end);
      if (after < 0) {
        return after;
      }
      at = skipBlanks(json, after, end);
      if (at == end || json[at] != ',') {
        break;
      }
      at = skipBlanks(json, at + 1, end);
    }
    return at < end && json[at] == ']' ? at + 1 : BROKEN;
  }

  private int value(byte[] json, int at, int end, int depth, Selection selection) {
    if (at == end) {
      return BROKEN;
    }
    if (isNested(json[at])) {
      if (depth >= DEEPEST || !selection.wantsBelow(path.array(), path.length())) {
        return skipNested(json, at, end);
      }
      return json[at] == '{'
          ? object(json, at, end, depth + 1, selection)
          : array(json, at, end, depth + 1, selection);
    }
    int after = scalar(json, at, end);
    if (after == BROKEN || json[at] == 'n') {
      return after;
    }
    int quotes = json[at] == '"' ? 1 : 0;
    int index = selection.indexOf(path.array(), 0, path.length());
    return selection.putEscaped(index, json, at + quotes, after - quotes) ? SATISFIED : after;
  }

  private static int scalar(byte[] json, int from, int end) {
    if (json[from] == '"') {
      int quote = Escapes.closingQuote(json, from + 1, end);
      return quote == end ? BROKEN : quote + 1;
    }
    int at = from;
    while (at < end
        && json[at] != ','
        && json[at] != '}'
        && json[at] != ']'
        && !isBlank(json[at])) {
      at++;
    }
    return at == from ? BROKEN : at;
  }

  private static int skipNested(byte[] json, int from, int end) {
    int depth = 0;
    for (int at = from; at < end; at++) {
      byte b = json[at];
      if (b == '"') {
        at = Escapes.closingQuote(json, at + 1, end);
      } else if (isNested(b)) {
        depth++;
      } else if ((b == '}' || b == ']') && --depth == 0) {
        return at + 1;
      }
    }
    return BROKEN;
  }

  private static boolean isNested(byte b) {
    return b == '{' || b == '[';
  }

  private static int skipBlanks(byte[] json, int from, int end) {
    int at = from;
    while (at < end && isBlank(json[at])) {
      at++;
    }
    return at;
  }

  /** The other control characters pass too: a crash leaves NULs, and RFC 7464 writes RS. */
  private static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }
}
