package dev.stampmill.logs.internal.locate;

import java.util.List;
import java.util.regex.Pattern;

/** Pairs such as {@code ts=2025-03-04T05:06:07Z msg="job done"}, with blanks between them. */
final class Logfmt implements Format, Format.Scanner {
  private static final Pattern TWO_PAIRS =
      Pattern.compile("(<\\d{1,3}>)?[\\w.@/-]++=.*?[ \t][\\w.@/-]++=");

  @Override
  public String name() {
    return "logfmt";
  }

  @Override
  public Fit fit(List<String> lines) {
    return new Fit("", 0, Formats.consistOf(lines, line -> TWO_PAIRS.matcher(line).lookingAt()));
  }

  @Override
  public Scanner newScanner(String dialect) {
    return this;
  }

  @Override
  public boolean resemblesText() {
    return true;
  }

  @Override
  public Finding scan(byte[] line, int from, int to, WantedFields selection) {
    Finding finding = Finding.NO_RECORD;
    for (int at = afterPriority(line, from, to); at < to; at++) {
      int key = at;
      while (at < to && line[at] != '=' && !isBlank(line[at])) {
        at++;
      }
      if (at == to || at == key || line[at] != '=') {
        continue;
      }
      finding = Finding.RECORD;
      int index = selection.indexOf(line, key, at++);
      boolean quoted = at < to && line[at] == '"';
      int start = quoted ? at + 1 : at;
      at = quoted ? Escapes.closingQuote(line, start, to) : endOfValue(line, start, to);
      if (quoted && at == to) {
        return Finding.MALFORMED;
      }
      int end = !quoted && at > start && (line[at - 1] == ',' || line[at - 1] == ';') ? at - 1 : at;
      if (selection.putEscaped(index, line, start, end)) {
        break;
      }
    }
    return finding;
  }

  /** Passes syslog's {@code <189>}, which firewalls put before the first key. */
  private static int afterPriority(byte[] line, int from, int to) {
    for (int at = from + 2; at < Math.min(to, from + 5); at++) {
      if (line[from] == '<' && line[at] == '>') {
        return at + 1;
      }
    }
    return from;
  }

  /**
   * Some writers leave a value with blanks unquoted, as in {@code time=2025-03-04 05:06:07 +0100}.
   * So a value runs on while its words are no keys, and start with a digit, a sign or a capital.
   */
  private static int endOfValue(byte[] line, int from, int to) {
    int end = from;
    while (end < to && !isBlank(line[end])) {
      end++;
    }
    while (end > from && end + 1 < to) {
      int at = end + 1;
      while (at < to && !isBlank(line[at]) && line[at] != '=') {
        at++;
      }
      if ((at < to && line[at] == '=') || !mayBeOfTimestamp(line, end + 1, at)) {
        break;
      }
      end = at;
    }
    return end;
  }

  private static boolean mayBeOfTimestamp(byte[] line, int from, int to) {
    return to > from && line[from] >= '+' && line[from] <= 'Z';
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }
}
