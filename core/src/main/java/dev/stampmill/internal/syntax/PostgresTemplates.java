package dev.stampmill.internal.syntax;

import dev.stampmill.internal.names.Names;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The templates of PostgreSQL's {@code to_timestamp} and {@code to_char}, with the keywords of
 * Oracle and Snowflake that PostgreSQL would misread.
 */
final class PostgresTemplates extends Dialect {
  private static final Map<String, Field> NUMBERS =
      Map.ofEntries(
          Map.entry("YYYY", Field.YEAR),
          Map.entry("RRRR", Field.YEAR),
          Map.entry("YYY", Field.YEAR_OF_MILLENNIUM),
          Map.entry("YY", Field.YEAR_OF_CENTURY),
          Map.entry("RR", Field.YEAR_OF_CENTURY),
          Map.entry("Y", Field.YEAR_OF_DECADE),
          Map.entry("CC", Field.ORDINAL_CENTURY),
          Map.entry("IYYY", Field.WEEK_YEAR),
          Map.entry("IYY", Field.WEEK_YEAR_OF_MILLENNIUM),
          Map.entry("IY", Field.WEEK_YEAR_OF_CENTURY),
          Map.entry("I", Field.WEEK_YEAR_OF_DECADE),
          Map.entry("Q", Field.QUARTER),
          Map.entry("MM", Field.MONTH),
          Map.entry("IW", Field.WEEK),
          Map.entry("WW", Field.ALIGNED_WEEK_OF_YEAR),
          Map.entry("W", Field.ALIGNED_WEEK),
          Map.entry("DDD", Field.DAY_OF_YEAR),
          Map.entry("IDDD", Field.DAY_OF_WEEK_YEAR),
          Map.entry("DD", Field.DAY),
          Map.entry("ID", Field.WEEKDAY),
          Map.entry("J", Field.JULIAN_DAY),
          Map.entry("HH24", Field.HOUR),
          Map.entry("HH12", Field.HOUR_12),
          Map.entry("HH", Field.HOUR_12),
          Map.entry("MI", Field.MINUTE),
          Map.entry("SS", Field.SECOND),
          Map.entry("SSSS", Field.SECOND_OF_DAY),
          Map.entry("SSSSS", Field.SECOND_OF_DAY));

  private static final String OTHERS =
      "Y,YYY AD BC A.D. B.C. MONTH MON MMMM RM DAY DY D AM PM A.M. P.M. MS US FF FF1 FF2 FF3 FF4"
          + " FF5 FF6 FF7 FF8 FF9 TZ TZD TZR TZH TZHTZM TZH:TZM OF FX TZM FF0 UUUU SSS";

  /** The longest keyword wins, in all capitals or all small letters. */
  private static final String KEYWORDS =
      Stream.concat(NUMBERS.keySet().stream(), Stream.of(OTHERS.split(" ", 0)))
          .flatMap(keyword -> Stream.of(keyword, keyword.toLowerCase(Locale.ROOT)))
          .sorted(Comparator.comparingInt(String::length).reversed())
          .map(Pattern::quote)
          .collect(Collectors.joining("|", "Month|Mon|Day|Dy|", ""));

  /** Its groups are a prefix, a keyword, a suffix, quoted text and separators. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(FM|fm|TM|tm)?("
              + KEYWORDS
              + ")(TH|th)?|\"((?:[^\"\\\\]++|\\\\.)*+)\"?|\\\\\"|FM|fm|X(?=FF)|x(?=ff)"
              + "|([\\p{Punct} &&[^\"\\\\]]++)",
          Pattern.DOTALL);

  /** A loose separator would take the sign of an offset, or the start of a quoted text. */
  private static final Pattern NEEDS_ITS_START = Pattern.compile("(?i)(FM)?(TZ|OF)|\"[\\W_]|\\\\");

  private static final List<String> ROMAN =
      List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

  PostgresTemplates(String pattern, Context context) {
    super(pattern, context, TOKEN);
    context.usePivotYear(70);
  }

  @Override
  boolean skipsBlanks() {
    return true;
  }

  @Override
  List<Step> convert(MatchResult token) {
    String text = token.group();
    if (token.group(2) != null) {
      return token.group(3) == null ? keyword(token) : withSuffix(token);
    } else if (token.group(4) != null) {
      return text(token.group(4).replaceAll("(?s)\\\\(.)", "$1"));
    } else if (token.group(5) != null) {
      boolean exact = NEEDS_ITS_START.matcher(pattern.substring(token.end())).lookingAt();
      return exact || !isLoose()
          ? text(text)
          : skip(text, Step.Skip.Kind.SEPARATORS, text.length());
    }
    // What is left is an escaped quote, Oracle's decimal mark, or a prefix with no keyword.
    return text(text.endsWith("\"") ? "\"" : text.equalsIgnoreCase("X") ? "." : "");
  }

  private List<Step> withSuffix(MatchResult token) {
    Field field = NUMBERS.get(token.group(2).toUpperCase(Locale.ROOT));
    if (field == null || field.digits() > 3) {
      throw refusal(token, "is not supported: TH follows only a number of up to three digits");
    }
    return List.of(ordinal(number(token, field), letterCase(token.group(3))));
  }

