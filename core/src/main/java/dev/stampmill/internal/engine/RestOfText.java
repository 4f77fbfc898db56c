package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.auto.Surroundings;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.ZoneScanner;

/**
 * Looks at the text beside a match for parts of the timestamp that the pattern left unread. A few
 * bytes clear an ordinary line, and {@link Surroundings} reads any other.
 */
final class RestOfText {
  /** How far after a match a direction mark or a full-width digit can still matter, in bytes. */
  private static final int FOLDING_REACH = 24;

  private static final int LONGEST_ABBREVIATION = 5;
  private static final long YEARS = Field.CALENDAR_YEARS | Field.WEEK_YEARS;

  private final Surroundings surroundings;
  private final boolean standardWords;
  private final ZoneScanner zones;

  /** A bit for each ASCII letter with which an am or pm, UTC or an era can start. */
  private final int firstLetters;

  RestOfText(Settings settings, Target target) {
    surroundings = new Surroundings(settings, target);
    standardWords = surroundings.hasStandardWords();
    firstLetters = surroundings.firstLetters();
    zones = new ZoneScanner("", settings);
  }

  /** Returns the end of the text that can bear on a match. */
  static int endOfReach(int matchEnd, int textEnd) {
    return textEnd - matchEnd > FOLDING_REACH ? matchEnd + FOLDING_REACH : textEnd;
  }

  /** Returns the reader of what lies beside a match that read the given set of fields. */
  Surroundings around(
      byte[] data, int textStart, int matchStart, int matchEnd, int textEnd, long read) {
    return surroundings.of(data, textStart, textEnd, matchStart, matchEnd, read);
  }

  /**
   * Returns true where {@link Surroundings} would find nothing, and false decides nothing. It does
   * not look past a zone's unread id or long name, of which the parser tells in any case.
   */
  boolean isOrdinary(
      byte[] data, int textStart, int matchStart, int matchEnd, int textEnd, long read) {
    if ((read & Field.EPOCH_SECOND.bit()) != 0) {
      return startsPlainly(data, textStart, matchStart, false)
          && endsEpoch(data, matchEnd, textEnd);
    }
    boolean lacksYear = (read & YEARS) == 0;
    return (read & Field.HOURS) != 0
        && (read & Field.BEYOND_DAY) != 0
        && startsPlainly(data, textStart, matchStart, lacksYear)
        && endsPlainly(data, matchEnd, textEnd, lacksYear);
  }

  private boolean startsPlainly(byte[] data, int textStart, int matchStart, boolean lacksYear) {
    int at = matchStart;
    while (at > textStart && (data[at - 1] == ' ' || data[at - 1] == '\t')) {
      at--;
    }
    if (at == textStart) {
      return true;
    }
    int last = data[at - 1];
    if (last == '[' || last == '"' || last == '>' || last == '=' || last == '(') {
      return true;
    }
    boolean mayEndYear =
        Utf8.isDigit(last)
            || (at == matchStart && at - 1 > textStart && Utf8.isDigit(data[at - 2]));
    boolean mayEndHalf = standardWords ? (last | 0x20) == 'm' : Utf8.isAsciiLetter(last);
    boolean mayEndEra = data[matchStart] == '0' && (last == 'C' || last == 'E');
    return last > ' '
        && last != '.'
        && !(last == '-' && at == matchStart)
        && !(mayEndYear && lacksYear)
        && !mayEndHalf
        && !mayEndEra;
  }

  private static boolean endsEpoch(byte[] data, int matchEnd, int end) {
    int next = Utf8.byteAt(data, matchEnd, end);
    return matchEnd == end || next == ' ' || next == ',' || next == ':' || isCloser(next);
  }

  private boolean endsPlainly(byte[] data, int matchEnd, int end, boolean lacksYear) {
    int next = Utf8.byteAt(data, matchEnd, end);
    int second = Utf8.byteAt(data, matchEnd + 1, end);
    if (next == ' ' || next == '\t') {
      // GMT may go on as GMT Standard Time or GMT Daylight Time.
      return !(data[matchEnd - 1] == 'T' && (second == 'S' || second == 'D'))
          && startsMessage(data, matchEnd + 1, end, lacksYear);
    }
    return matchEnd == end
        || isCloser(next)
        || ((next == ':' || (next == ',' && !lacksYear)) && second >= 0 && !Utf8.isDigit(second));
  }

  private static boolean isCloser(int next) {
    return next == ']' || next == '"' || next == '|' || next == ')' || next == '}' || next == ';';
  }

  private boolean startsMessage(byte[] data, int start, int end, boolean lacksYear) {
    int at = skipSpaces(data, start, end);
    if (mayStartPart(data, at, end, lacksYear)) {
      return false;
    }
    // INFO may be a zone's name, which matters only if a part of the timestamp follows it.
    int after = at;
    while (after - at <= LONGEST_ABBREVIATION && isCapital(Utf8.byteAt(data, after, end))) {
      after++;
    }
    return after - at < 2
        || after - at > LONGEST_ABBREVIATION
        || !mayStartPart(data, skipSpaces(data, after, end), end, lacksYear);
  }

  private static int skipSpaces(byte[] data, int start, int end) {
    int at = start;
    while (at < end && data[at] == ' ') {
      at++;
    }
    return at;
  }

  /** Tells whether an am or pm, an era, an offset or a year that is lacking may start here. */
  private boolean mayStartPart(byte[] data, int at, int end, boolean lacksYear) {
    int first = Utf8.byteAt(data, at, end);
    int second = Utf8.byteAt(data, at + 1, end);
    if (Utf8.isAsciiLetter(first)) {
      return first == 'Z'
          ? !Utf8.isAsciiLetter(second)
          : (firstLetters >>> first & 1) != 0 && surroundings.startsWord(data, at, end);
    }
    return switch (first) {
      case '+', '%', '\\', '&' -> true;
      case '-' -> second < 0 || Utf8.isDigit(second);
      case '(', '[' -> second < 0 || "+-%\\&UGug".indexOf(second) >= 0;
      case ',' -> lacksYear;
      case '1' -> lacksYear && second == '9';
      case '2' -> lacksYear && (second == '0' || second == '1');
      default -> first < ' ' && at < end;
    };
  }

  private static boolean isCapital(int character) {
    return character >= 'A' && character <= 'Z';
  }

  static boolean hasFraction(byte[] data, int matchEnd, int end) {
    int next = Utf8.byteAt(data, matchEnd, end);
    return (next == '.' || next == ',' || next == ':')
        && Utf8.isDigit(Utf8.byteAt(data, matchEnd + 1, end));
  }

  /** Tells whether the zone name that the fields hold is a word that no zone has. */
  boolean isPlainWord(byte[] data, Fields fields) {
    int start = fields.start(Field.ZONE_NAME);
    int end = fields.end(Field.ZONE_NAME);
    return !zones.isAbbreviation(data, start, end) && zones.endOfLongName(data, start, end) != end;
  }
}
