package dev.stampmill.internal.auto;

import dev.stampmill.Options;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.WholeWords;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a timestamp: the locale's, then the English that standards use everywhere. */
final class Lexicon {
  private static final Vocabulary ENGLISH = Vocabulary.of(Settings.of(Options.NONE));

  /** Words for "at" before a time, which the locale patterns of newer JDKs leave out. */
  private static final Map<String, String> AT =
      Map.ofEntries(
          Map.entry("da", "kl"),
          Map.entry("de", "um"),
          Map.entry("es", "a la las"),
          Map.entry("fi", "klo"),
          Map.entry("fr", "à"),
          Map.entry("it", "alle ore"),
          Map.entry("nb", "kl"),
          Map.entry("nl", "om"),
          Map.entry("pl", "o"),
          Map.entry("pt", "às"),
          Map.entry("ru", "в"),
          Map.entry("sv", "kl"));

  private static final Pattern QUOTED = Pattern.compile("'([^']+)'");
  private static final NameTable LINKS = table(List.of("at", "of", "on", "the"));
  private static final NameTable ORDINALS = table(List.of("st", "nd", "rd", "th", "er", "º", "°"));
  private static final NameTable LONGER_WEEKDAYS = longerWeekdays();

  private final NameTable[] months;
  private final NameTable[] weekdays;
  private final NameTable[] halves;

  /** The words that the locale's own date formats put between numbers, such as "de". */
  private final NameTable localLinks;

  private final boolean standard;

  Lexicon(Settings settings) {
    Vocabulary own = Vocabulary.of(settings);
    Names ownMonths = own.months(TextStyle.FULL);
    Names ownWeekdays = own.weekdays(TextStyle.FULL);
    standard = ownMonths.standard() && ownWeekdays.standard() && own.halvesOfDay().standard();
    months = tables(ownMonths, ENGLISH.months(TextStyle.FULL).table());
    weekdays = tables(ownWeekdays, ENGLISH.weekdays(TextStyle.FULL).table(), LONGER_WEEKDAYS);
    halves = new NameTable[] {own.halvesOfDay().table()};
    localLinks = table(standard ? List.of() : linksOf(settings.locale()));
  }

  private static NameTable[] tables(Names own, NameTable... english) {
    return own.standard()
        ? english
        : Stream.concat(Stream.of(own.table()), Stream.of(english)).toArray(NameTable[]::new);
  }

  /** Takes words with a blank between them. An underscore stands for a blank within a word. */
  static NameTable table(String words) {
    return table(Stream.of(words.split(" ", -1)).map(word -> word.replace('_', ' ')).toList());
  }

  static NameTable table(List<String> words) {
    NameTable.Builder table = new NameTable.Builder();
    words.forEach(word -> table.add(word, 0));
    return table.build();
  }

  private static NameTable longerWeekdays() {
    NameTable.Builder table = new NameTable.Builder();
    Map.of("Tues", 2, "Weds", 3, "Thur", 4, "Thurs", 4).forEach(table::add);
    return table.build();
  }

