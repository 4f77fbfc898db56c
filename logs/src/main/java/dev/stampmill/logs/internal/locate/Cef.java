package dev.stampmill.logs.internal.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** ArcSight's Common Event Format: seven cells that end in a bar, and then pairs. */
final class Cef implements Format, Format.Scanner {
  private static final int HEADER_CELLS = 7;
  private static final byte[] MARK = "CEF:".getBytes(UTF_8);

  /** Behind a syslog header, and without {@code rt}, the header has the time: that is text. */
  private static final Pattern RECORD = Pattern.compile("^CEF: ?\\d|CEF: ?\\d.*[ |]rt=");

  @Override
  public String name() {
    return "cef";
  }

  @Override
  public Fit fit(List<String> lines) {
    return new Fit("", 0, Formats.consistOf(lines, Cef::isRecord));
  }

  private static boolean isRecord(String line) {
    int mark = line.indexOf("CEF:");
    return mark >= 0
        && RECORD.matcher(line).useAnchoringBounds(false).region(mark, line.length()).lookingAt();
  }

  @Override
  public Scanner newScanner(String dialect) {
    return this;
  }

  @Override
  public Finding scan(byte[] line, int from, int to, WantedFields selection) {
    int at = from;
    while (!Arrays.equals(line, at, Math.min(to, at + MARK.length), MARK, 0, MARK.length)) {
      if (++at >= to) {
        return Finding.NO_RECORD;
      }
    }
    for (int bars = 0; bars < HEADER_CELLS; at++) {
      if (at >= to) {
        return Finding.MALFORMED;
      }
      bars += line[at] == '|' ? 1 : 0;
      at += line[at] == '\\' ? 1 : 0;
    }
    scanPairs(line, at, to, selection);
    return Finding.RECORD;
  }

  /** A value may hold blanks: it runs up to the word before the next "=" that is not escaped. */
  private static void scanPairs(byte[] line, int from, int to, WantedFields selection) {
    int index = WantedFields.UNWANTED;
    int value = from;
    int word = from;
    for (int at = from; at < to; at++) {
      if (line[at] == '\\') {
        at++;
      } else if (line[at] == ' ') {
        word = at + 1;
      } else if (line[at] == '=' && word >= value) {
        if (selection.putEscaped(index, line, value, Math.max(value, word - 1))) {
          return;
        }
        index = selection.indexOf(line, word, at);
        value = at + 1;
      }
    }
    selection.putEscaped(index, line, value, to);
  }
}
