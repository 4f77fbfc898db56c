package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseException;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiscalCalendarTest {
  private static final String OCTOBER = "calendar=fiscal; fiscal_start_month=10";
  private static final String RETAIL =
      "calendar=4-5-4; fiscal_year_end=saturday nearest january 31; fiscal_year_label=start";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calendar=fiscal; fiscal_start_month=10 | 2023-09-30 | 2023 4 12 53
      calendar=fiscal; fiscal_start_month=10 | 2023-10-01 | 2024 1 1 1
      calendar=fiscal; fiscal_start_month=October | 2024-01-01 | 2024 2 4 14
      calendar=fiscal; fiscal_start_month=4; fiscal_year_label=start | 2024-03-31 | 2023 4 12 53
      calendar=fiscal; fiscal_start_month=1 | 2024-03-31 | 2024 1 3 13
      calendar=fiscal; fiscal_start_month=1; fiscal_year_label=start | 2024-03-31 | 2024 1 3 13
      calendar=4-4-5; fiscal_year_end=last saturday of july | 2021-07-31 | 2021 4 12 53
      calendar=4-4-5; fiscal_year_end=Last Sat of Jul | 2021-08-01 | 2022 1 1 1
      calendar=4-4-5; fiscal_year_end=last saturday of july | 2021-08-29 | 2022 1 2 5
      calendar=5-4-4; fiscal_year_end=last saturday of july | 2021-08-29 | 2022 1 1 5
      calendar=4-5-4; fiscal_year_end=saturday nearest january 31 | 2024-02-03 | 2024 4 12 53
      calendar=4-5-4; fiscal_year_end=saturday nearest january 31; fiscal_year_label=start | 2024-02-03 | 2023 4 12 53
      calendar=4-4-5; fiscal_year_end=sunday nearest the end of december | 2021-01-03 | 2020 4 12 53
      """)
  void yearQuarterPeriodAndWeek(String options, LocalDate date, String parts) {
    assertThat(
            Stream.of(Part.FISCAL_YEAR, Part.FISCAL_QUARTER, Part.FISCAL_PERIOD, Part.FISCAL_WEEK)
                .map(part -> String.valueOf(math(options).part(date, part))))
        .containsExactly(parts.split(" ", -1));
  }

  @Test
  void boundariesAndComparisonFollowTheFiscalCalendar() {
    LocalDate date = LocalDate.of(2023, 6, 7);
    assertThat(math(OCTOBER).startOf(date, Unit.YEAR)).isEqualTo("2022-10-01");
    assertThat(math(OCTOBER).compare(date, value("2022-12-01"), Unit.YEAR)).isZero();
    assertThat(math(RETAIL).startOf(date, Unit.YEAR)).isEqualTo("2023-01-29");
    assertThat(math(RETAIL).endOf(date, Unit.QUARTER)).isEqualTo("2023-07-29");
    assertThat(math(RETAIL).startOf(date, Unit.MONTH)).isEqualTo("2023-05-28");
    assertThat(math(RETAIL).startOf(date, Unit.WEEK)).isEqualTo("2023-06-04");
    assertThat(math(RETAIL + "; week_start=monday").startOf(date, Unit.WEEK))
        .isEqualTo("2023-06-05");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calendar=fiscal; fiscal_start_month=10 | 2023-10-01 | 2024 Q1 01-01 001
      calendar=fiscal; fiscal_start_month=10 | 2024-02-29 | 2024 Q2 05-29 152
      calendar=fiscal; fiscal_start_month=4; fiscal_year_label=start | 2024-03-31 | 2023 Q4 12-31 366
      calendar=4-4-5; fiscal_year_end=last saturday of july | 2021-07-31 | 2021 Q4 12-42 371
      calendar=5-4-4; fiscal_year_end=last saturday of july | 2021-09-04 | 2022 Q1 01-35 035
      """)
  void patternsReadAndPrintFiscalDates(String options, LocalDate date, String text) {
    DateTimePattern pattern = DateTimePattern.compile("%Y Q%q %m-%d %j", Options.parse(options));
    assertThat(pattern.format(date)).isEqualTo(text);
    assertThat(pattern.parseLocalDate(text)).isEqualTo(date);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%Y-%m-%d", "%Y%j", "yyyy-MM-dd", "{YYYY}-{0M}-{0D}"})
  void everyDayComesBackThroughAPattern(String text) {
    for (String options : List.of(OCTOBER, RETAIL)) {
      DateTimePattern pattern = DateTimePattern.compile(text, Options.parse(options));
      DateTimeParser parser = pattern.newParser(Target.LOCAL_DATE);
      for (LocalDate day :
          DateMath.DEFAULT.interval(LocalDate.of(2022, 1, 1), LocalDate.of(2025, 1, 1))) {
        assertThat(parser.parse(pattern.format(day))).as("%s", day).isTrue();
        assertThat(parser.epochSecond()).isEqualTo(day.toEpochDay() * 86_400);
      }
    }
  }

  @Test
  void aPatternKnowsHowLongAPeriodIs() {
    Options retail = Options.parse(RETAIL);
    assertThat(DateTimePattern.compile("%Y Q%q", retail).parseLocalDate("2023 Q2"))
        .isEqualTo("2023-04-30");
    for (String text : List.of("2023-01-29", "2022-12-29")) {
      assertThatThrownBy(() -> DateTimePattern.compile("%F", retail).parseLocalDate(text))
          .isInstanceOfSatisfying(
              ParseException.class,
              refusal -> assertThat(refusal.error().code()).isEqualTo(ErrorCode.INVALID_DATE));
    }
  }

  @Test
  void shiftsAndPlainPartsStayGregorian() {
    LocalDate date = LocalDate.of(2023, 6, 7);
    assertThat(math(RETAIL).shift(date, Shift.parse("months=1"))).isEqualTo("2023-07-07");
    assertThat(math(OCTOBER).part(date, Part.QUARTER)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calendar=fiscal | needs fiscal_start_month
      calendar=fiscal; fiscal_start_month=13 | fiscal_start_month
      calendar=4-4-5 | needs fiscal_year_end
      calendar=4-4-5; fiscal_year_end=july | "last saturday of july"
      calendar=4-4-5; fiscal_year_end=last day of july | "last saturday of july"
      calendar=4-4-5; fiscal_year_end=saturday nearest june 31 | end of a month
      calendar=4-4-5; fiscal_year_end=saturday nearest june 15 | end of a month
      calendar=4-4-5; fiscal_year_end=last friday of may; fiscal_start_month=6 | fiscal_start_month goes with calendar=fiscal
      calendar=fiscal; fiscal_start_month=6; fiscal_year_end=last friday of may | fiscal_year_end goes with calendar=4-4-5
      calendar=fiscal; fiscal_start_month=6; fiscal_year_label=middle | fiscal_year_label
      fiscal_start_month=4 | fiscal_start_month goes with calendar=fiscal
      """)
  void optionsThatDoNotFitAreRefused(String options, String message) {
    assertThatThrownBy(() -> math(options))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(message);
  }
}
