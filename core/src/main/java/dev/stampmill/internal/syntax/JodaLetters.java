package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The letters of Joda-Time's {@code DateTimeFormat}, which Logstash and Trino take. */
final class JodaLetters extends Dialect {
  /** What Logstash's date filter takes in place of a pattern. */
  private static final Map<String, String> NAMED =
      Map.of(
          "ISO8601", "{ISO:Extended}",
          "UNIX", "{epoch:s}",
          "UNIX_MS", "{epoch:ms}",
          "TAI64N", "{tai64n}");

  private static final Pattern TOKEN =
      Pattern.compile(
          "^(?:"
              + String.join("|", NAMED.keySet())
              + ")\\z|([A-Za-z])\\1*+|''|'((?:[^']++|'')*+)'?");

  JodaLetters(String pattern, Context context) {
    super(pattern, context, TOKEN);
  }

  @Override
  List<Step> convert(MatchResult token) {
    String run = token.group();
    String named = NAMED.get(run);
    if (named != null) {
      return Directives.rename(Mnemonics.compile(named, context, new ArrayList<>()), run);
    }
    int count = run.length();
    return switch (run.charAt(0)) {
      case '\'' -> text(token.group(2) == null ? "'" : token.group(2).replace("''", "'"));
      case 'G' -> java("G", token);
      case 'C' -> number(token, Field.CENTURY);
      case 'y', 'Y' -> year(token, Field.YEAR, Field.YEAR_OF_CENTURY);
      case 'x' -> year(token, Field.WEEK_YEAR, Field.WEEK_YEAR_OF_CENTURY);
      case 'M' -> count < 3 ? number(token, Field.MONTH) : like(count == 3 ? "%b" : "%B", token);
      case 'w' -> number(token, Field.WEEK);
      case 'D' -> number(token, Field.DAY_OF_YEAR);
      case 'd' -> number(token, Field.DAY);
      case 'e' -> number(token, Field.WEEKDAY);
      case 'E' -> like(count < 4 ? "%a" : "%A", token);
      case 'a' -> like("%p", token);
      case 'H' -> number(token, Field.HOUR);
      case 'k' -> number(token, Field.CLOCK_HOUR);
      case 'h' -> number(token, Field.HOUR_12);
      case 'K' -> number(token, Field.HOUR_OF_HALF);
      case 'm' -> number(token, Field.MINUTE);
      case 's' -> number(token, Field.SECOND);
      case 'S' -> List.of(new Step.Fraction(run, count, Pad.ZERO, false));
      case 'z' -> java(count < 4 ? "z" : "zzzz", token);
      case 'Z' -> java(count == 1 ? "xx" : count == 2 ? "xxx" : "VV", token);
      default -> throw refusal(token, "is not one of Joda's letters; put plain text in 'quotes'");
    };
  }

  private List<Step> java(String letters, MatchResult token) {
    return Directives.rename(
        JavaLetters.compile(letters, context, new ArrayList<>()), token.group());
  }

  private List<Step> number(MatchResult token, Field field) {
    int count = token.group().length();
    return number(token, field, count, count == 1 ? Pad.NONE : Pad.ZERO);
  }

  private List<Step> year(MatchResult token, Field full, Field brief) {
    return token.group().length() == 2
        ? yearOfEitherLength(token, number(token, brief), full, brief)
        : number(token, full);
  }
}
