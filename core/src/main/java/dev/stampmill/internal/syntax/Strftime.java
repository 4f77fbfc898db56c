package dev.stampmill.internal.syntax;

import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Source.Token;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import dev.stampmill.support.Quoting;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles {@code %[flags][width][E|O]conversion}, with the flags of GNU date. */
final class Strftime {
  private static final Pattern DIRECTIVE =
      Pattern.compile("%([-_0^#]*+)(\\.?)([0-9]*+)([EO]?)(:{0,3})(.?)", Pattern.DOTALL);

  private final Context context;
  private final String directive;
  private final String flags;
  private final boolean dotted;
  private final int width;
  private final String modifier;
  private final int colons;

  private Strftime(Matcher match, Context context) {
    this.context = context;
    directive = match.group();
    flags = match.group(1);
    dotted = !match.group(2).isEmpty();
    String digits = match.group(3);
    width =
        digits.isEmpty() ? 0 : digits.length() > 4 ? Integer.MAX_VALUE : Integer.parseInt(digits);
    modifier = match.group(4);
    colons = match.group(5).length();
  }

  static List<Step> compile(String pattern, Context context) {
    return compile(pattern, context, new ArrayList<>());
  }

  static List<Step> compile(String pattern, Context context, List<Token> tokens) {
    Steps steps = new Steps();
    Matcher match = DIRECTIVE.matcher(pattern);
    int done = 0;
    while (match.find()) {
      steps.text(pattern.substring(done, match.start()));
      Strftime directive = new Strftime(match, context);
      if (match.group(6).isEmpty()) {
        throw Syntaxes.mistake(
            pattern, match.start(), "it ends inside a directive; write %% for a percent sign");
      }
      if (directive.width > Syntaxes.WIDEST) {
        throw Syntaxes.mistake(pattern, match.start(), "a width is at most 1,024");
      }
      List<Step> converted = directive.convert(match.group(6).charAt(0));
      if (converted == null) {
        throw Syntaxes.mistake(
            pattern,
            match.start(),
            Quoting.escape(match.group()) + " is not a directive; write %% for a percent sign");
      }
      steps.addAll(converted);
      tokens.add(new Token(match.start(), match.end(), converted));
      done = match.end();
    }
    steps.text(pattern.substring(done));
    return steps.build();
  }

  private @Nullable List<Step> convert(char conversion) {
    if ((colons > 0 && conversion != 'z') || (dotted && "fLN".indexOf(conversion) < 0)) {
      return null;
    }
    boolean era = modifier.equals("E") && context.hasEras();
    Vocabulary names = context.vocabulary();
    // As in glibc, %OB is the month's name standing alone.
    boolean alone = modifier.equals("O");
    return switch (conversion) {
      case 'a' -> name(Field.WEEKDAY, names.weekdays(TextStyle.SHORT));
      case 'A' -> name(Field.WEEKDAY, names.weekdays(TextStyle.FULL));
      case 'b', 'h' ->
          name(Field.MONTH, names.months(alone ? TextStyle.SHORT_STANDALONE : TextStyle.SHORT));
      case 'B' ->
          name(Field.MONTH, names.months(alone ? TextStyle.FULL_STANDALONE : TextStyle.FULL));
      case 'c' -> compound(context.preferred(OptionKey.PREFERRED_DATETIME, era));
      case 'C' -> era ? name(Field.ERA, names.eras(TextStyle.SHORT)) : number(Field.CENTURY);
      case 'd' -> number(Field.DAY);
      case 'D' -> compound("%m/%d/%y");
      case 'e' -> number(Field.DAY, Pad.SPACE);
      case 'f' -> fraction(6);
      case 'F' -> isoDate();
      case 'g' -> number(Field.WEEK_YEAR_OF_CENTURY);
      case 'G' -> number(Field.WEEK_YEAR);
      case 'H' -> number(Field.HOUR);
      case 'I' -> number(Field.HOUR_12);
      case 'j' -> number(Field.DAY_OF_YEAR);
      case 'k' -> number(Field.HOUR, Pad.SPACE);
      case 'l' -> number(Field.HOUR_12, Pad.SPACE);
      case 'L' -> pad(Pad.ZERO) == Pad.ZERO || dotted ? fraction(3) : number(Field.MILLI);
      case 'm' -> number(Field.MONTH);
      case 'M' -> number(Field.MINUTE);
      case 'n' -> padded(List.of(new Step.Blank("\n")));
      case 'N' -> fraction(9);
      case 'p' -> halfOfDay(lowerOrUpper());
      case 'P' -> halfOfDay(context.lowerCase());
      case 'q' -> number(Field.QUARTER);
      case 'Q' -> epoch(3);
      case 'r' -> compound("%I:%M:%S %p");
      case 'R' -> compound("%H:%M");
      case 's' -> epoch(0);
      case 'S' -> number(Field.SECOND);
      case 't' -> padded(List.of(new Step.Blank("\t")));
      case 'T' -> compound("%H:%M:%S");
      case 'u' -> number(Field.WEEKDAY);
      case 'U' -> number(Field.SUNDAY_WEEK);
      case 'v' -> compound("%e-%^b-%Y");
      case 'V' -> number(Field.WEEK);
      case 'w' -> number(Field.WEEKDAY_FROM_SUNDAY);
      case 'W' -> number(Field.MONDAY_WEEK);
      case 'x' -> compound(context.preferred(OptionKey.PREFERRED_DATE, era));
      case 'X' -> compound(context.preferred(OptionKey.PREFERRED_TIME, era));
      case 'y' -> era ? yearOfEra() : number(Field.YEAR_OF_CENTURY);
      case 'Y' -> era ? compound(eraAndYear()) : number(Field.YEAR);
      case 'z' -> List.of(offset());
      case 'Z' ->
          padded(List.of(new Step.Zone(directive, Step.Zone.Style.ABBREVIATION, lowerOrUpper())));
      case '%' -> padded(List.of(new Step.Literal("%")));
      default -> null;
    };
  }

