package dev.stampmill.internal.auto;

import static dev.stampmill.internal.auto.MatchInLine.EPOCH;
import static dev.stampmill.internal.auto.MatchInLine.YEARS;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.program.Field;
import org.jspecify.annotations.Nullable;

/** Finds the minus, the am or pm, or the era that stands unread before a match. */
final class PartsBefore {
  private static final String BEFORE_MINUS = "=:\"'([{<>,;|";

  private final Cursor in;
  private final MatchInLine match;
  private final Lexicon words;
  private final EraWords eras;

  PartsBefore(Cursor in, MatchInLine match, Lexicon words, EraWords eras) {
    this.in = in;
    this.match = match;
    this.words = words;
    this.eras = eras;
  }

  @Nullable Unread find() {
    in.at = match.start;
    int sign = Utf8.characterBefore(in.data, match.lineStart, match.start);
    if ((sign == '-' || sign == '−') && match.has(YEARS | EPOCH) && in.digits() >= 4) {
      int start = match.start - (sign == '-' ? 1 : 3);
      int earlier = Utf8.characterBefore(in.data, match.lineStart, start);
      if (start == match.lineStart || Utf8.isBlank(earlier) || BEFORE_MINUS.indexOf(earlier) >= 0) {
        return match.found(Unread.MINUS, start, match.start);
      }
    }
    boolean lacksHalf =
        match.has(Field.HOURS)
            && !match.has(Field.AM_PM.bit())
            && in.isShortNumber(0)
            && ClockReader.isHour(in, 0);
    for (int at = match.nextWordBefore(match.start); at >= 0; at = match.nextWordBefore(at)) {
      in.at = at;
      if (lacksHalf
          && (words.endOfLeadingHalf(in, at) == match.start
              || leadsToMatch(FinerFields.OTHER_HALVES))) {
        return match.found(Unread.HALF_BEFORE, at, endOfTextBefore());
      }
      boolean early =
          in.data[match.start] == '0' && in.peek() == 'B' && leadsToMatch(EraWords.AFTER);
      if (match.lacksEra() && eras.local != null && (early || leadsToMatch(EraWords.BEFORE))) {
        return match.found(Unread.ERA, at, endOfTextBefore());
      }
    }
    return null;
  }

  private boolean leadsToMatch(NameTable names) {
    int after = NameTable.end(names.match(in.data, in.at, match.start));
    return after >= 0 && Utf8.skipBlanks(in.data, after, match.start) == match.start;
  }

  private int endOfTextBefore() {
    return Utf8.trimEnd(in.data, match.lineStart, match.start, true);
  }
}
