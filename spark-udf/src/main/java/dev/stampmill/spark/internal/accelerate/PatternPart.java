package dev.stampmill.spark.internal.accelerate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of pattern letters or a literal character, with the spellings that Spark and Stampmill read
 * alike. Checking the values is left to the parser.
 *
 * @param text the part as the pattern has it, without quotes
 */
record PatternPart(String text, Kind kind, List<Shape> shapes) {
  enum Kind {
    /** Digits that may touch other digits. */
    PADDED_NUMBER,
    /** Digits that end only where something else begins. */
    OPEN_NUMBER,
    NAME,
    OFFSET,
    LITERAL_LETTER,
    PUNCTUATION
  }

  private static final Shape ZULU = exactly("Z");
  private static final Shape HOURS = between("+00", "-19");
  private static final Shape BASIC_OFFSET = between("+0000", "-1959");
  private static final Shape EXTENDED_OFFSET = between("+00:00", "-19:59");

  /** Returns null for letters that are left to Spark. */
  static @Nullable PatternPart ofLetters(String run) {
    return switch (run) {
      case "yyyy" -> of(run, Kind.PADDED_NUMBER, between("0000", "9999"));
      case "yy", "MM", "dd", "HH", "hh", "mm" -> of(run, Kind.PADDED_NUMBER, between("00", "99"));
      // Stampmill reads a leap second, and Spark does not.
      case "ss" -> of(run, Kind.PADDED_NUMBER, between("00", "59"));
      case "M", "d", "H", "h", "m", "s" ->
          of(run, Kind.OPEN_NUMBER, between("0", "9"), between("00", "59"));
      case "MMM" -> of(run, Kind.NAME, between("AAA", "zzz"));
      case "MMMM" -> new PatternPart(run, Kind.NAME, fullMonthNames());
      case "a" -> of(run, Kind.NAME, between("AM", "PM"), between("am", "pm"));
      case "X" -> of(run, Kind.OFFSET, ZULU, HOURS, BASIC_OFFSET);
      case "XX", "XXXX" -> of(run, Kind.OFFSET, ZULU, BASIC_OFFSET);
      case "XXX", "XXXXX", "ZZZZZ" -> of(run, Kind.OFFSET, ZULU, EXTENDED_OFFSET);
      case "Z", "ZZ", "ZZZ", "xx" -> of(run, Kind.OFFSET, BASIC_OFFSET);
      case "xxx" -> of(run, Kind.OFFSET, EXTENDED_OFFSET);
      default ->
          run.matches("S{1,9}") ? new PatternPart(run, Kind.OPEN_NUMBER, fractions(run)) : null;
    };
  }

  /** Returns null for a character that a number or a blank beside it could swallow. */
  static @Nullable PatternPart ofLiteral(char character) {
    String text = String.valueOf(character);
    if (Character.isLetter(character)) {
      return of(text, Kind.LITERAL_LETTER, exactly(text));
    }
    boolean plain = character >= ' ' && character <= '~' && !Character.isDigit(character);
    return plain ? of(text, Kind.PUNCTUATION, exactly(text)) : null;
  }

  boolean isLiteral() {
    return kind == Kind.LITERAL_LETTER || kind == Kind.PUNCTUATION;
  }

  /** Tells whether both parsers are sure to end this part where its shape ends. */
  boolean endsBefore(PatternPart next) {
    return switch (kind) {
      case PADDED_NUMBER -> next.kind != Kind.OPEN_NUMBER;
      case OPEN_NUMBER -> next.kind != Kind.OPEN_NUMBER && next.kind != Kind.PADDED_NUMBER;
      case NAME -> next.kind != Kind.NAME && next.kind != Kind.OFFSET && !next.isLetter();
      case OFFSET -> next.kind == Kind.PUNCTUATION && !next.text.equals(":");
      case LITERAL_LETTER, PUNCTUATION -> true;
    };
  }

  private boolean isLetter() {
    return kind == Kind.LITERAL_LETTER;
  }

  // Spark reads one digit up to as many as the pattern has letters.
  private static List<Shape> fractions(String run) {
    return IntStream.rangeClosed(1, run.length())
        .mapToObj(digits -> between("0".repeat(digits), "9".repeat(digits)))
        .toList();
  }

  // Spelled out, since Stampmill would take a short name as well.
  private static List<Shape> fullMonthNames() {
    return Stream.of(Month.values())
        .map(month -> exactly(month.getDisplayName(TextStyle.FULL, Locale.US)))
        .toList();
  }

  private static PatternPart of(String text, Kind kind, Shape... shapes) {
    return new PatternPart(text, kind, List.of(shapes));
  }

  private static Shape exactly(String text) {
    return between(text, text);
  }

  private static Shape between(String lowest, String highest) {
    return Shape.between(lowest.getBytes(UTF_8), highest.getBytes(UTF_8));
  }
}
