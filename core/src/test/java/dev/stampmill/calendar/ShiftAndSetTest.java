package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.PatternException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftAndSetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2016-02-29 | days=3 | 2016-03-03 |
      2016-02-29T12:30:30.120Z | hours=2; minutes=13 | 2016-02-29T14:43:30.120Z |
      2016-02-29T12:30 | duration=PT5M | 2016-02-29T12:35 |
      2016-02-29T12:30 | duration=-PT5M | 2016-02-29T12:25 |
      2016-03-13T01:00-06:00[America/Chicago] | hours=1 | 2016-03-13T03:00-05:00[America/Chicago] |
      2016-03-13T01:00-06:00[America/Chicago] | hours=2 | 2016-03-13T04:00-05:00[America/Chicago] |
      2016-02-29 | years=-1 | 2015-02-28 |
      2016-01-15 | months=1 | 2016-02-15 |
      2016-01-31 | months=1 | 2016-02-29 |
      2016-01-31 | months=2 | 2016-03-31 |
      2016-02-29 | months=1 | 2016-03-29 |
      # Large units first, then elapsed time
      2023-01-30 | days=2; months=1 | 2023-03-02 |
      2023-01-31 | quarters=1; weeks=-1 | 2023-04-23 |
      2023-03-11T12:00-05:00[NY] | days=1 | 2023-03-12T12:00-04:00[NY] |
      2023-03-11T12:00-05:00[NY] | hours=24 | 2023-03-12T13:00-04:00[NY] |
      2023-03-11T17:00:00Z | days=1 | 2023-03-12T16:00:00Z | zone=America/New_York
      2023-03-11T02:30 | days=1 | 2023-03-12T02:30 | zone=America/New_York; dst_gap=error
      2023-06-07T00:00 | milliseconds=5; microseconds=6; nanoseconds=7 | 2023-06-07T00:00:00.005006007 |
      23:30 | hours=1 | 00:30 |
      # Gaps and overlaps
      2023-03-11T02:30-05:00[NY] | days=1 | 2023-03-12T03:30-04:00[NY] |
      2023-03-11T02:30-05:00[NY] | days=1 | 2023-03-12T01:30-05:00[NY] | dst_gap=backward
      2023-03-11T02:30-05:00[NY] | days=1; minutes=10 | 2023-03-12T03:40-04:00[NY] |
      2023-11-04T01:30-04:00[NY] | days=1; minutes=10 | 2023-11-05T01:40-04:00[NY] |
      2023-11-06T01:30-05:00[NY] | days=-1 | 2023-11-05T01:30-04:00[NY] |
      2023-11-04T01:30-04:00[NY] | days=1 | 2023-11-05T01:30-05:00[NY] | dst_overlap=later
      2023-11-05T01:30-05:00[NY] | days=0; minutes=1 | 2023-11-05T01:31-05:00[NY] | dst_overlap=error
      # Timex bug: years roll February 29 forward
      2024-02-29 | years=1 | 2025-02-28 |
      2024-02-29 | months=12 | 2025-02-28 |
      2024-02-29 | years=1; months=1 | 2025-03-28 |
      # Timex bug: a date moves two days back for 25 hours
      2023-06-07 | hours=23 | 2023-06-07 |
      2023-06-07 | hours=-23 | 2023-06-07 |
      2023-06-07 | hours=25 | 2023-06-08 |
      2023-06-07 | hours=-25 | 2023-06-06 |
      # Ramadan 1444 has 29 days
      2023-03-23 | months=1 | 2023-04-21 | calendar=hijrah
      """)
  void shift(String value, String amounts, String shifted, String options) {
    assertThat(math(options).shift(value(value), Shift.parse(amounts))).isEqualTo(value(shifted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2023-03-11T02:30-05:00[NY] | days=1 | dst_gap=error | dst_gap
      2023-11-04T01:30-04:00[NY] | days=1 | dst_overlap=error | dst_overlap
      0000-01-01 | days=-1 | | outside the years 0 to 9999
      0001-01-01 | years=-2; months=1 | | outside the years 0 to 9999
      9999-12-31T23:00 | hours=1 | | outside the years 0 to 9999
      2023-06-07 | years=9223372036854775807 | | outside the years 0 to 9999
      2023-06-07T00:00:00Z | seconds=9223372036854775807 | | outside the years 0 to 9999
      12:00 | days=1 | | has no date
      """)
  void shiftIsRefused(String value, String amounts, String options, String message) {
    assertThatThrownBy(() -> math(options).shift(value(value), Shift.parse(amounts)))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      day=1 | Unknown amount "day": expected one of years, quarters, months
      days=1.5 | Bad value "1.5" for days: expected a whole number
      days=1; DAYS=2 | days is given twice
      1 day | expected text such as "months=1; days=-2"
      ' ; ' | expected text such as
      duration=5 | expected a duration such as PT5M
      weeks=9223372036854775807 | too large
      """)
  void badAmountsAreRefused(String amounts, String message) {
    assertThatThrownBy(() -> Shift.parse(amounts))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(message);
  }

  @Test
  void amountsComeFromTextUnitsOrJavaTime() {
    Shift shift = Shift.of(Period.of(1, 2, -3)).and(-90, Unit.SECOND);
    assertThat(shift).hasToString("years=1; months=2; days=-3; duration=-PT1M30S");
    assertThat(Shift.parse(shift.toString())).isEqualTo(shift);
    assertThat(Shift.of(Duration.ofDays(2))).isEqualTo(Shift.parse("hours=48"));
    assertThat(shift.times(-1)).isEqualTo(new Shift(-1, -2, 3, Duration.ofSeconds(90)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2015-02-28 | month=2; day=30 | 2015-02-28 |
      2016-02-29T23:30 | hour=30 | 2016-02-29T23:30 |
      2015-01-01T00:00 | datetime=2020-05-06T07:08:09; date=2021-01-02 | 2021-01-02T07:08:09 |
      2015-01-01 | hour=5; time=06:07; zone=Asia/Tokyo | 2015-01-01 |
      2015-01-01 | day_of_year=180 | 2015-06-29 |
      2015-01-01T00:00Z[Etc/UTC] | day_of_year=180 | 2015-06-29T00:00Z[Etc/UTC] |
      2015-06-26T12:00Z[Etc/UTC] | day_of_year=180 | 2015-06-29T12:00Z[Etc/UTC] |
      # Clamped, in the order given
      2020-01-01 | year=2023; month=14; day=45 | 2023-12-31 |
      2020-05-05 | year=-4; month=0; day=-1 | 0000-01-01 |
      10:00 | hour=24; minute=60; second=60; millisecond=1000; month=3 | 23:59:59.999 |
      2023-02-10 | day=31; month=3 | 2023-03-28 |
      2023-02-10 | month=3; day=31 | 2023-03-31 |
      2023-02-10 | day_of_year=366 | 2023-12-31 |
      # Timex bug: the day is not clamped again
      2023-01-31 | month=2 | 2023-02-28 |
      2024-02-29 | year=2023 | 2023-02-28 |
      # Timex bug: the offset is not looked up again
      2023-01-15T12:00-05:00[NY] | month=7 | 2023-07-15T12:00-04:00[NY] |
      # Zones
      2023-01-15T12:00-05:00[NY] | zone=Europe/Paris | 2023-01-15T12:00+01:00[Europe/Paris] |
      2023-01-15T12:00:00Z | zone=Europe/Paris | 2023-01-15T11:00:00Z |
      2023-03-12T12:00-04:00[NY] | hour=2 | 2023-03-12T03:00-04:00[NY] |
      2023-03-12T12:00-04:00[NY] | hour=2; day=13 | 2023-03-13T02:00-04:00[NY] | dst_gap=error
      2023-11-05T12:00-05:00[NY] | hour=1 | 2023-11-05T01:00-05:00[NY] | dst_overlap=later
      2023-11-05T01:30-05:00[NY] | second=0 | 2023-11-05T01:30-05:00[NY] |
      """)
  void set(String value, String fields, String changed, String options) {
    assertThat(math(options).set(value(value), FieldValues.parse(fields)))
        .isEqualTo(value(changed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      microsecond=1000000 | A microsecond is 0 to 999999, not 1000000
      months=2 | Unknown field "months"
      date=2021-02-30 | expected a date such as
      zone=Mars/Olympus | Mars/Olympus
      """)
  void badFieldsAreRefused(String fields, String message) {
    assertThatThrownBy(() -> FieldValues.parse(fields))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(message);
  }

  @Test
  void normalizeClamps() {
    assertThat(DateMath.normalize(ChronoField.HOUR_OF_DAY, 26)).isEqualTo(23);
    assertThat(DateMath.normalize(ChronoField.YEAR, -1)).isZero();
    assertThat(DateMath.normalize(2023, 14, 45)).isEqualTo("2023-12-31");
    assertThat(DateMath.normalize(2023, 2, 31)).isEqualTo("2023-02-28");
  }
}
