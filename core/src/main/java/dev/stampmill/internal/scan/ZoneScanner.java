package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.ZoneNames;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads an abbreviation, a long name, an IANA id or an offset. An unknown name is the resolver's to
 * refuse.
 */
public final class ZoneScanner implements TextScanner {
  private static final int LONGEST_NAME = 64;

  private final String directive;
  private final ZoneNames abbreviations;
  private final @Nullable ZoneNames printedNames;
  private final OffsetScanner offset;

  /** Where ids are printed, CET is the region and keeps summer time. */
  private final boolean idFirst;

  private final boolean digitNext;
  private final boolean offsetNext;
  private final byte[] nextLiteral;

  /** Makes a scanner for a zone that no step follows. */
  public ZoneScanner(String directive, Settings settings) {
    this(
        new Step.Zone(directive, Step.Zone.Style.ABBREVIATION, UnaryOperator.identity()),
        Neighbours.NONE,
        settings);
  }

  ZoneScanner(Step.Zone step, Neighbours neighbours, Settings settings) {
    directive = step.directive();
    abbreviations = ZoneNames.abbreviations(settings);
    printedNames =
        step.style() == Step.Zone.Style.LONG ? ZoneNames.printedLongNames(settings) : null;
    offset = OffsetScanner.of(Step.Offset.of(directive, false, 2, 2, null), neighbours);
    idFirst = step.style() == Step.Zone.Style.ID;
    digitNext = neighbours.touchesNext();
    offsetNext = neighbours.next() instanceof Step.Offset;
    nextLiteral = Utf8.bytes(neighbours.nextLiteral());
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int utc = UtcScanner.endOfName(data, at, end);
    if (OffsetScanner.startsWithSign(data, at, end)
        || (utc > at + 1
            && !offsetNext
            && !offset.signNext()
            && OffsetScanner.startsWithSign(data, utc, end))) {
      return offset.scan(data, at, end, fields);
    }
    int word = endOfWord(data, at, end);
    long english = longName(data, at, word, end);
    if (printedNames != null) {
      long printed = printedNames.table().match(data, at, end);
      int after = NameTable.end(printed);
      // Where the JDK has the same name with one meaning, what it printed is read back.
      if (after > NameTable.end(english)
          || (after == NameTable.end(english) && NameTable.value(printed) >= 0)) {
        return found(Field.ZONE_NAME, printedNames.meaning(printed), data, at, after, fields);
      }
    }
    if (english != NameTable.NONE) {
      ZoneMeaning meaning = ZoneNames.longNames().meaning(english);
      return found(Field.ZONE_NAME, meaning, data, at, NameTable.end(english), fields);
    }
    if (word == at) {
      return fields
          .failure()
          .expected(
              ErrorCode.UNEXPECTED_TEXT,
              at,
              end,
              directive,
              "a zone such as UTC, PST or Europe/Paris");
    }
    long abbreviation = abbreviations.table().match(data, at, end);
    boolean whole = NameTable.end(abbreviation) == word;
    int following = Utf8.byteAt(data, word, end);
    if (!whole || idFirst || following == '/' || Utf8.isDigit(following)) {
      long id = ZoneNames.ids().table().match(data, at, end);
      int after = NameTable.end(id);
      // Only ids such as EST5EDT go on from an abbreviation; a digit after GMT is the next step's.
      boolean wins = !whole || after > word + 1 || (idFirst && !(after > word && digitNext));
      if (after >= word && wins && endsName(data, after, end)) {
        return found(Field.ZONE_ID, ZoneNames.ids().meaning(id), data, at, after, fields);
      }
    }
    if (abbreviation != NameTable.NONE && endsName(data, NameTable.end(abbreviation), end)) {
      return found(
          Field.ZONE_NAME,
          abbreviations.meaning(abbreviation),
          data,
          at,
          NameTable.end(abbreviation),
          fields);
    }
    return found(Field.ZONE_NAME, null, data, at, endOfUnknownId(data, word, end), fields);
  }

  /** Returns the end of an English or Windows name of several words, or {@link #FAILED}. */
  public int endOfLongName(byte[] data, int at, int end) {
    return NameTable.end(longName(data, at, endOfWord(data, at, end), end));
  }

  private long longName(byte[] data, int at, int firstWordEnd, int end) {
    int next = Utf8.characterAt(data, firstWordEnd, end);
    if (next != '.' && next != '-' && !Utf8.isBlank(next)) {
      return NameTable.NONE;
    }
    long match = ZoneNames.longNames().table().match(data, at, end);
    return match != NameTable.NONE && endsName(data, NameTable.end(match), end)
        ? match
        : NameTable.NONE;
  }

  /** Tells whether the word at a position is any zone's abbreviation, even one of many meanings. */
  public boolean isAbbreviation(byte[] data, int at, int end) {
    return NameTable.end(abbreviations.table().match(data, at, end)) == endOfWord(data, at, end);
  }

  private boolean endsName(byte[] data, int at, int end) {
    return !Utf8.isWordLetter(Utf8.characterAt(data, at, end))
        || (nextLiteral.length > 0 && Utf8.startsWith(data, at, end, nextLiteral));
  }

  private static int found(
      Field field, @Nullable ZoneMeaning meaning, byte[] data, int start, int end, Fields fields) {
    fields.setZone(field, meaning, data, start, end);
    return end;
  }

  private static int endOfWord(byte[] data, int start, int end) {
    int at = start;
    while (at - start < LONGEST_NAME && Utf8.isWordLetter(Utf8.characterAt(data, at, end))) {
      at += Utf8.width(data, at, end);
    }
    return at;
  }

  private static int endOfUnknownId(byte[] data, int word, int end) {
    int at = word;
    while (at - word < LONGEST_NAME
        && at < end
        && (data[at] == '/' || data[at] == '_')
        && endOfWord(data, at + 1, end) > at + 1) {
      at = endOfWord(data, at + 1, end);
    }
    return at;
  }
}
