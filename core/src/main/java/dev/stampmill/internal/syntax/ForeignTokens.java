package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.program.Step;
import dev.stampmill.support.Quoting;
import org.jspecify.annotations.Nullable;

/** Finds a token of another system that compiles here by accident, with another meaning. */
record ForeignTokens(Source source, Slots slots) {
  @Nullable Mistake judge(Source.Token token) {
    String text = source.textOf(token);
    String after = source.pattern().substring(token.end());
    int start = token.start();
    return switch (Syntax.named(source.syntax())) {
      case STRFTIME -> inStrftime(token, text);
      case JAVA ->
          text.equalsIgnoreCase("HH") && after.startsWith("24")
              ? new Mistake(
                  start, text + "24 is PostgreSQL's hour; here the 24 is plain text", null)
              : null;
      case MYSQL ->
          token.steps().get(0) instanceof Step.Literal && !text.equals("%%")
              ? new Mistake(start, Quoting.escape(text) + " is not one of MySQL's specifiers", null)
              : null;
      case POSTGRES ->
          text.equalsIgnoreCase("DDTH") && after.regionMatches(true, 0, "H", 0, 1)
              ? new Mistake(
                  start,
                  text + " is the day with a suffix, as in 4TH; write \"T\" in quotes",
                  source.replace(start + 2, start + 3, '"' + text.substring(2, 3) + '"'))
              : afterPercent(text, start);
      case JODA -> afterPercent(text, start);
      case MNEMONIC, GO -> null;
    };
  }

  /** In MySQL these are the day and the month, which they would here give a second time. */
  private @Nullable Mistake inStrftime(Source.Token token, String text) {
    long spareMonths = slots.count(Field.MONTH.bit()) - slots.count(Field.DAY.bit());
    if (text.equals("%D") && spareMonths > 0) {
      return new Mistake(
          token.start(),
          "%D is a whole date; for the day of the month write %d",
          source.replace(token.start(), token.end(), "%d"));
    }
    return text.equals("%c") && spareMonths < 0 && slots.count(Field.CALENDAR_YEARS) > 1
        ? new Mistake(
            token.start(),
            "%c is a whole date and time; for the month write %-m",
            source.replace(token.start(), token.end(), "%-m"))
        : null;
  }

  private @Nullable Mistake afterPercent(String text, int start) {
    return text.matches("[A-Za-z]") && source.pattern().startsWith("%", start - 1)
        ? new Mistake(
            start - 1, "%" + text + " is a directive of strftime; here the % is plain text", null)
        : null;
  }
}