  private List<Step> keyword(MatchResult token) {
    String text = token.group();
    String keyword = token.group(2).toUpperCase(Locale.ROOT);
    if (keyword.startsWith("RR")) {
      context.usePivotYear(50);
    }
    Field field = NUMBERS.get(keyword);
    if (field != null) {
      List<Step> number = List.of(number(token, field));
      return keyword.matches("YY|RR|RRRR")
          ? yearOfEitherLength(token, number, Field.YEAR, Field.YEAR_OF_CENTURY)
          : number;
    }
    return switch (keyword) {
      case "Y,YYY" ->
          List.of(
              Step.Numeric.of(text, Field.MILLENNIUM, 1, Pad.ZERO),
              new Step.Literal(","),
              Step.Numeric.of(text, Field.YEAR_OF_MILLENNIUM, 3, Pad.ZERO));
      case "AD", "BC", "A.D.", "B.C." -> era(token);
      case "MONTH" -> name(token, Field.MONTH, context.vocabulary().months(TextStyle.FULL), 9);
      case "MON" -> name(token, Field.MONTH, context.vocabulary().months(TextStyle.SHORT), 0);
      case "MMMM" -> like("%B", token);
      case "RM" ->
          name(
              token,
              Field.MONTH,
              named(text, Field.MONTH, 1, 12, month -> List.of(ROMAN.get(month - 1))).names(),
              4);
      case "DAY" -> name(token, Field.WEEKDAY, context.vocabulary().weekdays(TextStyle.FULL), 9);
      case "DY" -> name(token, Field.WEEKDAY, context.vocabulary().weekdays(TextStyle.SHORT), 0);
      case "D" ->
          List.of(named(text, Field.WEEKDAY, 1, 7, day -> List.of(Integer.toString(day % 7 + 1))));
      case "AM", "PM", "A.M.", "P.M." ->
          name(token, Field.AM_PM, context.vocabulary().halvesOfDay(), 0);
      case "MS" -> like("%3N", token);
      case "US" -> like("%6N", token);
      case "FF" -> like("%9N", token);
      case "TZ", "TZD" -> like(token.group(2).startsWith("T") ? "%Z" : "%#Z", token);
      case "TZR" -> List.of(new Step.Zone(text, Step.Zone.Style.ID, UnaryOperator.identity()));
      case "TZH" -> List.of(Step.Offset.of(text, false, 1, 1, null));
      case "TZHTZM" -> like("%z", token);
      case "TZH:TZM" -> like("%:z", token);
      case "OF" -> List.of(new Step.Offset(text, "", true, 1, 2, null, 0, pad(token)));
      case "FX" -> List.of();
      case "TZM" -> throw refusal(token, "is supported only in TZH:TZM and TZHTZM");
      case "UUUU" -> throw refusal(token, "is not supported; for the ISO week's year write IYYY");
      case "SSS", "FF0" ->
          throw refusal(token, "is not supported; a fraction is MS, US or FF1 to FF9");
      default -> like("%" + keyword.substring("FF".length()) + "N", token);
    };
  }

  private static Pad pad(MatchResult token) {
    return "FM".equalsIgnoreCase(token.group(1)) ? Pad.NONE : Pad.ZERO;
  }

  private Step.Numeric number(MatchResult token, Field field) {
    boolean count = field == Field.JULIAN_DAY || field == Field.SECOND_OF_DAY;
    Pad pad = count ? Pad.NONE : pad(token);
    // Even under FM, 21 is not taken for the year 21.
    int fewest =
        context
            .number("", field, field.digits(), field.digits() == 4 ? Pad.ZERO : pad)
            .fewestDigits();
    return new Step.Numeric(token.group(), field, field.digits(), pad, fewest, '0');
  }

  private List<Step> era(MatchResult token) {
    List<List<String>> spellings = List.of(List.of("BC", "B.C"), List.of("AD", "A.D"));
    Names names =
        context.hasEras()
            ? context.vocabulary().eras(TextStyle.SHORT)
            : named("", Field.ERA, 0, 1, spellings::get).names();
    return name(token, Field.ERA, names, 0);
  }

  /** Returns a name in its keyword's case, with its dots, and without a prefix, padded. */
  private List<Step> name(MatchResult token, Field field, Names names, int width) {
    boolean dotted = token.group(2).contains(".");
    int filled = token.group(1) == null ? width : 0;
    UnaryOperator<String> letterCase = letterCase(token.group(2));
    UnaryOperator<String> spelling =
        name -> {
          String cased =
              letterCase.apply(dotted ? name.replaceAll("^([A-Z])([A-Z])$", "$1.$2.") : name);
          return cased + " ".repeat(Math.max(0, filled - cased.length()));
        };
    List<Step> steps = new ArrayList<>();
    steps.add(new Step.Name(token.group(), field, names.printedAs(spelling)));
    if (filled > 0) {
      steps.add(new Step.Blank(""));
    }
    return steps;
  }

  private UnaryOperator<String> letterCase(String keyword) {
    if (Character.isLowerCase(keyword.charAt(0))) {
      return context.lowerCase();
    }
    UnaryOperator<String> upper = context.upperCase();
    return Character.isLowerCase(keyword.charAt(1))
        ? name -> upper.apply(name.substring(0, 1)) + name.substring(1)
        : upper;
  }
}