  /** The last padding flag wins. */
  private Pad pad(Pad usual) {
    Pad pad = usual;
    for (int i = 0; i < flags.length(); i++) {
      pad =
          switch (flags.charAt(i)) {
            case '-' -> Pad.NONE;
            case '_' -> Pad.SPACE;
            case '0' -> Pad.ZERO;
            default -> pad;
          };
    }
    return pad;
  }

  private List<Step> number(Field field) {
    return number(field, Pad.ZERO);
  }

  private List<Step> number(Field field, Pad usual) {
    return number(field, width == 0 ? field.digits() : width, pad(usual));
  }

  private List<Step> number(Field field, int digits, Pad pad) {
    Step.Numeric number = context.number(directive, field, digits, pad);
    return List.of(
        modifier.equals("O") ? number.withZero(context.vocabulary().zeroDigit()) : number);
  }

  private List<Step> yearOfEra() {
    return number(Field.YEAR_OF_ERA, width == 0 ? 2 : width, pad(width == 0 ? Pad.NONE : Pad.ZERO));
  }

  private String eraAndYear() {
    return Set.of("ja", "zh").contains(context.settings().locale().getLanguage())
        ? "%EC%Ey年"
        : "%EC %Ey";
  }

  private List<Step> fraction(int usual) {
    int digits = width > 0 ? width : dotted && directive.endsWith("f") ? 0 : usual;
    return List.of(new Step.Fraction(directive, digits, pad(Pad.ZERO), dotted));
  }

  private List<Step> epoch(int scale) {
    return List.of(new Step.Epoch(directive, scale, width, pad(Pad.ZERO), "", null));
  }

  private Step offset() {
    int parts = colons >= 2 ? 3 : 2;
    return new Step.Offset(
        directive, "", colons > 0, colons == 3 ? 1 : parts, parts, null, width, pad(Pad.ZERO));
  }

  /** The width goes to the year. */
  private List<Step> isoDate() {
    Steps steps = new Steps();
    steps.add(
        context.number(
            "%Y", Field.YEAR, Math.max(4, width - 6), width == 0 ? Pad.ZERO : pad(Pad.ZERO)));
    steps.addAll(compile("-%m-%d", context));
    return steps.build();
  }

  private List<Step> name(Field field, Names names) {
    boolean upper = flags.contains("^") || flags.contains("#");
    return padded(
        List.of(
            new Step.Name(directive, field, upper ? names.printedAs(context.upperCase()) : names)));
  }

  private List<Step> halfOfDay(UnaryOperator<String> letterCase) {
    return padded(
        List.of(
            new Step.Name(
                directive, Field.AM_PM, context.vocabulary().halvesOfDay().printedAs(letterCase))));
  }

  private UnaryOperator<String> lowerOrUpper() {
    return flags.contains("#")
        ? context.lowerCase()
        : flags.contains("^") ? context.upperCase() : UnaryOperator.identity();
  }

  private List<Step> compound(String pattern) {
    return compound(compile(pattern, context));
  }

  private List<Step> compound(List<Step> steps) {
    return padded(flags.contains("^") ? steps.stream().map(this::inUpperCase).toList() : steps);
  }

  private Step inUpperCase(Step step) {
    return step instanceof Step.Name name
        ? new Step.Name(name.directive(), name.field(), name.names().printedAs(context.upperCase()))
        : step;
  }

  private List<Step> padded(List<Step> steps) {
    Pad pad = pad(Pad.SPACE);
    return width == 0 || pad == Pad.NONE ? steps : List.of(new Step.Padded(width, pad, steps));
  }
}
