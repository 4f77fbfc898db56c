package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseException;
import dev.stampmill.PatternException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.Temporal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in Timex's and Datix's documentation that read or print text. */
class TimexTextExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2016-02-29 | {YYYY}-{0M}-{D} | 2016-02-29
      2016-02-29T22:25Z[Etc/UTC] | {ISO:Extended} | 2016-02-29T22:25:00+00:00
      2016-02-29T12:30:30.120Z[Etc/UTC] | {ISO:Extended} | 2016-02-29T12:30:30.120+00:00
      2016-02-29T12:30:30.120Z[Etc/UTC] | %FT%T%:z | 2016-02-29T12:30:30+00:00
      2016-02-29T22:25-06:00[America/Chicago] | %FT%T%:z | 2016-02-29T22:25:00-06:00
      2015-04-12T00:00-05:00[America/Chicago] | {Zname} {Zabbr} | America/Chicago CDT
      2015-04-12T00:00Z[Etc/UTC] | {Zname} | Etc/UTC
      2015-04-12T00:00+02:00[Etc/GMT-2] | {Zname} {Z} | Etc/GMT-2 +0200
      2024-01-01 | %A %a %B %b | Monday Mon January Jan
      """)
  void format(String value, String pattern, String text) {
    assertThat(DateTimePattern.compile(pattern).format(value(value))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2016-02-29 | {YYYY}-{0M}-{D} | 2016-02-29T00:00:00Z
      2016-02-29T22:25:00-06:00 | {ISO:Extended} | 2016-03-01T04:25:00Z
      2016-02-29T22:25:00-06:00 | %FT%T%:z | 2016-03-01T04:25:00Z
      2016-02-29T12:30:30+00:00 | {ISO:Extended} | 2016-02-29T12:30:30Z
      2021/01/10 12:14:24 | %Y/%m/%d %H:%M:%S | 2021-01-10T12:14:24Z
      2018/06/27 11:23:55 UTC+0000 | %Y/%m/%d %H:%M:%S %Z%z | 2018-06-27T11:23:55Z
      2018/06/27 11:23:55 CEST+0200 | %Y/%m/%d %H:%M:%S %Z%z | 2018-06-27T09:23:55Z
      """)
  void parse(String text, String pattern, Instant instant) {
    assertThat(DateTimePattern.compile(pattern).parseInstant(text)).isEqualTo(instant);
  }

  @Test
  void datixFields() {
    assertThat(DateTimePattern.compile("%Y/%m/%d").parseFields("2021/01/10"))
        .extracting("year", "month", "day", "hour")
        .containsExactly(2021, 1, 10, null);
    assertThat(DateTimePattern.compile("%y/%m/%d").parseFields("21/01/10"))
        .extracting("yearTwoDigit", "month", "day", "year")
        .containsExactly(21, 1, 10, null);
    assertThat(DateTimePattern.compile("%H/%M/%S").parseFields("13/14/15"))
        .extracting("hour", "minute", "second")
        .containsExactly(13, 14, 15);
    assertThat(DateTimePattern.compile("%-I %p").parseFields("1 PM").amPm())
        .isEqualToIgnoringCase("pm");
    assertThat(DateTimePattern.compile("%A").parseFields("Tuesday").dayOfWeek()).isEqualTo(2);
    assertThat(DateTimePattern.compile("%a").parseFields("Tue").dayOfWeek()).isEqualTo(2);
  }

  @Test
  void datixPivotYear() {
    DateTimePattern pattern = DateTimePattern.compile("%y", Options.parse("pivot_year=65"));
    assertThat(pattern.parseLocalDate("64")).hasYear(2064);
    assertThat(pattern.parseLocalDate("65")).hasYear(1965);
  }

  @Test
  void patternsAreCheckedWhenCompiled() {
    assertThat(DateTimePattern.compile("{YYYY}-{M}-{D}").format(LocalDate.EPOCH))
        .isEqualTo("1970-1-1");
    assertThatThrownBy(() -> DateTimePattern.compile("{YYYY}-{M}-{V}"))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("{V}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Monday", "monday", "Mon", "mon"})
  void weekdayNames(String name) {
    assertThat(DateMath.DEFAULT.dayOfWeek(name)).isEqualTo(DayOfWeek.MONDAY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"January", "january", "Jan", "jan"})
  void monthNames(String name) {
    assertThat(DateMath.DEFAULT.month(name)).isEqualTo(Month.JANUARY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calendar=fiscal; fiscal_start_month=10",
        "calendar=4-4-5; fiscal_year_end=last saturday of july",
        "syntax=java",
        "max_future=PT1H"
      })
  void otherOptionsLeaveNamesAlone(String options) {
    assertThat(math(options).month("October")).isEqualTo(Month.OCTOBER);
    assertThat(math(options).dayOfWeek("Friday")).isEqualTo(DayOfWeek.FRIDAY);
  }

  @Test
  void aNameThatTwoDaysShareIsAmbiguous() {
    assertThatThrownBy(() -> math("abbreviated_day_of_week_names=M,T,W,T,F,S,S").dayOfWeek("T"))
        .isInstanceOfSatisfying(
            ParseException.class,
            refusal -> assertThat(refusal.error().code()).isEqualTo(ErrorCode.AMBIGUOUS));
  }

  @Test
  void namesFollowTheOptions() {
    assertThat(DateMath.DEFAULT.dayOfWeek("sunday").getValue()).isEqualTo(7);
    assertThat(math("locale=fr").month("août")).isEqualTo(Month.AUGUST);
    assertThat(math("abbreviated_day_of_week_names=Mo,Di,Mi,Do,Fr,Sa,So").dayOfWeek("Di"))
        .isEqualTo(DayOfWeek.TUESDAY);
    assertThatThrownBy(() -> DateMath.DEFAULT.month("Smarch")).isInstanceOf(ParseException.class);
  }

  @Test
  void anIntervalPrintsWithoutTheFormatterThatTimexNeeds() {
    Interval<Temporal> interval =
        DateMath.DEFAULT.interval(value("2023-06-01"), value("2023-06-04"));
    assertThat(interval).hasToString("[2023-06-01, 2023-06-04)");
    assertThat(interval.format(DateTimePattern.compile("%b %-d"))).isEqualTo("[Jun 1, Jun 4)");
  }
}
