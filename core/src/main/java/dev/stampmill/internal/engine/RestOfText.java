package dev.stampmill.internal.engine;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import dev.stampmill.internal.scan.ZoneScanner;
import dev.stampmill.internal.zone.ZoneMeaning;

/** Looks at the text after a match for parts of the timestamp that the pattern left unread. */
final class RestOfText {
  private static final NameTable HALVES = halves();

  private final Settings settings;
  private final NameTable localHalves;
  private final OffsetScanner offset = OffsetScanner.of("");
  private final Fields scratch = new Fields();
  private final ZoneScanner zones;

  RestOfText(Settings settings) {
    this.settings = settings;
    localHalves = Vocabulary.of(settings).halvesOfDay().table();
    zones = new ZoneScanner("", settings);
  }

  private static NameTable halves() {
    return Vocabulary.of(Settings.of(Options.NONE)).halvesOfDay().table();
  }

  /** Fails a match that an unread offset or am/pm follows, since its instant would be wrong. */
  boolean check(byte[] data, int matchEnd, int end, Fields fields) {
    if (!fields.hasAny(Field.HOURS) || fields.has(Field.EPOCH_SECOND)) {
      return true;
    }
    int clockEnd = endOfClock(data, matchEnd, end);
    int at = Utf8.skipBlanks(data, clockEnd, end);
    int half =
        fields.has(Field.AM_PM)
            ? -1
            : Math.max(endOfWord(HALVES, data, at, end), endOfWord(localHalves, data, at, end));
    int after = half >= 0 || fields.has(Field.OFFSET) ? half : endOfOffset(data, at, end);
    return after < 0
        || fields
            .failure()
            .because(ErrorCode.TRAILING_TEXT, at, after, RestOfText::unread, half, 0);
  }

  private static String unread(long half, long unused, String text) {
    return "\""
        + text
        + "\" follows the match unread, so the instant would be wrong; add "
        + (half >= 0 ? "%p" : "%z")
        + " to the pattern, or set ignore_rest=true";
  }

  private int endOfOffset(byte[] data, int at, int end) {
    int first = Utf8.byteAt(data, at, end);
    // A small z counts only where it touches the time: alone it may be a word of the message.
    boolean utc = first == 'Z' || (first == 'z' && Utf8.isDigit(data[at - 1]));
    if (first > 0 && !Utf8.isSign(first) && !utc && first != 'G' && first != 'U') {
      return -1;
    }
    scratch.startRow(at);
    scratch.clear();
    int after = offset.scan(data, at, end, scratch);
    if (after < 0 || scratch.outOfRange() != 0 || !endsWord(data, after, end)) {
      return -1;
    }
    // A bare UTC or GMT is a zone's name, and "-12.5" is a number.
    boolean name = after - at > 1 && !Utf8.isDigit(data[after - 1]);
    return name || startsDigits(data, after, end, '.') ? -1 : after;
  }

  private static int endOfWord(NameTable names, byte[] data, int at, int end) {
    int after = NameTable.end(names.match(data, at, end));
    return after >= 0 && endsWord(data, after, end) ? after : -1;
  }

  private static boolean endsWord(byte[] data, int at, int end) {
    int next = Utf8.characterAt(data, at, end);
    return !Utf8.isWordLetter(next) && !Utf8.isDigit(next) && next != '_';
  }

  /** Passes the minutes, seconds and fraction that follow a match. */
  private static int endOfClock(byte[] data, int matchEnd, int end) {
    int at = matchEnd;
    for (int part = 0; part < 3 && startsDigits(data, at, end, ':'); part++) {
      at = Utf8.skipDigits(data, at + 1, end);
    }
    return startsFraction(data, at, end) ? Utf8.skipDigits(data, at + 1, end) : at;
  }

  private static boolean startsFraction(byte[] data, int at, int end) {
    return startsDigits(data, at, end, '.') || startsDigits(data, at, end, ',');
  }

  private static boolean startsDigits(byte[] data, int at, int end, char separator) {
    return at + 1 < end && data[at] == separator && Utf8.isDigit(data[at + 1]);
  }

  boolean hasFraction(byte[] data, int matchEnd, int end, Fields fields) {
    Field seconds = fields.has(Field.EPOCH_SECOND) ? Field.EPOCH_SECOND : Field.SECOND;
    return fields.has(seconds)
        && fields.end(seconds) == matchEnd
        && (startsFraction(data, matchEnd, end) || startsDigits(data, matchEnd, end, ':'));
  }

  boolean hasZoneName(byte[] data, int matchEnd, int end, Fields fields) {
    int at = Utf8.skipBlanks(data, endOfClock(data, matchEnd, end), end);
    if (fields.hasAny(Field.ZONE | Field.EPOCH_SECOND.bit())
        || !isCapital(Utf8.byteAt(data, at, end))) {
      return false;
    }
    scratch.startRow(at);
    scratch.clear();
    int after = zones.scan(data, at, end, scratch);
    if (scratch.has(Field.ZONE_ID)) {
      // Ids with no slash, such as Japan, are too like the words of a message.
      return Utf8.byteAt(data, endOfLetters(data, at, end), end) == '/';
    }
    if (after < 0 || !zones.isAbbreviation(data, at, end) || !isCapital(data[after - 1])) {
      return false;
    }
    ZoneMeaning meaning = scratch.zone(Field.ZONE_NAME);
    return meaning == null
        || !meaning.table().isFixed()
        || !meaning.table().zone().getRules().equals(settings.zone().getRules());
  }

  /** Tells whether the zone name that the fields hold is a word that no zone has. */
  boolean isPlainWord(byte[] data, Fields fields) {
    return !zones.isAbbreviation(data, fields.start(Field.ZONE_NAME), fields.end(Field.ZONE_NAME));
  }

  private static int endOfLetters(byte[] data, int start, int end) {
    int at = start;
    while (Utf8.isAsciiLetter(Utf8.byteAt(data, at, end))) {
      at++;
    }
    return at;
  }

  private static boolean isCapital(int character) {
    return character >= 'A' && character <= 'Z';
  }
}
