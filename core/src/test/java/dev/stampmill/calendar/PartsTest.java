package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
  private static final DateMath MATH = DateMath.DEFAULT;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2016-02-29 | century | 21 |
      2016-02-29T12:30:30Z | century | 21 |
      2015-06-26 | day_of_year | 177 |
      1970-01-01 | days_in_month | 31 |
      2015-11-30 | days_to_start_of_week | 0 |
      2015-11-30 | days_to_start_of_week | 1 | week_start=sunday
      2015-11-30 | days_to_end_of_week | 6 |
      2015-11-30 | days_to_end_of_week | 5 | week_start=sunday
      1970-01-01 | is_leap | 0 |
      2012-01-01 | is_leap | 1 |
      1970-01-01 | iso_year | 1970 |
      1970-01-01 | iso_week | 1 |
      1970-01-01 | weekday | 4 |
      2015-04-01 | quarter | 2 |
      2016-03-05 | week_of_month | 1 |
      2016-03-14T00:00 | week_of_month | 3 |
      2016-03-30 | week_of_month | 5 |
      1970-01-01 | gregorian_seconds | 62167219200 |
      # Edges
      2023-10-01 | week_of_month | 1 |
      2023-10-02 | week_of_month | 2 |
      2023-10-30 | week_of_month | 6 |
      2023-10-02 | week_of_month | 1 | week_start=sunday
      2021-01-04 | week_of_month | 2 |
      2021-01-03 | iso_year | 2020 |
      2000-12-31 | century | 20 |
      2001-01-01 | century | 21 |
      0000-01-01 | century | 0 |
      2023-06-07T18:00:00Z | gregorian_seconds | 63853380000 |
      2023-06-07T14:00-04:00[NY] | gregorian_seconds | 63853380000 |
      0000-01-01T00:00:01.0000029 | gregorian_microseconds | 1000002 |
      2023-06-07T18:00:00Z | day | 8 | zone=Asia/Tokyo
      2023-04-01 | year | 1444 | calendar=hijrah
      2023-04-01 | month | 9 | calendar=hijrah
      2023-04-01 | days_in_month | 29 | calendar=hijrah
      2019-05-01 | day_of_year | 121 | calendar=japanese
      # Timex bug: centuries below year 0 are not rounded up
      -0001-01-01 | century | 0 |
      -0150-01-01 | century | -1 |
      # Timex bug: a date with a time comes back unconverted
      2023-06-07 | julian_day | 2460103 |
      2023-06-07T18:00 | julian_day | 2460103 |
      """)
  void part(String value, String part, long number, String options) {
    assertThat(math(options).part(value(value), Part.parse(part))).isEqualTo(number);
  }

  @Test
  void aJulianDateCountsFromNoon() {
    assertThat(MATH.julianDate(value("2023-06-07T18:00"))).isEqualTo(2460103.25);
  }

  @Test
  void weeksAndTripletsAgreeWithJavaTimeOnEveryDay() {
    for (LocalDate day : MATH.interval(LocalDate.of(1990, 1, 1), LocalDate.of(2041, 1, 1))) {
      assertThat(MATH.part(day, Part.WEEK_OF_MONTH))
          .isEqualTo(day.get(WeekFields.of(DayOfWeek.MONDAY, 1).weekOfMonth()));
      assertThat(
              DateMath.dateOfIsoWeek(
                  (int) MATH.part(day, Part.ISO_YEAR),
                  (int) MATH.part(day, Part.ISO_WEEK),
                  (int) MATH.part(day, Part.WEEKDAY)))
          .isEqualTo(day);
    }
  }

  @Test
  void aTripletMustExist() {
    assertThat(DateMath.dateOfIsoWeek(2014, 5, 2)).isEqualTo("2014-01-28");
    assertThatThrownBy(() -> DateMath.dateOfIsoWeek(2014, 53, 1))
        .hasMessage("2014 has the ISO weeks 1 to 52, not 53");
  }

  @Test
  void countsSinceTheEpochOrYearZeroGoBack() {
    assertThat(MATH.shift(Instant.EPOCH, Shift.of(13, Unit.SECOND)))
        .isEqualTo("1970-01-01T00:00:13Z");
    assertThat(MATH.shift(DateMath.YEAR_ZERO, Shift.of(13, Unit.DAY)))
        .isEqualTo("0000-01-14T00:00:00Z");
    Instant instant = Instant.parse("2023-06-07T18:00:00.000001Z");
    long count = MATH.part(instant, Part.GREGORIAN_MICROSECONDS);
    assertThat(MATH.shift(DateMath.YEAR_ZERO, Shift.of(count, Unit.MICROSECOND)))
        .isEqualTo(instant);
  }
}
