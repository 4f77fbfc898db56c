package dev.stampmill.internal.syntax;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Source.Token;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import dev.stampmill.support.Quoting;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the letters of {@link DateTimeFormatter}, with quotes and optional parts. */
final class JavaLetters {
  private static final String LETTERS = "GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZp";
  private static final int DEEPEST = 32;
  private static final Pattern QUOTED = Pattern.compile("'[^']*'");
  private static final Pattern MNEMONIC = Pattern.compile("\\{([^{}]*+)}");
  private static final Pattern WORDS = Pattern.compile("([A-Z]?[a-z]++[ ,.!?]*+)++");
  private static final Pattern REPEATED_LETTER = Pattern.compile("yy|uu|dd|hh|mm|ss");

  private final String pattern;
  private final Context context;
  private final boolean localeForm;
  private final boolean hasEra;
  private final List<Token> tokens;
  private int at;

  private JavaLetters(String pattern, Context context, boolean localeForm, List<Token> tokens) {
    this.tokens = tokens;
    this.pattern = pattern;
    this.context = context;
    this.localeForm = localeForm;
    hasEra = QUOTED.matcher(pattern).replaceAll("").contains("G");
  }

  static List<Step> compile(String pattern, Context context, List<Token> tokens) {
    return new JavaLetters(pattern, context, false, tokens).section(0);
  }

  /**
   * Compiles a locale's own pattern, in which a lone {@code y} stands for a year of four digits.
   */
  static List<Step> compileLocaleForm(String pattern, Context context) {
    return new JavaLetters(pattern, context, true, new ArrayList<>()).section(0);
  }

  /** Tells whether a pattern is plain words, none of which could be meant as letters. */
  static boolean isProse(String pattern) {
    return WORDS.matcher(pattern).matches()
        && !REPEATED_LETTER.matcher(pattern).find()
        && Stream.of(pattern.split("[^A-Za-z]+", 0))
            .allMatch(word -> word.chars().anyMatch(letter -> LETTERS.indexOf(letter) < 0));
  }

  private List<Step> section(int depth) {
    Steps steps = new Steps();
    while (at < pattern.length() && (pattern.charAt(at) != ']' || depth == 0)) {
      char next = pattern.charAt(at);
      if (Utf8.isAsciiLetter(next)) {
        int start = at;
        Step step = letters();
        steps.add(step);
        tokens.add(new Token(start, at, List.of(step)));
      } else if (next == '\'') {
        steps.text(quoted());
      } else if (next == '[') {
        if (depth == DEEPEST) {
          throw Syntaxes.mistake(pattern, at, "optional parts nest at most 32 deep");
        }
        at++;
        steps.add(Step.Choice.optional(section(depth + 1)));
      } else if ("]{}#".indexOf(next) >= 0) {
        Matcher braces = MNEMONIC.matcher(pattern).region(at, pattern.length());
        throw Syntaxes.mistake(
            pattern,
            at,
            braces.lookingAt()
                ? Mnemonics.unknown(braces.group(), braces.group(1))
                : next + " is reserved here; write '" + next + "' for the character itself");
      } else {
        steps.text(pattern.substring(at, ++at));
      }
    }
    // As in java.time, the pattern's end closes an optional part.
    at++;
    return steps.build();
  }

  private String quoted() {
    int opening = at;
    StringBuilder text = new StringBuilder();
    for (at++; at < pattern.length(); at++) {
      if (pattern.charAt(at) == '\'' && !pattern.startsWith("'", ++at)) {
        return text.isEmpty() ? "'" : text.toString();
      }
      text.append(pattern.charAt(at));
    }
    throw Syntaxes.mistake(
        pattern, opening, "a quote is not closed; write '' for the quote itself");
  }

  private Step letters() {
    int start = at;
    char letter = pattern.charAt(at);
    while (at < pattern.length() && pattern.charAt(at) == letter) {
      at++;
    }
    String run = pattern.substring(start, at);
    if (LETTERS.indexOf(letter) < 0) {
      throw Syntaxes.mistake(
          pattern,
          start,
          Mnemonics.lacksBraces(pattern)
              .orElse(
                  letter
                      + " is not a pattern letter; write '"
                      + letter
                      + "' in quotes for the letter itself"));
    }
    if (letter == 'p' && at < pattern.length() && Utf8.isAsciiLetter(pattern.charAt(at))) {
      return padded(run.length(), letters());
    }
    Step step = convert(run, run.length());
    if (step == null) {
      throw Syntaxes.mistake(
          pattern,
          start,
          Quoting.quote(run)
              + " has no meaning; "
              + letter
              + " is not written "
              + run.length()
              + (run.length() == 1 ? " time" : " times")
              + (letter == 's' ? ", and a fraction of a second is SSS" : ""));
    }
    return step;
  }

  private static Step padded(int width, Step step) {
    return step instanceof Step.Numeric number && number.width() == 1
        ? Step.Numeric.of(number.directive(), number.field(), width, Pad.SPACE)
        : new Step.Padded(width, Pad.SPACE, List.of(step));
  }

