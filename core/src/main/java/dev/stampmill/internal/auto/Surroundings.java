package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Decimals;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.scan.WholeWords;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads on from both ends of a match in a line, with the readers of {@code {auto}}, to find what
 * belongs to the timestamp and was left unread. It belongs to one thread.
 */
public final class Surroundings {
  /** The farthest that a part of the timestamp starts before the match, in bytes. */
  private static final int REACH = 24;

  /** An am or pm, a zone's name, an offset and an era. */
  private static final int MOST_PARTS_AFTER = 4;

  private static final long YEARS = Field.CALENDAR_YEARS | Field.WEEK_YEARS;
  private static final long FINE = Field.mask(Field.MONTH, Field.DAY, Field.MINUTE, Field.SECOND);
  private static final long EPOCH = Field.EPOCH_SECOND.bit();
  private static final long MINUTE = Field.MINUTE.bit();
  private static final OffsetScanner OFFSETS = OffsetScanner.of("");
  private static final String BEFORE_MINUS = "=:\"'([{<>,;|";

  /** AD and CE change nothing, and are more often words of a message. */
  private static final NameTable ERAS_AFTER =
      Lexicon.table("BC BCE B.C. B.C.E. B._C. B.E. A.H. พ.ศ.");

  private static final NameTable ERAS_BEFORE = Lexicon.table("公元前 西元前 紀元前 기원전 民國 民国 令和 平成 昭和 พ.ศ.");

  private static final NameTable BLANKS =
      Lexicon.table(
          List.of("_", "+", "%20", "%C2%A0", "%E2%80%AF", "&nbsp;", "\\u00A0", "\\u202F"));

  private final Cursor in = new Cursor(false);
  private final Fields scratch = new Fields();
  private final Lexicon words;
  private final ZoneReader zone;
  private final FinerFields finer;
  private final Tokenizer tokenizer;
  private final Target target;
  private final ZoneId assumed;
  private final List<NameTable> wordsAfter;

  /** The locale's names of the eras; null in a calendar that has eras of its own. */
  private final @Nullable NameTable localEras;

  private int lineStart;
  private int matchStart;
  private int matchEnd;
  private long read;
  private int partStart;
  private int partEnd;

