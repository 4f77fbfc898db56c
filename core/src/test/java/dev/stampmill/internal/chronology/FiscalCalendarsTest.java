package dev.stampmill.internal.chronology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.internal.options.Settings;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.threeten.extra.chrono.AccountingChronology;
import org.threeten.extra.chrono.AccountingChronologyBuilder;
import org.threeten.extra.chrono.AccountingYearDivision;

class FiscalCalendarsTest {
  /** Both sides of year 0, today, and both sides of a turn of the 400-year cycle. */
  private static final int[] YEARS =
      IntStream.concat(IntStream.rangeClosed(-2, 2), IntStream.rangeClosed(1995, 2405)).toArray();

  @ParameterizedTest
  @CsvSource({"4-4-5, false", "4-5-4, true", "5-4-4, false"})
  void everyYearEndAgreesWithThreeTenExtra(String weeks, boolean namedForStart) {
    for (Month month : Month.values()) {
      for (DayOfWeek weekday : DayOfWeek.values()) {
        AccountingChronologyBuilder oracle =
            new AccountingChronologyBuilder()
                .endsOn(weekday)
                .leapWeekInMonth(12)
                .withDivision(
                    AccountingYearDivision.valueOf(
                        "QUARTERS_OF_PATTERN_" + weeks.replace('-', '_') + "_WEEKS"));
        Options options =
            Options.NONE
                .with("calendar", weeks)
                .with("fiscal_year_label", namedForStart ? "start" : "end");
        int yearsBehind = namedForStart && month != Month.DECEMBER ? 1 : 0;
        assertSame(
            options.with("fiscal_year_end", "last " + weekday + " of " + month),
            oracle.inLastWeekOf(month).toChronology(),
            yearsBehind);
        assertSame(
            options.with(
                "fiscal_year_end", weekday + " nearest " + month + " " + month.maxLength()),
            oracle.nearestEndOf(month).toChronology(),
            yearsBehind);
      }
    }
  }

  private static void assertSame(Options options, AccountingChronology oracle, int yearsBehind) {
    CalendarSystem calendar = FiscalCalendars.ifChosen(Settings.of(options));
    long[] expected = new long[YEARS.length * 14];
    long[] actual = new long[expected.length];
    int next = 0;
    for (int year : YEARS) {
      for (int month = 1; month <= 12; month++) {
        expected[next] = oracle.date(year + yearsBehind, month, 1).toEpochDay();
        actual[next++] = calendar.startOfMonth(year, month);
      }
      long firstDay = calendar.startOfMonth(year, 1);
      expected[next] = year;
      actual[next++] = calendar.yearOf(firstDay);
      expected[next] = year - 1L;
      actual[next++] = calendar.yearOf(firstDay - 1);
    }
    assertThat(actual).as(options.toString()).isEqualTo(expected);
  }
}