  private static List<String> linksOf(Locale locale) {
    Stream<String> inPatterns =
        Stream.of(FormatStyle.FULL, FormatStyle.LONG)
            .map(
                style ->
                    DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        style, style, IsoChronology.INSTANCE, locale))
            .flatMap(pattern -> QUOTED.matcher(pattern).results())
            .flatMap(quoted -> Stream.of(quoted.group(1).split("\\P{L}+", -1)));
    return Stream.concat(
            inPatterns, Stream.of(AT.getOrDefault(locale.getLanguage(), "").split(" ", -1)))
        .toList();
  }

  /** Tells whether the names are the built-in English ones alone. */
  boolean isStandard() {
    return standard;
  }

  boolean isMonth(Cursor in) {
    return find(months, in, in.at) != NameTable.NONE;
  }

  /** Tells whether an am or pm follows the time that ends so many bytes ahead. */
  boolean isHalf(Cursor in, int ahead) {
    return endOfHalf(in, Utf8.skipBlanks(in.data, in.at + ahead, in.end)) >= 0;
  }

  /** Returns the end of an am or pm that follows a time, or -1. */
  int endOfHalf(Cursor in, int at) {
    int after = NameTable.end(find(halves, in, at));
    return after < 0
            || in.whole
            || WholeWords.isHalf(in.data, at, after, in.end, in.followsDigit(at))
        ? after
        : -1;
  }

  /** Returns the end of an am or pm, and of the blanks after it, that an hour follows; or -1. */
  int endOfLeadingHalf(Cursor in, int at) {
    int first = Utf8.byteAt(in.data, at, in.end);
    // In small letters, am is a word of English and of German.
    if (standard && first >= 0 && first != 'A' && (first | 0x20) != 'p') {
      return -1;
    }
    int after = NameTable.end(find(halves, in, at));
    if (after < 0) {
      return -1;
    }
    after += Utf8.byteAt(in.data, after, in.end) == '.' ? 1 : 0;
    int hour = Utf8.skipBlanks(in.data, after, in.end);
    boolean apart = hour > after || first < 0 || !standard;
    return apart && in.isShortNumber(hour - in.at) ? hour : -1;
  }

  boolean readMonth(Cursor in) {
    return read(months, Field.MONTH, in);
  }

  boolean readWeekday(Cursor in) {
    return read(weekdays, Field.WEEKDAY, in);
  }

  boolean readHalf(Cursor in) {
    return read(halves, Field.AM_PM, in);
  }

  private boolean read(NameTable[] tables, Field field, Cursor in) {
    long match = find(tables, in, in.at);
    if (match == NameTable.NONE) {
      return false;
    }
    int value = NameTable.value(match);
    int after = NameTable.end(match);
    in.fields.set(field, value == NameTable.AMBIGUOUS ? Fields.AMBIGUOUS : value, in.at, after);
    in.at = after;
    in.take('.');
    return true;
  }

  private static long find(NameTable[] tables, Cursor in, int at) {
    for (NameTable table : tables) {
      long match = word(table, in, at);
      if (match != NameTable.NONE) {
        return match;
      }
    }
    return NameTable.NONE;
  }

  private static long word(NameTable table, Cursor in, int at) {
    int first = Utf8.byteAt(in.data, at, in.end);
    if (first >= 0 && first < 'A') {
      return NameTable.NONE;
    }
    long match = table.match(in.data, at, in.end);
    return match != NameTable.NONE && endsWord(in, NameTable.end(match)) ? match : NameTable.NONE;
  }

  /** The Z of 5:08PMZ is a zone. */
  private static boolean endsWord(Cursor in, int at) {
    int next = Utf8.characterAt(in.data, at, in.end);
    return !Utf8.isWordLetter(next)
        || (next == 'Z' && in.data[at - 1] == 'M' && in.endsWord(at + 1));
  }

  private static boolean skip(NameTable table, Cursor in) {
    long match = word(table, in, in.at);
    in.at = match == NameTable.NONE ? in.at : NameTable.end(match);
    return match != NameTable.NONE;
  }

  boolean skipOrdinal(Cursor in) {
    return skip(ORDINALS, in);
  }

  /** Passes up to two words such as "at" and "a las", with the blanks after them. */
  void skipLinks(Cursor in) {
    for (int words = 0; words < 2 && !isMonth(in); words++) {
      if (!skip(LINKS, in) && !skip(localLinks, in)) {
        return;
      }
      in.skipBlanks();
    }
  }

  /** Passes what some languages close a date or a time with: a dot, "г." or "Uhr". */
  void skipClosing(Cursor in) {
    if (standard) {
      return;
    }
    int before = in.at;
    in.skipBlanks();
    if (!skip(localLinks, in)) {
      in.at = before;
    }
    if (!Utf8.isDigit(in.peek(1))) {
      in.take('.');
    }
  }
}
