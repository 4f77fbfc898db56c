package dev.stampmill.internal.auto;

import static dev.stampmill.internal.auto.MatchInLine.EPOCH;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Decimals;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import dev.stampmill.internal.scan.WholeWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the exponent, time, am or pm, offset or era that stands unread after a match. */
final class PartsAfter {
  /** An am or pm, a zone's name, an offset and an era. */
  private static final int MOST_PARTS = 4;

  private static final long MINUTE = Field.MINUTE.bit();
  private static final OffsetScanner OFFSETS = OffsetScanner.of("");
  private static final NameTable BLANKS =
      Lexicon.table(
          List.of("_", "+", "%20", "%C2%A0", "%E2%80%AF", "&nbsp;", "\\u00A0", "\\u202F"));

  private final Cursor in;
  private final Fields scratch;
  private final MatchInLine match;
  private final Lexicon words;
  private final EraWords eras;
  private final ZoneReader zone;
  private final FinerFields finer;

  /** Takes the cursor with the fields that it fills in, and the reader of zones at that cursor. */
  PartsAfter(
      Cursor in, Fields scratch, MatchInLine match, Lexicon words, EraWords eras, ZoneReader zone) {
    this.in = in;
    this.scratch = scratch;
    this.match = match;
    this.words = words;
    this.eras = eras;
    this.zone = zone;
    finer = new FinerFields(in, words);
  }

  @Nullable Unread find(boolean readsAllOfTime) {
    return match.has(EPOCH) ? exponent() : afterClock(readsAllOfTime);
  }

  private @Nullable Unread exponent() {
    int start = Decimals.endOfFraction(in.data, match.end, in.end);
    int end = Decimals.endOfExponent(in.data, start, in.end);
    return end > start && in.followsDigit(match.end) && in.endsWord(end)
        ? match.found(Unread.EXPONENT, start, end)
        : null;
  }

  private @Nullable Unread afterClock(boolean readsAllOfTime) {
    Unread part = match.has(Field.OFFSET.bit()) ? restOfOffset() : offsetOfDate();
    if (part != null) {
      return part;
    }
    skipFinerFields();
    if (readsAllOfTime && in.at > match.end && !match.has(Field.SECOND.bit())) {
      return match.found(Unread.TIME, match.end, in.at);
    }
    // A pattern that reads only the date gives the day as written, wherever its time of day lies.
    boolean timed = match.has(Field.HOURS);
    for (int count = 0; count < MOST_PARTS && in.at < in.end; count++) {
      int start = skipGap();
      int era = eras.end(in, start);
      if (era >= 0 && match.lacksEra()) {
        return match.found(Unread.ERA, start, era);
      }
      int half = endOfHalf(start);
      if (half >= 0 && timed && !match.has(Field.AM_PM.bit())) {
        return match.found(Unread.HALF, start, half);
      }
      int offset = endOfOffset(start);
      if (offset >= 0 && timed && !match.has(Field.OFFSET.bit())) {
        return offset(start, offset);
      }
      if (half >= 0 || offset >= 0) {
        in.at = Math.max(half, offset);
      } else if (!skipZoneName(start)) {
        break;
      } else if (scratch.has(Field.OFFSET) && timed && !match.has(Field.OFFSET.bit())) {
        return offset(start, in.at);
      }
    }
    return null;
  }

  /**
   * Returns where the next part may start: after blanks, or what stands for one in a name or a URL.
   */
  private int skipGap() {
    int after = NameTable.end(BLANKS.match(in.data, in.at, in.end));
    // A plus before digits is a sign.
    boolean encoded =
        after >= 0 && Utf8.byteAt(in.data, after, in.end) > ' ' && !Utf8.isDigit(in.data[after]);
    return encoded ? after : Utf8.skipBlanks(in.data, in.at, in.end);
  }

  /** Moves the cursor past the finer fields that go on from the match. */
  void skipFinerFields() {
    in.at = match.end;
    finer.skip(match.start, match.read);
  }

