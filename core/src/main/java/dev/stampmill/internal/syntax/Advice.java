package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.support.Quoting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to a refusal the whole pattern that was meant, and the syntax that reads this one. */
final class Advice {
  private static final int MOST_CORRECTIONS = 8;

  /** No timestamp needs a longer pattern, and a message should not repeat one. */
  private static final int LONGEST_ADVISED = 256;

  /** What shows beyond doubt that a pattern is another system's. */
  private static final Map<Syntax, Pattern> TELLTALES =
      Map.of(
          Syntax.GO,
          Pattern.compile("2006|15:04|\\b0[12]\\W0[12]\\W06\\b|\\b0?3:04|\\bJan _?0?2"),
          Syntax.MYSQL,
          Pattern.compile("%i|%W.*%M|%M %D"),
          Syntax.JODA,
          Pattern.compile("xxxx.*ww"),
          Syntax.POSTGRES,
          Pattern.compile("(?i)HH(24|12)|:MI|\\bMON(TH)?\\b|\\bRR"));

  /** Quoted text, then what .NET, Excel, PHP and ISO 8601 write where Java has other letters. */
  private static final Pattern FOREIGN_LETTERS =
      Pattern.compile(
          "'[^']*+'|\\b(?:UTC|GMT|at|of)\\b|T|f++|F{2,}+|t++|s{3,}+|d{3,}+|m{3,}+|i++|(?<=[sfF])K");

  private Advice() {}

  static PatternException addTo(PatternException refusal, Source source, Settings settings) {
    String pattern = source.pattern();
    if (pattern.length() > LONGEST_ADVISED) {
      return refusal;
    }
    String advice = adviceOn(pattern, Syntax.named(source.syntax()), settings);
    return advice.isEmpty()
        ? refusal
        : new PatternException(
            refusal.getMessage() + "." + advice,
            refusal.pattern().orElse(pattern),
            refusal.position().orElse(0));
  }

  private static String adviceOn(String pattern, Syntax own, Settings settings) {
    for (Syntax other : List.of(Syntax.MYSQL, Syntax.POSTGRES, Syntax.JODA, Syntax.GO)) {
      String meant =
          other != own && hasTelltale(pattern, other) ? meant(pattern, other, settings) : null;
      if (meant != null) {
        return meant.equals(pattern)
            ? readWith(other)
            : didYouMean(meant, " with syntax=" + other.key());
      }
    }
    String meant = meant(pattern, own, settings);
    Optional<Syntax> reader =
        Stream.of(Syntax.detect(pattern), Syntax.JODA, Syntax.POSTGRES, Syntax.MYSQL)
            .filter(other -> other != own && (other != Syntax.JODA || pattern.matches(".*[Yx].*")))
            .filter(other -> pattern.equals(meant(pattern, other, settings)))
            .findFirst();
    boolean sound = pattern.equals(meant);
    return (meant == null || sound ? "" : didYouMean(meant, ""))
        + (sound ? "" : reader.map(Advice::readWith).orElse(""));
  }

  private static boolean hasTelltale(String pattern, Syntax syntax) {
    Pattern telltale = TELLTALES.get(syntax);
    return telltale != null && telltale.matcher(pattern.replaceAll("'[^']*+'", "")).find();
  }

  private static String didYouMean(String pattern, String condition) {
    return " Did you mean \"" + Quoting.escape(pattern) + "\"" + condition + "?";
  }

  private static String readWith(Syntax syntax) {
    return " To keep it as it is, set syntax=" + syntax.key();
  }

  /** Corrects one slip after the other. Returns null unless that ends in a sound pattern. */
  private static @Nullable String meant(String pattern, Syntax syntax, Settings settings) {
    boolean letters = syntax == Syntax.JAVA || syntax == Syntax.JODA;
    String text =
        letters ? FOREIGN_LETTERS.matcher(pattern).replaceAll(Advice::inJavaLetters) : pattern;
    for (int i = 0; i <= MOST_CORRECTIONS && text != null; i++) {
      Program program;
      try {
        program = syntax.compile(text, settings);
      } catch (PatternException e) {
        return null;
      }
      Optional<Mistake> slip = new Slips(program, settings).first(true);
      if (slip.isEmpty()) {
        return (program.fields() & ~Field.ZONE) == 0 || hasStrayLetters(program.source())
            ? null
            : text;
      }
      text = slip.get().corrected();
    }
    return null;
  }

  /** PostgreSQL takes any text as a template, and finds keywords inside its words. */
  private static boolean hasStrayLetters(Source source) {
    if (Syntax.named(source.syntax()) != Syntax.POSTGRES) {
      return false;
    }
    StringBuilder rest = new StringBuilder(source.pattern());
    for (Source.Token token : source.tokens()) {
      rest.replace(token.start(), token.end(), " ".repeat(token.end() - token.start()));
    }
    return rest.toString().matches("(?s).*[A-Za-z&&[^TZ]].*")
        || source.pattern().matches("(?s).*[{'].*");
  }

  private static String inJavaLetters(MatchResult letters) {
    String run = letters.group();
    if (run.matches("UTC|GMT|at|of|T")) {
      return "'" + run + "'";
    }
    return switch (run.charAt(0)) {
      case 'f', 'F', 's' -> "S".repeat(run.length());
      case 'd' -> "E".repeat(run.length());
      case 'm' -> "M".repeat(run.length());
      case 't' -> "a";
      case 'K' -> "XXX";
      case 'i' -> "mm";
      default -> Matcher.quoteReplacement(run);
    };
  }
}
