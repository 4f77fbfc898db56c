package dev.stampmill.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.ParseResult;
import dev.stampmill.PatternException;
import dev.stampmill.PatternExplanation;
import dev.stampmill.Target;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** What must hold for any input. Plain comparisons, since the fuzzer runs them very often. */
final class Checks {
  private static final int LONGEST_MESSAGE = 4000;
  private static final List<Instant> PRINTED =
      List.of(
          Instant.parse("2024-10-27T00:30:07.012345678Z"),
          Instant.parse("1969-12-31T23:59:59.5Z"),
          Instant.parse("0000-01-01T00:00:00Z"),
          Instant.parse("9999-12-31T23:59:59.999999999Z"));

  private Checks() {}

  /** A pattern is refused in our words, or else it prints and reads without a crash. */
  static void usePattern(Supplier<DateTimePattern> compiler, byte[] text) {
    try {
      DateTimePattern pattern = compiler.get();
      for (Target target : Target.values()) {
        read(pattern, target, text);
      }
      for (Instant instant : PRINTED) {
        read(pattern, Target.BEST, print(pattern, instant).getBytes(UTF_8));
      }
    } catch (PatternException e) {
      checkMessage(e.getMessage());
    }
  }

  /** Each translation of a pattern prints what the pattern does. */
  static void explain(DateTimePattern pattern) {
    pattern.mistake().ifPresent(mistake -> checkMessage(mistake.getMessage()));
    for (PatternExplanation.Translation each :
        PatternExplanation.of(pattern).get(0).translations()) {
      if (each.pattern() != null) {
        Options options = pattern.options().with("syntax", each.syntax().replace("spark", "java"));
        DateTimePattern translated = DateTimePattern.compile(List.of(each.pattern()), options);
        PRINTED.forEach(
            instant -> requireSame(print(translated, instant), print(pattern, instant)));
      }
    }
  }

  private static String print(DateTimePattern pattern, Instant instant) {
    try {
      return pattern.format(instant);
    } catch (DateTimeException e) {
      require(e.getMessage().startsWith("Cannot print"), e);
      return "";
    }
  }

  private static void read(DateTimePattern pattern, Target target, byte[] text) {
    try {
      answer(pattern.newParser(target), target, text);
    } catch (PatternException e) {
      checkMessage(e.getMessage());
    }
  }

  /** Returns all that a parser says of a text, which lies between digits that it must not see. */
  static String answer(DateTimeParser parser, Target target, byte[] text) {
    byte[] framed = new byte[text.length + 2];
    System.arraycopy(text, 0, framed, 1, text.length);
    framed[0] = '1';
    framed[text.length + 1] = '1';
    if (!parser.parse(framed, 1, text.length)) {
      ParseError error = parser.error();
      require(error.position() >= 1 && error.position() <= text.length + 1, error);
      checkMessage(error.message());
      return error.toString();
    }
    String value = parser.matchedPattern();
    if (target != Target.FIELDS) {
      value += " " + parser.epochSecond() + " " + parser.nano();
    }
    boolean unread = parser.leftFractionUnread() || parser.leftFinerFieldUnread();
    ParseResult result = parser.result();
    return value + unread + parser.leftZoneNameUnread() + result + parser.fields();
  }

  static void checkMessage(String message) {
    require(message.length() < LONGEST_MESSAGE, message);
    for (int i = 0; i < message.length(); i++) {
      require(!Character.isISOControl(message.charAt(i)), message);
    }
  }

  static void requireSame(Object one, Object other) {
    if (!Objects.equals(one, other)) {
      throw new AssertionError(one + " is not " + other);
    }
  }

  static void require(boolean holds, Object subject) {
    if (!holds) {
      throw new AssertionError(subject);
    }
  }
}
