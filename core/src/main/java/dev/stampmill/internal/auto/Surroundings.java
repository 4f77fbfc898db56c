package dev.stampmill.internal.auto;

import static dev.stampmill.internal.auto.MatchInLine.EPOCH;
import static dev.stampmill.internal.auto.MatchInLine.YEARS;

import dev.stampmill.ErrorCode;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Failure;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads on from both ends of a match in a line, with the readers of {@code {auto}}, to find what
 * belongs to the timestamp and was left unread. It belongs to one thread.
 */
public final class Surroundings {
  private static final long FINE = Field.mask(Field.MONTH, Field.DAY, Field.MINUTE, Field.SECOND);

  private final Cursor in = new Cursor(false);
  private final Fields scratch = new Fields();
  private final Lexicon words;
  private final ZoneReader zone;
  private final MatchInLine match;
  private final PartsBefore before;
  private final PartsAfter after;
  private final Tokenizer tokenizer;
  private final Target target;
  private final ZoneId assumed;
  private final List<NameTable> wordsAfter;

  public Surroundings(Settings settings, Target target) {
    this.target = target;
    assumed = settings.zone();
    words = new Lexicon(settings);
    zone = new ZoneReader(in, false, settings);
    tokenizer = new Tokenizer(settings, false);
    Vocabulary vocabulary = Vocabulary.of(settings);
    EraWords eras = new EraWords(vocabulary, words);
    match = new MatchInLine(in, target);
    before = new PartsBefore(in, match, words, eras);
    after = new PartsAfter(in, scratch, match, words, eras, zone);
    wordsAfter =
        Stream.of(
                vocabulary.halvesOfDay().table(),
                FinerFields.OTHER_HALVES,
                OffsetSpellings.UTC,
                EraWords.AFTER,
                eras.local)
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
    match.lineStart = from;
    match.start = start;
    match.end = end;
    match.read = fields;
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
    Unread part = before.find();
    if (part == null) {
      part = after.find(readsAllOfTime);
    }
    if (part == null) {
      part = date();
    }
    return part == null
        || failure.because(
            ErrorCode.TRAILING_TEXT, match.partStart, match.partEnd, part.wording, 0, 0);
  }

  private boolean countsDate() {
    return target != Target.LOCAL_TIME
        && (match.has(Field.DATE) || (target != Target.BEST && target != Target.FIELDS));
  }

  /** Finds a year or a month that the match lacks, in a timestamp that overlaps the match. */
  private @Nullable Unread date() {
    if (match.has(YEARS | EPOCH | Field.MODIFIED_JULIAN_DAY.bit()) || !countsDate()) {
      return null;
    }
    for (int at = match.start; at >= 0; at = match.nextWordBefore(at)) {
      scratch.clear();
      int end = tokenizer.read(in.data, at, in.end, scratch);
      if (end != TextScanner.FAILED && end > match.start && addsToDate(at == match.start)) {
        return match.found(Unread.DATE, at, end);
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
    if (!match.has(Field.BEYOND_DAY)) {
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
    if (match.has(EPOCH | Field.SECOND.bit())) {
      return false;
    }
    after.skipFinerFields();
    if (in.at > match.end) {
      return true;
    }
    scratch.clear();
    return tokenizer.read(in.data, match.start, in.end, scratch) > match.end
        && scratch.hasAny(FINE & ~match.read);
  }

  /** Tells whether a zone's name follows that does not surely mean the option's zone. */
  public boolean hasZoneName() {
    if (match.has(Field.ZONE | EPOCH)) {
      return false;
    }
    if (match.has(Field.HOURS)) {
      after.skipFinerFields();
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
