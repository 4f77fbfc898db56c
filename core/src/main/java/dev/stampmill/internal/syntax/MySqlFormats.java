package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.time.DayOfWeek;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The formats of MySQL's {@code STR_TO_DATE} and {@code DATE_FORMAT}, which Trino shares. */
final class MySqlFormats extends Dialect {
  private static final Pattern TOKEN = Pattern.compile("%(.)", Pattern.DOTALL);
  private static final WeekFields FROM_FIRST_SUNDAY = WeekFields.of(DayOfWeek.SUNDAY, 7);

  /** Without a limit, a search in a line could take quadratic time. */
  private static final int LONGEST_RUN = 64;

  private boolean sundayWeeks;
  private boolean mondayWeeks;

  MySqlFormats(String pattern, Context context) {
    super(pattern, context, TOKEN);
    context.usePivotYear(70);
  }

  @Override
  boolean skipsBlanks() {
    return true;
  }

  @Override
  List<Step> convert(MatchResult token) {
    String letter = token.group(1);
    return switch (letter) {
      case "y", "m", "d", "j", "a", "b", "H", "I", "S", "f", "p", "T", "r", "w", "U" ->
          like(token.group(), token);
      case "Y" -> yearOfEitherLength(token, like("%Y", token), Field.YEAR, Field.YEAR_OF_CENTURY);
      case "c" -> like("%-m", token);
      case "M" -> like("%B", token);
      case "e" -> like("%-d", token);
      case "D" ->
          List.of(ordinal(Step.Numeric.of("%D", Field.DAY, 2, Pad.NONE), UnaryOperator.identity()));
      case "W" -> like("%A", token);
      case "k" -> like("%-H", token);
      case "h" -> like("%I", token);
      case "l" -> like("%-I", token);
      case "i" -> like("%M", token);
      case "s" -> like("%S", token);
      case "x", "X" -> week(token, Field.WEEK_YEAR);
      case "v", "V" -> week(token, Field.WEEK);
      case "u" -> week(token, Field.WEEK_OF_YEAR);
      case "." -> skip(letter, Step.Skip.Kind.PUNCTUATION, LONGEST_RUN);
      case "@" -> skip(letter, Step.Skip.Kind.LETTERS, LONGEST_RUN);
      case "#" -> skip(letter, Step.Skip.Kind.DIGITS, LONGEST_RUN);
      default -> text(letter);
    };
  }

  private List<Step> week(MatchResult token, Field field) {
    if (Character.isUpperCase(token.group(1).charAt(0))) {
      sundayWeeks = true;
      context.useWeeks(FROM_FIRST_SUNDAY);
    } else {
      mondayWeeks = true;
    }
    if (sundayWeeks && mondayWeeks) {
      throw refusal(token, "mixes two kinds of week; write %X and %V, or else %x, %v and %u");
    }
    return number(token, field, field.digits(), Pad.ZERO);
  }
}
