package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.PatternSyntax;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.support.Quoting;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a pattern into its alternatives, and compiles each in its syntax. */
public final class Syntaxes {
  /** The alternative that reads a value with no pattern. */
  public static final String AUTO = "{auto}";

  static final int WIDEST = 1024;
  private static final int MOST_ALTERNATIVES = 64;
  private static final int LONGEST_ALTERNATIVE = 1024;
  private static final String SEPARATOR = "||";

  private Syntaxes() {}

  /** Splits a pattern at {@code ||}. Blanks beside a separator belong to no alternative. */
  public static List<String> split(String pattern) {
    if (!pattern.contains(SEPARATOR)) {
      return List.of(pattern);
    }
    return Stream.of(pattern.split(Pattern.quote(SEPARATOR), MOST_ALTERNATIVES + 1))
        .map(String::strip)
        .toList();
  }

  public static String join(List<String> alternatives) {
    return String.join(" " + SEPARATOR + " ", alternatives);
  }

  public static void checkLimits(List<String> alternatives) {
    if (alternatives.isEmpty() || alternatives.size() > MOST_ALTERNATIVES) {
      throw new PatternException("A pattern needs 1 to 64 alternatives");
    }
    for (String alternative : alternatives) {
      if (alternative == null) {
        throw new PatternException("An alternative of the pattern is null");
      }
      checkLength(alternative);
    }
  }

  static void checkLength(String pattern) {
    if (pattern.length() > 2 * LONGEST_ALTERNATIVE
        || pattern.codePointCount(0, pattern.length()) > LONGEST_ALTERNATIVE) {
      throw mistake(pattern, "it is longer than 1,024 characters");
    }
  }

  public static Program compile(String alternative, Settings settings) {
    Optional<PatternSyntax> own = settings.options().syntax();
    String pattern = own.map(syntax -> syntax.translate(alternative)).orElse(alternative);
    checkLength(pattern);
    String given = settings.text(OptionKey.SYNTAX);
    Syntax syntax = given == null ? Syntax.detect(pattern) : Syntax.named(given);
    try {
      return syntax.compile(pattern, settings).writtenAs(alternative);
    } catch (PatternException e) {
      // A fault may also lie in an option, such as preferred_date.
      boolean inText = own.isEmpty() && e.pattern().equals(Optional.of(pattern));
      throw inText ? Advice.addTo(e, new Source(syntax.key(), pattern, List.of()), settings) : e;
    }
  }

  public static PatternException mistake(String pattern, String reason) {
    return new PatternException(describe(pattern, reason), pattern, 0);
  }

  static PatternException mistake(String pattern, int index, String reason) {
    int position = pattern.codePointCount(0, index) + 1;
    return new PatternException(
        describe(pattern, reason) + " (position " + position + ")", pattern, position);
  }

  private static String describe(String pattern, String reason) {
    return "Bad pattern " + Quoting.quote(pattern) + ": " + reason;
  }
}
