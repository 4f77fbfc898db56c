package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.CommentScanner;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import dev.stampmill.internal.scan.WholeWords;
import dev.stampmill.internal.scan.ZoneScanner;
import dev.stampmill.internal.zone.ZoneMeaning;

/** Reads what follows a time to place it: an offset, a name, both, and RFC 9557's suffixes. */
final class ZoneReader {
  private static final int LONGEST_ENCLOSED = 80;
  private static final int LONGEST_ABBREVIATION = 5;
  private static final int MOST_SUFFIXES = 8;
  private static final byte[] ISO_CALENDAR = Utf8.bytes("u-ca=iso8601]");
  private static final byte[] GREGORIAN_CALENDAR = Utf8.bytes("u-ca=gregory]");

  private final Cursor in;
  private final boolean whole;
  private final OffsetScanner offsets = OffsetScanner.of("");
  private final ZoneScanner zones;

  ZoneReader(Cursor in, boolean whole, Settings settings) {
    this.in = in;
    this.whole = whole;
    zones = new ZoneScanner("", settings);
  }

  /** Reads as much as is there, which may be nothing. */
  void read() {
    if (in.at == in.end) {
      return;
    }
    if (offset(0)) {
      // Go prints both, and the offset again for a zone that has no name.
      if (whole && in.peek() == ' ' && !name()) {
        offset(0);
      }
    } else if (name() && !in.fields.has(Field.OFFSET)) {
      offset("+0000".length());
    }
    for (int count = 0; count < MOST_SUFFIXES && in.peek() == '['; count++) {
      if (!suffix()) {
        break;
      }
    }
    if (!in.fields.has(Field.OFFSET)) {
      enclosed();
    }
  }

  private boolean offset(int shortest) {
    int start = Utf8.skipBlanks(in.data, in.at, in.end);
    boolean zulu = isZulu(start);
    if (!zulu && !OffsetScanner.startsWithSign(in.data, start, in.end)) {
      return false;
    }
    long present = in.fields.present();
    long conflicts = in.fields.conflicts();
    int after = offsets.scan(in.data, start, in.end, in.fields);
    boolean taken = after - start >= shortest && (whole || zulu || isOffsetInLine(start, after));
    return keep(taken, after, present, conflicts);
  }

  /** In a line a small z counts only where it touches the time: alone it may be a word. */
  boolean isZulu(int start) {
    boolean attached = start == in.at;
    return (Utf8.byteAt(in.data, start, in.end) | 0x20) == 'z'
        && (whole
            ? in.endsWord(start + 1)
            : (attached || in.data[start] == 'Z')
                && WholeWords.isZoneName(in.data, start + 1, in.end, attached));
  }

  /** In a line, -2500 and -12.5 are numbers. */
  private boolean isOffsetInLine(int sign, int after) {
    int digits = sign + Utf8.width(in.data, sign, in.end);
    return (in.fields.outOfRange() & Field.OFFSET.bit()) == 0
        && WholeWords.isOffset(in.data, digits, after, in.end, sign == in.at);
  }

  /** Reads a name, an id, or an offset that starts with UTC or GMT. */
  boolean name() {
    int start = Utf8.skipBlanks(in.data, in.at, in.end);
    int first = Utf8.byteAt(in.data, start, in.end);
    if (whole ? !Utf8.isAsciiLetter(first) : !isCapital(first)) {
      return false;
    }
    long present = in.fields.present();
    long conflicts = in.fields.conflicts();
    int after = zones.scan(in.data, start, in.end, in.fields);
    return keep(after > start && isName(start, after, present), after, present, conflicts);
  }

  private boolean isName(int start, int after, long presentBefore) {
    long added = in.fields.present() & ~presentBefore;
    if (added == 0 || added == Field.OFFSET.bit()) {
      return true;
    }
    if (added == Field.ZONE_ID.bit()) {
      // Ids with no slash, such as Japan, are too like the words of a message.
      return whole || indexOf('/', start, after) >= 0 || hasDigit(start, after);
    }
    if (after - start > LONGEST_ABBREVIATION && endOfLongName(start) == after) {
      return true;
    }
    boolean known = zones.isAbbreviation(in.data, start, in.end);
    boolean capitals = after - start <= LONGEST_ABBREVIATION && isCapital(in.data[after - 1]);
    if (!whole) {
      return known && capitals && WholeWords.isZoneName(in.data, after, in.end, start == in.at);
    }
    // What only looks like a zone is the resolver's to refuse, and it would let an offset decide.
    return known || (!in.fields.has(Field.OFFSET) && (capitals || indexOf('/', start, after) >= 0));
  }

  /** Tells EST5EDT from a word. */
  private boolean hasDigit(int start, int after) {
    return after - start > 4 && Utf8.isDigit(in.data[start + 3]);
  }