  public Surroundings(Settings settings, Target target) {
    this.target = target;
    assumed = settings.zone();
    words = new Lexicon(settings);
    zone = new ZoneReader(in, false, settings);
    finer = new FinerFields(in, words);
    tokenizer = new Tokenizer(settings, false);
    Vocabulary vocabulary = Vocabulary.of(settings);
    localEras =
        !vocabulary.chronology().getId().equals("ISO")
            ? null
            : words.isStandard() ? ERAS_AFTER : vocabulary.eras(TextStyle.SHORT).table();
    wordsAfter =
        Stream.of(
                vocabulary.halvesOfDay().table(),
                FinerFields.OTHER_HALVES,
                OffsetSpellings.UTC,
                ERAS_AFTER,
                localEras)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  /** Tells whether the words that can follow a time are the built-in ones alone. */
  public boolean hasStandardWords() {
    return words.isStandard();
  }

  /** Returns a bit, numbered by the letter's code, for each first letter of {@link #startsWord}. */
  public int firstLetters() {
    return wordsAfter.stream()
        .mapToInt(NameTable::firstLetters)
        .reduce(0, (one, other) -> one | other);
  }

  /** Tells whether the text at a position starts like an am or pm, UTC or an era. */
  public boolean startsWord(byte[] data, int at, int end) {
    for (int i = 0; i < wordsAfter.size(); i++) {
      if (wordsAfter.get(i).match(data, at, end) != NameTable.NONE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Turns to a match.
   *
   * @param fields the set of those that it read
   */
  public Surroundings of(byte[] data, int from, int to, int start, int end, long fields) {
    lineStart = from;
    matchStart = start;
    matchEnd = end;
    read = fields;
    scratch.startRow(from);
    scratch.clear();
    in.start(data, end, to, scratch);
    return this;
  }

  /**
   * Returns true if nothing that would change the result is unread, and else fills in the failure.
   *
   * @param readsAllOfTime whether the pattern promises not to stop at a coarser field
   */
  public boolean check(boolean readsAllOfTime, Failure failure) {
    Unread part = before();
    if (part == null) {
      part = has(EPOCH) ? exponent() : after(readsAllOfTime);
    }
    if (part == null) {
      part = date();
    }
    return part == null
        || failure.because(ErrorCode.TRAILING_TEXT, partStart, partEnd, part.wording, 0, 0);
  }

  private boolean has(long fields) {
    return (read & fields) != 0;
  }

  private Unread found(Unread part, int start, int end) {
    partStart = start;
    partEnd = end;
    return part;
  }

  private boolean countsDate() {
    return target != Target.LOCAL_TIME
        && (has(Field.DATE) || (target != Target.BEST && target != Target.FIELDS));
  }

  private @Nullable Unread before() {
    in.at = matchStart;
    int sign = Utf8.characterBefore(in.data, lineStart, matchStart);
    if ((sign == '-' || sign == '−') && has(YEARS | EPOCH) && in.digits() >= 4) {
      int start = matchStart - (sign == '-' ? 1 : 3);
      int earlier = Utf8.characterBefore(in.data, lineStart, start);
      if (start == lineStart || Utf8.isBlank(earlier) || BEFORE_MINUS.indexOf(earlier) >= 0) {
        return found(Unread.MINUS, start, matchStart);
      }
    }
    boolean lacksHalf =
        has(Field.HOURS)
            && !has(Field.AM_PM.bit())
            && in.isShortNumber(0)
            && ClockReader.isHour(in, 0);
    for (int at = nextWordBefore(matchStart); at >= 0; at = nextWordBefore(at)) {
      in.at = at;
      if (lacksHalf
          && (words.endOfLeadingHalf(in, at) == matchStart
              || leadsToMatch(FinerFields.OTHER_HALVES))) {
        return found(Unread.HALF_BEFORE, at, endOfTextBefore());
      }
      boolean early = in.data[matchStart] == '0' && in.peek() == 'B' && leadsToMatch(ERAS_AFTER);
      if (lacksEra() && localEras != null && (early || leadsToMatch(ERAS_BEFORE))) {
        return found(Unread.ERA, at, endOfTextBefore());
      }
    }
    return null;
  }

  /** Returns the nearest start of a word or a number before a position and within reach, or -1. */
  private int nextWordBefore(int position) {
    for (int at = position - 1; at >= Math.max(lineStart, matchStart - REACH); at--) {
      int character = Utf8.isContinuation(in.data[at]) ? 0 : Utf8.characterAt(in.data, at, in.end);
      if (Character.isLetterOrDigit(character)
          && !Utf8.ofOneRun(Utf8.characterBefore(in.data, lineStart, at), character)) {
        return at;
      }
    }
    return -1;
  }

  private boolean leadsToMatch(NameTable names) {
    int after = NameTable.end(names.match(in.data, in.at, matchStart));
    return after >= 0 && Utf8.skipBlanks(in.data, after, matchStart) == matchStart;
  }

  private int endOfTextBefore() {
    return Utf8.trimEnd(in.data, lineStart, matchStart, true);
  }

  private boolean lacksEra() {
    return has(YEARS) && !has(Field.ERA.bit()) && target != Target.LOCAL_TIME;
  }

  private @Nullable Unread exponent() {
    int start = Decimals.endOfFraction(in.data, matchEnd, in.end);
    int end = Decimals.endOfExponent(in.data, start, in.end);
    return end > start && in.followsDigit(matchEnd) && in.endsWord(end)
        ? found(Unread.EXPONENT, start, end)
        : null;
  }

  private @Nullable Unread after(boolean readsAllOfTime) {
    Unread part = has(Field.OFFSET.bit()) ? restOfOffset() : offsetOfDate();
    if (part != null) {
      return part;
    }
    skipFinerFields();
    if (readsAllOfTime && in.at > matchEnd && !has(Field.SECOND.bit())) {
      return found(Unread.TIME, matchEnd, in.at);
    }
    // A pattern that reads only the date gives the day as written, wherever its time of day lies.
    boolean timed = has(Field.HOURS);
    for (int count = 0; count < MOST_PARTS_AFTER && in.at < in.end; count++) {
      int start = skipGap();
      int era = endOfEra(start);
      if (era >= 0 && lacksEra()) {
        return found(Unread.ERA, start, era);
      }
      int half = endOfHalf(start);
      if (half >= 0 && timed && !has(Field.AM_PM.bit())) {
        return found(Unread.HALF, start, half);
      }
      int offset = endOfOffset(start);
      if (offset >= 0 && timed && !has(Field.OFFSET.bit())) {
        return offset(start, offset);
      }
      if (half >= 0 || offset >= 0) {
        in.at = Math.max(half, offset);
      } else if (!skipZoneName(start)) {
        break;
      } else if (scratch.has(Field.OFFSET) && timed && !has(Field.OFFSET.bit())) {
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

  private void skipFinerFields() {
    in.at = matchEnd;
    finer.skip(matchStart, read);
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

  private int endOfEra(int start) {
    if (localEras == null) {
      return -1;
    }
    long local = localEras.match(in.data, start, in.end);
    int after =
        Math.max(
            NameTable.value(local) == 0 ? NameTable.end(local) : -1,
            NameTable.end(ERAS_AFTER.match(in.data, start, in.end)));
    // In small letters, bc is a program.
    boolean plain = after == start + 2 && in.data[start] == 'b';
    return after >= 0 && !plain && WholeWords.endsAt(in.data, after, in.end) ? after : -1;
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
    return found(readable ? Unread.OFFSET : Unread.ODD_OFFSET, start, end);
  }

  /** Finds what goes on from an offset that ends the match: its minutes, or the true offset. */
  private @Nullable Unread restOfOffset() {
    int digits = matchEnd;
    while (digits > matchStart && Utf8.isDigit(in.data[digits - 1])) {
      digits--;
    }
    int last = Utf8.characterBefore(in.data, matchStart, digits);
    if (digits < matchEnd) {
      boolean hours = matchEnd - digits <= 2 && (Utf8.isSign(last) || last == '−');
      int end = OffsetSpellings.endOfMinutes(in, matchEnd);
      // In T07-11Z the dash stands for a colon.
      end = Utf8.byteAt(in.data, matchEnd, in.end) == 'Z' && !has(MINUTE) ? matchEnd + 1 : end;
      return hours && end >= 0 ? found(Unread.ODD_OFFSET, matchEnd, end) : null;
    }
    int name = Math.max(matchStart, matchEnd - "UTC".length());
    boolean utc = OffsetSpellings.endOfUtc(in, name) == matchEnd;
    if (utc && zone.endOfLongName(name) > matchEnd) {
      return found(Unread.ZONE_NAME, name, zone.endOfLongName(name));
    }
    int start = utc ? Utf8.skipBlanks(in.data, matchEnd, in.end) : matchEnd;
    int end = utc || (last | 0x20) == 'z' ? OffsetSpellings.end(in, start, start == matchEnd) : -1;
    return end >= 0 ? found(Unread.ODD_OFFSET, start, end) : null;
  }

  /** After a date alone, a dash and digits are more often a serial number or a time of day. */
  private @Nullable Unread offsetOfDate() {
    if (has(Field.HOURS) || !has(Field.DAY.bit())) {
      return null;
    }
    in.at = matchEnd;
    int start = Utf8.skipBlanks(in.data, matchEnd, in.end);
    int end = endOfOffset(start);
    boolean attached = start == matchEnd;
    boolean parted = end - start > 3 && in.data[end - 3] == ':';
    boolean zulu = attached && end == start + 1;
    boolean full = parted ? end - start < "+00:00:00".length() : end - start >= "+0000".length();
    return zulu || (full && (parted || !attached || in.data[start] != '-'))
        ? offset(start, end)
        : null;
  }

  /** Finds a year or a month that the match lacks, in a timestamp that overlaps the match. */
  private @Nullable Unread date() {
    if (has(YEARS | EPOCH | Field.MODIFIED_JULIAN_DAY.bit()) || !countsDate()) {
      return null;
    }
    for (int at = matchStart; at >= 0; at = nextWordBefore(at)) {
      scratch.clear();
      int end = tokenizer.read(in.data, at, in.end, scratch);
      if (end != TextScanner.FAILED && end > matchStart && addsToDate(at == matchStart)) {
        return found(Unread.DATE, at, end);
      }
    }
    return null;
  }

  private boolean addsToDate(boolean sameStart) {
    NumericDate numbers = tokenizer.numbers();
    if (!tokenizer.hasDate()
        || scratch.outOfRange() != 0
        || (numbers.count() > 0 && numbers.inRange() == 0)) {
      return false;
    }
    if (!has(Field.BEYOND_DAY)) {
      // Four or six digits before a time may be a date, but are more often a process id.
      return !tokenizer.isCompact() || tokenizer.hasFullYear();
    }
    // A line's number before "Feb 11" would make a year of the 11.
    return tokenizer.hasFullYear()
        || (numbers.count() == 3 && !tokenizer.isCompact())
        || (sameStart && scratch.hasAny(YEARS));
  }

  /** Tells whether the text goes on with a day, a time of day, minutes or seconds. */
  public boolean hasFinerField() {
    if (has(EPOCH | Field.SECOND.bit())) {
      return false;
    }
    skipFinerFields();
    if (in.at > matchEnd) {
      return true;
    }
    scratch.clear();
    return tokenizer.read(in.data, matchStart, in.end, scratch) > matchEnd
        && scratch.hasAny(FINE & ~read);
  }

  /** Tells whether a zone's name follows that does not surely mean the option's zone. */
  public boolean hasZoneName() {
    if (has(Field.ZONE | EPOCH)) {
      return false;
    }
    if (has(Field.HOURS)) {
      skipFinerFields();
    }
    int first = Utf8.byteAt(in.data, Utf8.skipBlanks(in.data, in.at, in.end), in.end);
    if (first != '[' && first != '(' && (first < 'A' || first > 'Z')) {
      return false;
    }
    scratch.clear();
    zone.read();
    if (!scratch.has(Field.ZONE_NAME)) {
      return scratch.has(Field.ZONE_ID);
    }
    ZoneMeaning meaning = scratch.zone(Field.ZONE_NAME);
    return meaning == null
        || !meaning.table().isFixed()
        || !meaning.table().zone().getRules().equals(assumed.getRules());
  }
}
