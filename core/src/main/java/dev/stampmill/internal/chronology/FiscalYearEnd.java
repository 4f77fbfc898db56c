package dev.stampmill.internal.chronology;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.support.Quoting;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The last day of a year of whole weeks: a weekday at the end of a month.
 *
 * @param nearest whether it is the one nearest the month's last day, or else the month's last one
 */
record FiscalYearEnd(DayOfWeek weekday, Month month, boolean nearest) {
  static final String EXAMPLES = "\"last saturday of july\" or \"saturday nearest january 31\"";

  private static final Pattern LAST = Pattern.compile("last ([a-z]+) (?:of|in) ([a-z]+)");
  private static final Pattern NEAREST =
      Pattern.compile(
          "([a-z]+) (?:nearest|closest) (?:to )?(?:(?:the )?end of ([a-z]+)|([a-z]+) ([0-9]{1,2}))");

  static FiscalYearEnd parse(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    Matcher last = LAST.matcher(words);
    if (last.matches()) {
      return of(text, last.group(1), last.group(2), false);
    }
    Matcher nearest = NEAREST.matcher(words);
    if (!nearest.matches()) {
      throw refusal(text, "a rule such as " + EXAMPLES);
    }
    if (nearest.group(2) != null) {
      return of(text, nearest.group(1), nearest.group(2), true);
    }
    FiscalYearEnd end = of(text, nearest.group(1), nearest.group(3), true);
    int day = Integer.parseInt(nearest.group(4));
    // February 28 is not the month's end in every year, and either reading would be a guess.
    if (day != end.month.maxLength()) {
      throw refusal(
          text, "the end of a month, as in \"nearest january 31\" or \"nearest end of february\"");
    }
    return end;
  }

  /** The last day of the fiscal year that ends with this Gregorian year's month. */
  LocalDate in(int year) {
    LocalDate latest = YearMonth.of(year, month).atEndOfMonth().plusDays(nearest ? 3 : 0);
    return latest.with(TemporalAdjusters.previousOrSame(weekday));
  }

  private static FiscalYearEnd of(String text, String weekday, String month, boolean nearest) {
    try {
      // The names are spelt as in the two options that take one.
      Settings names =
          Settings.of(
              Options.NONE
                  .with(OptionKey.WEEK_START.key(), weekday)
                  .with(OptionKey.FISCAL_START_MONTH.key(), month));
      return new FiscalYearEnd(
          names.weekStart(), Objects.requireNonNull(names.fiscalStartMonth()), nearest);
    } catch (PatternException unknownName) {
      throw refusal(text, "a weekday and a month in English, as in " + EXAMPLES);
    }
  }

  private static PatternException refusal(String text, String expected) {
    return new PatternException(
        "Option fiscal_year_end cannot be " + Quoting.quote(text) + ": expected " + expected);
  }
}
