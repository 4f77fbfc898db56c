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
  public Finding scan(byte[] json, int from, int to, WantedFields selection) {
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

  private int object(byte[] json, int brace, int end, int depth, WantedFields selection) {
    int parent = path.length();
    int at = skipBlanks(json, brace + 1, end);
    while (at < end && json[at] == '"') {
      int after = member(json, at + 1, end, depth, selection);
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

  /** Reads a name, whose first byte is at an index, and its value. */
  private int member(byte[] json, int name, int end, int depth, WantedFields selection) {
    int stop = Escapes.quoteOrBackslash(json, name, end);
    int quote = stop < end && json[stop] == '"' ? stop : Escapes.closingQuote(json, stop, end);
    int colon = skipBlanks(json, quote + 1, end);
    int value = skipBlanks(json, colon + 1, end);
    if (value >= end || json[colon] != ':') {
      return BROKEN;
    }
    boolean nested = isNested(json[value]);
    // Most members have a plain name and value at the top, and need no path.
    if (depth == 0 && quote == stop && !nested) {
      return offer(selection.indexOf(json, name, quote), json, value, end, selection);
    }
    if (depth > 0) {
      path.append('.');
    }
    Escapes.decode(json, name, quote, path);
    return nested
        ? nested(json, value, end, depth, selection)
        : offer(selection.indexOf(path.array(), 0, path.length()), json, value, end, selection);
  }

  private int array(byte[] json, int bracket, int end, int depth, WantedFields selection) {
    int at = skipBlanks(json, bracket + 1, end);
    while (at < end && json[at] != ']') {
      int after =
          isNested(json[at]) ? nested(json, at, end, depth, selection) : scalar(json, at, end);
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

  private int nested(byte[] json, int at, int end, int depth, WantedFields selection) {
    if (depth >= DEEPEST || !selection.wantsBelow(path.array(), path.length())) {
      return skipNested(json, at, end);
    }
    return json[at] == '{'
        ? object(json, at, end, depth + 1, selection)
        : array(json, at, end, depth + 1, selection);
  }

  /** Reads a string, a number or a word, and gives it to the selection unless it is null. */
  private static int offer(int index, byte[] json, int at, int end, WantedFields selection) {
    int after = scalar(json, at, end);
    if (index == WantedFields.UNWANTED || after == BROKEN || json[at] == 'n') {
      return after;
    }
    int quotes = json[at] == '"' ? 1 : 0;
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
