package dev.stampmill.internal.chronology;

import dev.stampmill.PatternException;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import java.time.LocalDate;
import java.time.Month;
import org.jspecify.annotations.Nullable;

/**
 * The calendars {@code fiscal}, {@code 4-4-5}, {@code 4-5-4} and {@code 5-4-4}. A year is named for
 * the Gregorian year in which it ends, or under {@code fiscal_year_label=start} starts.
 */
public final class FiscalCalendars {
  private static final String MONTHLY = "fiscal";
  private static final String WEEKLY = "4-4-5, 4-5-4 or 5-4-4";

  private FiscalCalendars() {}

  /**
   * The fiscal calendar, or null under any other. A fiscal option that would have no effect is
   * refused, as a missing or bad one is.
   */
  public static @Nullable CalendarSystem ifChosen(Settings settings) {
    String name = settings.calendar();
    boolean monthly = name.equals(MONTHLY);
    boolean weekly = Character.isDigit(name.charAt(0));
    allowOnlyIf(monthly, settings, OptionKey.FISCAL_START_MONTH, MONTHLY);
    allowOnlyIf(weekly, settings, OptionKey.FISCAL_YEAR_END, WEEKLY);
    allowOnlyIf(monthly || weekly, settings, OptionKey.FISCAL_YEAR_LABEL, MONTHLY + ", " + WEEKLY);
    return monthly ? ofMonths(settings) : weekly ? ofWeeks(settings) : null;
  }

  private static CalendarSystem ofMonths(Settings settings) {
    Month first = settings.fiscalStartMonth();
    if (first == null) {
      throw new PatternException("calendar=fiscal needs fiscal_start_month, such as 10 or october");
    }
    int lead = yearsNamedAhead(settings, first.minus(1));
    return new CyclicCalendar(
        (year, month) -> LocalDate.of(year - lead, first, 1).plusMonths(month - 1L).toEpochDay());
  }

  private static CalendarSystem ofWeeks(Settings settings) {
    String name = settings.calendar();
    String rule = settings.text(OptionKey.FISCAL_YEAR_END);
    if (rule == null) {
      throw new PatternException(
          "calendar=" + name + " needs fiscal_year_end, such as " + FiscalYearEnd.EXAMPLES);
    }
    FiscalYearEnd end = FiscalYearEnd.parse(rule);
    int lead = yearsNamedAhead(settings, end.month());
    int firstMonthWeeks = name.charAt(0) - '0';
    int secondMonthWeeks = name.charAt(2) - '0';
    int[] weeksIntoQuarter = {0, firstMonthWeeks, firstMonthWeeks + secondMonthWeeks};
    // Only starts are placed, so a 53rd week falls to the last month.
    return new CyclicCalendar(
        (year, month) -> {
          int weeks = (month - 1) / 3 * 13 + weeksIntoQuarter[(month - 1) % 3];
          int previousEnd = year - lead - (end.month() == Month.DECEMBER ? 1 : 0);
          return end.in(previousEnd).plusWeeks(weeks).toEpochDay() + 1;
        });
  }

  /** 1 if a year's name is that of the Gregorian year after its first month, else 0. */
  private static int yearsNamedAhead(Settings settings, Month lastMonth) {
    boolean namedForStart = "start".equals(settings.text(OptionKey.FISCAL_YEAR_LABEL));
    return namedForStart || lastMonth == Month.DECEMBER ? 0 : 1;
  }

  private static void allowOnlyIf(
      boolean allowed, Settings settings, OptionKey key, String calendars) {
    if (!allowed && settings.has(key)) {
      throw new PatternException(
          "%s goes with calendar=%s, not calendar=%s"
              .formatted(key.key(), calendars, settings.calendar()));
    }
  }
}