  private @Nullable Step convert(String run, int count) {
    char letter = run.charAt(0);
    Vocabulary names = context.vocabulary();
    if ("YwWec".indexOf(letter) >= 0) {
      context.useLocaleWeeks();
    }
    return switch (letter) {
      case 'G' -> name(run, Field.ERA, names::eras);
      case 'u' -> year(run, Field.YEAR, Field.YEAR_OF_CENTURY);
      case 'y' ->
          hasEra && (count != 2 || context.hasEras())
              ? number(run, Field.YEAR_OF_ERA, 19)
              : year(run, Field.YEAR, Field.YEAR_OF_CENTURY);
      case 'Y' -> year(run, Field.WEEK_YEAR, Field.WEEK_YEAR_OF_CENTURY);
      case 'Q', 'q' ->
          count < 3 ? number(run, Field.QUARTER, 2) : name(run, Field.QUARTER, names::quarters);
      case 'M', 'L' ->
          count < 3 ? number(run, Field.MONTH, 2) : name(run, Field.MONTH, names::months);
      case 'w' -> number(run, Field.WEEK, 2);
      case 'W' -> number(run, Field.WEEK_OF_MONTH, 1);
      case 'F' -> number(run, Field.ALIGNED_WEEK, 1);
      case 'D' -> number(run, Field.DAY_OF_YEAR, 3);
      case 'd' -> number(run, Field.DAY, 2);
      case 'g' -> number(run, Field.MODIFIED_JULIAN_DAY, 19);
      case 'E' -> name(run, Field.WEEKDAY, names::weekdays);
      case 'e', 'c' ->
          count < 3
              ? number(run, Field.LOCAL_WEEKDAY, 2)
              : name(run, Field.WEEKDAY, names::weekdays);
      case 'a' -> count < 4 ? new Step.Name(run, Field.AM_PM, names.halvesOfDay()) : null;
      case 'B' -> name(run, Field.DAY_PERIOD, names::dayPeriods);
      case 'h' -> number(run, Field.HOUR_12, 2);
      case 'K' -> number(run, Field.HOUR_OF_HALF, 2);
      case 'k' -> number(run, Field.CLOCK_HOUR, 2);
      case 'H' -> number(run, Field.HOUR, 2);
      case 'm' -> number(run, Field.MINUTE, 2);
      case 's' -> number(run, Field.SECOND, 2);
      case 'S' -> count <= 9 ? new Step.Fraction(run, count, Pad.ZERO, false) : null;
      case 'A' -> number(run, Field.MILLI_OF_DAY, 19);
      case 'n' -> number(run, Field.NANO, 19);
      case 'N' -> number(run, Field.NANO_OF_DAY, 19);
      case 'V' -> count == 2 ? zone(run, Step.Zone.Style.ID) : null;
      case 'v' ->
          count == 1
              ? zone(run, Step.Zone.Style.GENERIC)
              : count == 4 ? zone(run, Step.Zone.Style.LONG_GENERIC) : null;
      case 'z' ->
          count > 4
              ? null
              : zone(run, count == 4 ? Step.Zone.Style.LONG : Step.Zone.Style.ABBREVIATION);
      case 'O' -> count == 1 || count == 4 ? greenwichOffset(run) : null;
      case 'X' -> offset(run, count, "Z");
      case 'x' -> offset(run, count, null);
      case 'Z' ->
          count < 4
              ? offset(run, 2, null)
              : count == 4 ? greenwichOffset(run) : offset(run, count, "Z");
      default -> null;
    };
  }

  private @Nullable Step year(String run, Field full, Field ofCentury) {
    if (localeForm && run.length() == 1) {
      return context.number(run, full, 4, Pad.ZERO);
    }
    return number(run, run.length() == 2 ? ofCentury : full, 19);
  }

  private @Nullable Step number(String run, Field field, int mostLetters) {
    return run.length() > mostLetters
        ? null
        : context.number(run, field, run.length(), run.length() == 1 ? Pad.NONE : Pad.ZERO);
  }

  private static @Nullable Step name(String run, Field field, Function<TextStyle, Names> names) {
    TextStyle style =
        run.length() < 4 ? TextStyle.SHORT : run.length() == 4 ? TextStyle.FULL : TextStyle.NARROW;
    boolean alone = "Lqc".indexOf(run.charAt(0)) >= 0;
    return run.length() > 5
        ? null
        : new Step.Name(run, field, names.apply(alone ? style.asStandalone() : style));
  }

  private static Step zone(String run, Step.Zone.Style style) {
    return new Step.Zone(run, style, UnaryOperator.identity());
  }

  private static @Nullable Step offset(String run, int count, @Nullable String zero) {
    return count > 5
        ? null
        : Step.Offset.of(
            run, count == 3 || count == 5, Math.min(count, 2), count > 3 ? 3 : 2, zero);
  }

  /** Of the locales' words for GMT, only UTC is taken: any other could not be read back. */
  private Step greenwichOffset(String run) {
    String local =
        DateTimeFormatter.ofPattern("O", context.settings().locale()).format(ZoneOffset.UTC);
    String name = local.equals("UTC") ? local : "GMT";
    boolean brief = run.length() == 1;
    return new Step.Offset(run, name, true, brief ? 1 : 2, 3, name, 0, brief ? Pad.NONE : Pad.ZERO);
  }
}