  private boolean skipZoneName(int start) {
    scratch.clear();
    if (zone.name()) {
      return true;
    }
    // The reader refuses all of UTC+530, but the name is there.
    int after = OffsetSpellings.endOfUtc(in, start);
    boolean found = after >= 0 && OffsetSpellings.end(in, after, true) >= 0;
    scratch.clear();
    in.at = found ? after : in.at;
    return found;
  }

  private int endOfHalf(int start) {
    // Some systems write 7:41p.
    int letter = Utf8.byteAt(in.data, start, in.end);
    if ((letter == 'a' || letter == 'p')
        && in.followsDigit(start)
        && WholeWords.endsAt(in.data, start + 1, in.end)) {
      return start + 1;
    }
    int other = NameTable.end(FinerFields.OTHER_HALVES.match(in.data, start, in.end));
    boolean whole = other >= 0 && WholeWords.isHalf(in.data, start, other, in.end, false);
    int after = Math.max(words.endOfHalf(in, start), whole ? other : -1);
    return after > start + 2 && Utf8.byteAt(in.data, after, in.end) == '.' ? after + 1 : after;
  }

  private int endOfOffset(int start) {
    boolean attached = start == in.at;
    if (zone.isZulu(start)) {
      return start + 1;
    }
    return Math.max(
        OffsetSpellings.end(in, start, attached),
        OffsetSpellings.endOfEnclosed(in, start, attached));
  }

  private Unread offset(int start, int end) {
    scratch.clear();
    boolean readable = OFFSETS.scan(in.data, start, in.end, scratch) == end;
    return match.found(readable ? Unread.OFFSET : Unread.ODD_OFFSET, start, end);
  }

  /** Finds what goes on from an offset that ends the match: its minutes, or the true offset. */
  private @Nullable Unread restOfOffset() {
    int digits = match.end;
    while (digits > match.start && Utf8.isDigit(in.data[digits - 1])) {
      digits--;
    }
    int last = Utf8.characterBefore(in.data, match.start, digits);
    if (digits < match.end) {
      boolean hours = match.end - digits <= 2 && (Utf8.isSign(last) || last == '−');
      int end = OffsetSpellings.endOfMinutes(in, match.end);
      // In T07-11Z the dash stands for a colon.
      end =
          Utf8.byteAt(in.data, match.end, in.end) == 'Z' && !match.has(MINUTE)
              ? match.end + 1
              : end;
      return hours && end >= 0 ? match.found(Unread.ODD_OFFSET, match.end, end) : null;
    }
    int name = Math.max(match.start, match.end - "UTC".length());
    boolean utc = OffsetSpellings.endOfUtc(in, name) == match.end;
    if (utc && zone.endOfLongName(name) > match.end) {
      return match.found(Unread.ZONE_NAME, name, zone.endOfLongName(name));
    }
    int start = utc ? Utf8.skipBlanks(in.data, match.end, in.end) : match.end;
    int end = utc || (last | 0x20) == 'z' ? OffsetSpellings.end(in, start, start == match.end) : -1;
    return end >= 0 ? match.found(Unread.ODD_OFFSET, start, end) : null;
  }

  /** After a date alone, a dash and digits are more often a serial number or a time of day. */
  private @Nullable Unread offsetOfDate() {
    if (match.has(Field.HOURS) || !match.has(Field.DAY.bit())) {
      return null;
    }
    in.at = match.end;
    int start = Utf8.skipBlanks(in.data, match.end, in.end);
    int end = endOfOffset(start);
    boolean attached = start == match.end;
    boolean parted = end - start > 3 && in.data[end - 3] == ':';
    boolean zulu = attached && end == start + 1;
    boolean full = parted ? end - start < "+00:00:00".length() : end - start >= "+0000".length();
    return zulu || (full && (parted || !attached || in.data[start] != '-'))
        ? offset(start, end)
        : null;
  }
}