  int endOfLongName(int start) {
    return zones.endOfLongName(in.data, start, in.end);
  }

  /** Reads (UTC+03:00), (PST) or [+0200]. In a line, [CAT] and (+12) are the message's. */
  private void enclosed() {
    int open = Utf8.skipBlanks(in.data, in.at, in.end);
    int bracket = Utf8.byteAt(in.data, open, in.end);
    if (bracket != '(' && bracket != '[') {
      return;
    }
    int before = in.at;
    long present = in.fields.present();
    long conflicts = in.fields.conflicts();
    in.at = open + 1;
    boolean mayBeName = whole || bracket == '(' || in.peek() == 'U' || in.peek() == 'G';
    boolean taken =
        (offset("+0000".length()) || (mayBeName && name())) && in.take(bracket == '(' ? ')' : ']');
    int after = in.at;
    in.at = before;
    keep(taken, after, present, conflicts);
  }

  private boolean keep(boolean taken, int after, long present, long conflicts) {
    if (taken) {
      in.at = after;
    } else {
      in.fields.restore(present, conflicts);
    }
    return taken;
  }

  /** Reads [Europe/Paris] or [u-ca=hebrew]. A ! in front says that it must not be ignored. */
  private boolean suffix() {
    boolean critical = in.peek(1) == '!';
    int start = in.at + (critical ? 2 : 1);
    int close = indexOf(']', start, Math.min(in.end, start + LONGEST_ENCLOSED));
    if (close <= start) {
      return false;
    }
    if (indexOf('=', start, close) > start) {
      boolean understood =
          !critical
              || Utf8.startsWith(in.data, start, in.end, ISO_CALENDAR)
              || Utf8.startsWith(in.data, start, in.end, GREGORIAN_CALENDAR);
      boolean taken = whole && understood && in.fields.hasAny(Field.ZONE);
      in.at = taken ? close + 1 : in.at;
      return taken;
    }
    Fields fields = in.fields;
    if (fields.has(Field.OFFSET)
        && Utf8.isAsciiLetter(in.data[fields.start(Field.OFFSET)])
        && OffsetScanner.startsWithSign(in.data, start, close)) {
      // Z claims no local offset, so none can contradict it.
      long present = fields.present();
      long conflicts = fields.conflicts();
      boolean taken = offsets.scan(in.data, start, close, fields) == close;
      fields.restore(present, conflicts);
      return keep(taken, close + 1, present, conflicts);
    }
    long present = fields.present();
    long conflicts = fields.conflicts();
    boolean taken =
        zones.scan(in.data, start, close, fields) == close && isName(start, close, present);
    if (taken && critical) {
      checkOffset(start, close);
    }
    return keep(taken, close + 1, present, conflicts);
  }

  private void checkOffset(int start, int close) {
    Fields fields = in.fields;
    ZoneMeaning zone = fields.has(Field.ZONE_ID) ? fields.zone(Field.ZONE_ID) : null;
    if (zone == null
        || !fields.has(Field.OFFSET)
        || !fields.has(Field.YEAR)
        || !fields.has(Field.DAY)
        || fields.outOfRange() != 0
        || Utf8.isAsciiLetter(in.data[fields.start(Field.OFFSET)])) {
      return;
    }
    long day =
        Days.of(
            fields.getOr(Field.YEAR, 0),
            fields.getOr(Field.MONTH, 1),
            fields.getOr(Field.DAY, 1) + fields.getOr(Field.NEXT_DAY, 0));
    long local =
        day * Days.SECONDS
            + fields.getOr(Field.HOUR, 0) * 3600L
            + fields.getOr(Field.MINUTE, 0) * 60L
            + fields.getOr(Field.SECOND, 0);
    long offset = fields.get(Field.OFFSET);
    if (zone.table().offsetAt(local - offset) != offset) {
      Link.refuse(
          in.fields,
          ErrorCode.CONFLICT,
          start,
          close,
          (first, second, text) -> text + " has another offset at that time");
    }
  }

  /**
   * Reads the zone in parentheses after an offset.
   *
   * @param anyText whether it may be spelled out, as in mail and in JavaScript, in any language
   */
  void comment(boolean anyText) {
    if (CommentScanner.endOfComment(in.data, in.at, in.end) != in.end) {
      return;
    }
    int before = in.at;
    in.at = Utf8.skipBlanks(in.data, in.at, in.end) + 1;
    boolean taken = (anyText && in.fields.hasAny(Field.ZONE)) || (name() && in.at == in.end - 1);
    in.at = taken ? in.end : before;
  }

  private int indexOf(char wanted, int from, int to) {
    for (int at = from; at < to; at++) {
      if (in.data[at] == wanted) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isCapital(int character) {
    return character >= 'A' && character <= 'Z';
  }
}
