package dev.stampmill.internal.engine;

import dev.stampmill.Match;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.scan.Anchor;
import dev.stampmill.internal.scan.TextScanner;
import org.jspecify.annotations.Nullable;

/** Finds the positions in a line at which a match may start, from left to right. */
final class MatchStarts {
  private static final int MOST_PADDING = 16;

  private final boolean searches;
  private final boolean trimsBlanks;

  /** By its unsigned value, whether a byte can start a match. */
  private final boolean[] firstBytes = new boolean[256];

  private final @Nullable Anchor anchor;

  MatchStarts(TextScanner[] scanners, Settings settings) {
    searches = settings.match() == Match.ANYWHERE;
    trimsBlanks = !settings.strict();
    anchor = scanners.length == 1 ? scanners[0].anchor() : null;
    for (int first = 0; first < firstBytes.length && searches; first++) {
      for (TextScanner scanner : scanners) {
        firstBytes[first] |= scanner.mayStartWith((byte) first);
      }
    }
  }

  /** Returns the first position in a trimmed text, or its end. */
  int first(byte[] data, int start, int end) {
    return searches ? next(data, start, start, end) : start;
  }

  /** Returns the first position from the given one on, or the text's end. */
  int next(byte[] data, int start, int from, int end) {
    int at = from;
    while (true) {
      at = anchor == null ? at : anchor.nextStart(data, at, end);
      while (at < end && !firstBytes[data[at] & 0xFF]) {
        at++;
      }
      if (at >= end || startsWell(data, start, at, end)) {
        return at;
      }
      at++;
    }
  }

  private boolean startsWell(byte[] data, int start, int at, int end) {
    if (Utf8.isContinuation(data[at])) {
      return false;
    }
    int character = Utf8.characterAt(data, at, end);
    // Each blank of a run would read the rest of it again. Only exact padding starts with one.
    if (Utf8.isBlank(character)) {
      return !trimsBlanks
          && Utf8.skipBlanks(data, at, Math.min(end, at + MOST_PADDING)) < at + MOST_PADDING;
    }
    int before = Utf8.characterBefore(data, start, at);
    return !Utf8.ofOneRun(before, character)
        && !(before == '.' && Utf8.isDigit(character) && isDecimalPoint(data, start, at - 1));
  }

  /** The dots of host1.2022-04-23 and of app.log.1.2022-04-23 are none. */
  private static boolean isDecimalPoint(byte[] data, int start, int dot) {
    int first = dot;
    while (first > start && Utf8.isDigit(data[first - 1])) {
      first--;
    }
    int before = Utf8.characterBefore(data, start, first);
    return first == dot
        ? before == ' ' || before == '='
        : !Utf8.isWordLetter(before) && before != '.' && before != '_';
  }
}
