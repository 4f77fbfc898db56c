package dev.stampmill.internal.syntax;

import dev.stampmill.Match;
import dev.stampmill.PatternException;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Source.Token;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import dev.stampmill.support.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One pattern of another system. A subclass is that system's table from tokens to steps. */
abstract class Dialect {
  final String pattern;
  final Context context;
  private final Pattern tokenShape;

  /** Takes what matches a token. Whatever lies between two tokens is plain text. */
  Dialect(String pattern, Context context, Pattern tokenShape) {
    this.pattern = pattern;
    this.context = context;
    this.tokenShape = tokenShape;
  }

  abstract List<Step> convert(MatchResult token);

  /** Tells whether the system passes over blanks before any field. */
  boolean skipsBlanks() {
    return false;
  }

  /** Returns the steps, and adds the tokens to a list. */
  final List<Step> compile(List<Token> tokens) {
    List<Token> found =
        tokenShape
            .matcher(pattern)
            .results()
            .map(match -> new Token(match.start(), match.end(), convert(match)))
            .toList();
    Steps steps = new Steps();
    int done = 0;
    for (int i = 0; i < found.size(); i++) {
      Token token = found.get(i);
      steps.text(pattern.substring(done, token.start()));
      boolean number = isNumber(token);
      boolean touchesPrevious =
          number
              && (token.start() > done
                  ? isDigit(token.start() - 1)
                  : i > 0 && isNumber(found.get(i - 1)));
      boolean touchesNext =
          number
              && (i + 1 < found.size() && found.get(i + 1).start() == token.end()
                  ? isNumber(found.get(i + 1))
                  : isDigit(token.end()));
      if (skipsBlanks()
          && isLoose()
          && token.start() > 0
          && !touchesPrevious
          && isField(token)
          && !steps.endsInGap()) {
        steps.add(new Step.Blank(""));
      }
      // Only a number that stands apart may have another length than is printed.
      steps.addAll(touchesPrevious || touchesNext ? withFixedLength(token.steps()) : token.steps());
      done = token.end();
    }
    steps.text(pattern.substring(done));
    tokens.addAll(found);
    return steps.build();
  }

  private boolean isDigit(int index) {
    return index < pattern.length() && Utf8.isDigit(pattern.charAt(index));
  }

  private static boolean isField(Token token) {
    return Steps.printed(token.steps()).stream().anyMatch(Step.Directive.class::isInstance);
  }

  private static boolean isNumber(Token token) {
    Step first = Steps.printed(token.steps()).stream().findFirst().orElse(null);
    return first instanceof Step.Numeric
        || first instanceof Step.Fraction
        || (first instanceof Step.Name name && name.names().printed().get(0).matches("[0-9].*"))
        || (first instanceof Step.Literal literal && literal.text().matches("[0-9].*"));
  }

  private static List<Step> withFixedLength(List<Step> steps) {
    return steps.get(0) instanceof Step.Choice choice ? choice.printed() : steps;
  }

  /** Tells whether separators may be loose. In a line, they would let any numbers match. */
  final boolean isLoose() {
    return !context.settings().strict() && context.settings().match() != Match.ANYWHERE;
  }

  /** Returns the steps of a strftime pattern, under the token's name. */
  final List<Step> like(String strftime, MatchResult token) {
    return Directives.rename(Strftime.compile(strftime, context), token.group());
  }

  final List<Step> number(MatchResult token, Field field, int width, Pad pad) {
    return List.of(context.number(token.group(), field, width, pad));
  }

  /** Returns a year that is printed one way, and read with four digits or two. */
  final List<Step> yearOfEitherLength(
      MatchResult token, List<Step> printed, Field full, Field brief) {
    return orAlso(
        printed,
        number(token, full, 4, Pad.ZERO),
        brief == fieldOf(printed) ? printed : number(token, brief, 2, Pad.ZERO));
  }

  private static Field fieldOf(List<Step> number) {
    return ((Step.Numeric) number.get(0)).field();
  }

  /** Returns steps that print one way and, unless {@code strict}, read the first of two ways. */
  final List<Step> orAlso(List<Step> printed, List<Step> first, List<Step> second) {
    return context.settings().strict()
        ? printed
        : List.of(new Step.Choice(printed, List.of(first, second)));
  }

  static List<Step> text(String text) {
    Steps steps = new Steps();
    steps.text(text);
    return steps.build();
  }

  /** Returns steps that print a text, and pass over a run of characters. */
  static List<Step> skip(String printed, Step.Skip.Kind kind, int most) {
    return List.of(new Step.Choice(text(printed), List.of(List.of(new Step.Skip(kind, most)))));
  }

  /** Returns a number with its English suffix. As a name, it has that suffix checked. */
  static Step.Name ordinal(Step.Numeric number, UnaryOperator<String> letterCase) {
    String zeros = number.pad() == Pad.ZERO ? "0".repeat(number.width()) : "";
    return named(
        number.directive(),
        number.field(),
        (int) number.field().least(),
        (int) number.field().most(),
        value -> {
          String digits = Integer.toString(value);
          int last = value / 10 % 10 == 1 || value % 10 > 3 ? 0 : value % 10;
          String plain = digits + letterCase.apply(List.of("th", "st", "nd", "rd").get(last));
          return List.of(
              zeros.substring(Math.min(digits.length(), zeros.length())) + plain,
              plain,
              "0" + plain);
        });
  }

  /** Returns a field whose values have the given spellings, of which the first is printed. */
  static Step.Name named(
      String directive, Field field, int first, int last, IntFunction<List<String>> spellings) {
    List<String> printed = new ArrayList<>();
    NameTable.Builder table = new NameTable.Builder();
    for (int value = first; value <= last; value++) {
      printed.add(spellings.apply(value).get(0));
      for (String spelling : spellings.apply(value)) {
        table.add(spelling, value);
      }
    }
    return new Step.Name(
        directive, field, new Names(first, List.copyOf(printed), table.build(), false));
  }

  final PatternException refusal(MatchResult token, String reason) {
    return Syntaxes.mistake(pattern, token.start(), Quoting.quote(token.group()) + " " + reason);
  }
}
