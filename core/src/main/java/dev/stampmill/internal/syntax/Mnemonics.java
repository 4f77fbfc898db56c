package dev.stampmill.internal.syntax;

import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Source.Token;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles Timex's {@code {[0|_]mnemonic}} directives. */
final class Mnemonics {
  private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{([0_]?)([^{}]*+)}|[{}]");

  /** A number, with the padding that it has when none is asked for. */
  private record Numeric(Field field, Pad pad) {}

  private static final Map<String, Numeric> NUMBERS =
      Map.ofEntries(
          number("YYYY", Field.YEAR, Pad.NONE),
          number("YY", Field.YEAR_OF_CENTURY, Pad.NONE),
          number("C", Field.CENTURY, Pad.NONE),
          number("WYYYY", Field.WEEK_YEAR, Pad.ZERO),
          number("WYY", Field.WEEK_YEAR_OF_CENTURY, Pad.ZERO),
          number("M", Field.MONTH, Pad.NONE),
          number("D", Field.DAY, Pad.NONE),
          number("Dord", Field.DAY_OF_YEAR, Pad.NONE),
          number("WDmon", Field.WEEKDAY, Pad.NONE),
          number("WDsun", Field.WEEKDAY_FROM_SUNDAY, Pad.NONE),
          number("Wiso", Field.WEEK, Pad.ZERO),
          number("Wmon", Field.MONDAY_WEEK, Pad.NONE),
          number("Wsun", Field.SUNDAY_WEEK, Pad.NONE),
          number("h24", Field.HOUR, Pad.ZERO),
          number("h12", Field.HOUR_12, Pad.NONE),
          number("m", Field.MINUTE, Pad.ZERO),
          number("s", Field.SECOND, Pad.ZERO));

  /** The mnemonics that strftime can say, in the pattern's own locale. */
  private static final Map<String, String> AS_STRFTIME =
      Map.ofEntries(
          Map.entry("Mshort", "%b"),
          Map.entry("Mfull", "%B"),
          Map.entry("WDshort", "%a"),
          Map.entry("WDfull", "%A"),
          Map.entry("ss", "%.f"),
          Map.entry("am", "%P"),
          Map.entry("AM", "%^p"),
          Map.entry("Zabbr", "%Z"),
          Map.entry("Z", "%z"),
          Map.entry("Z:", "%:z"),
          Map.entry("Z::", "%::z"),
          Map.entry("ISOdate", "%F"),
          Map.entry("ISOtime", "%T%.f"),
          Map.entry("ISOweek", "%G-W%V"),
          Map.entry("ISOweek-day", "%G-W%V-%u"),
          Map.entry("ISOord", "%Y-%j"),
          Map.entry("kitchen", "%-I:%M%^p"));

  private static final Map<String, EpochCount> COUNTS =
      Stream.of(EpochCount.values())
          .collect(Collectors.toUnmodifiableMap(EpochCount::mnemonic, count -> count));

  private static final Set<String> KNOWN =
      Stream.of(
              NUMBERS.keySet(),
              AS_STRFTIME.keySet(),
              COUNTS.keySet(),
              Standards.NAMES,
              Set.of("s-epoch", "Zname", "epoch", "serial", "auto"))
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  private Mnemonics() {}

  private static Map.Entry<String, Numeric> number(String name, Field field, Pad pad) {
    return Map.entry(name, new Numeric(field, pad));
  }

  static boolean occurIn(String pattern) {
    return pattern.contains("{")
        && TOKEN
            .matcher(pattern)
            .results()
            .anyMatch(token -> token.group(2) != null && KNOWN.contains(token.group(2)));
  }

  static List<Step> compile(String pattern, Context context, List<Token> tokens) {
    Steps steps = new Steps();
    Matcher token = TOKEN.matcher(pattern);
    int done = 0;
    while (token.find()) {
      steps.text(pattern.substring(done, token.start()));
      String name = token.group(2);
      if (token.group().length() == 1) {
        throw Syntaxes.mistake(
            pattern, token.start(), "a brace has no partner; write {{ or }} for the brace itself");
      } else if (name == null) {
        steps.text(token.group().substring(1));
      } else if (!KNOWN.contains(name)) {
        throw Syntaxes.mistake(pattern, token.start(), unknown(token.group(), name));
      } else if (name.equals("auto")) {
        throw Syntaxes.mistake(
            pattern,
            token.start(),
            "{auto} reads a whole value; make it an alternative of its own with ||");
      } else if (name.equals("serial") && !context.settings().has(OptionKey.SERIAL)) {
        throw Syntaxes.mistake(
            pattern,
            token.start(),
            "it needs the option serial: 1900 for most spreadsheets, or 1904");
      } else if (name.equals("jde") && !context.settings().calendar().equals("iso")) {
        throw Syntaxes.mistake(
            pattern, token.start(), "{jde} counts ISO years; leave out the option calendar");
      } else {
        String directive = token.group();
        List<Step> converted =
            Directives.rename(convert(directive, name, token.group(1), context), directive);
        steps.addAll(converted);
        tokens.add(new Token(token.start(), token.end(), converted));
      }
      done = token.end();
    }
    steps.text(pattern.substring(done));
    return steps.build();
  }

  /** Returns the fix for a pattern that is a mnemonic's bare name, such as RFC3339. */
  static Optional<String> lacksBraces(String pattern) {
    return KNOWN.stream()
        .filter(name -> name.length() > 2 && name.equalsIgnoreCase(pattern.strip()))
        .findAny()
        .map(name -> "a mnemonic needs its braces; write {" + name + "}");
  }

  static String unknown(String directive, String name) {
    return Quoting.quote(directive)
        + " is not a mnemonic; the nearest is {"
        + Spelling.nearest(name, KNOWN)
        + "}";
  }

  private static List<Step> convert(
      String directive, String name, String padding, Context context) {
    Numeric number = NUMBERS.get(name);
    if (number != null) {
      Pad pad = padding.isEmpty() ? number.pad() : padding.equals("0") ? Pad.ZERO : Pad.SPACE;
      return List.of(context.number(directive, number.field(), number.field().digits(), pad));
    }
    EpochCount count = COUNTS.get(name);
    if (count != null) {
      return List.of(new Step.Count(directive, count));
    }
    String strftime = AS_STRFTIME.get(name);
    if (strftime != null) {
      return Strftime.compile(strftime, context);
    }
    return switch (name) {
      case "s-epoch" -> Strftime.compile(padding.isEmpty() ? "%s" : "%" + padding + "10s", context);
      case "Zname" ->
          List.of(new Step.Zone(directive, Step.Zone.Style.ID, UnaryOperator.identity()));
      case "epoch" ->
          List.of(
              new Step.Epoch(
                  directive,
                  Step.Epoch.BY_LENGTH,
                  0,
                  Pad.ZERO,
                  "",
                  new Step.Fraction(directive, 0, Pad.ZERO, true)));
      case "serial" ->
          List.of(
              new Step.Serial(directive, "1900".equals(context.settings().text(OptionKey.SERIAL))));
      default -> Standards.steps(name, context.settings().strict());
    };
  }
}
