package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiffAndCompareTest {
  private static final DateMath MATH = DateMath.DEFAULT;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2015-02-28 | 2015-01-28 | months | 1 |
      1970-01-15T00:00:00Z | 1970-01-01 | days | 14 |
      1999-01-02T12:13:14Z | 1970-01-01 | seconds | 915279194 |
      1970-01-01T00:00:00Z | 0000-01-01T00:00:00Z | seconds | 62167219200 |
      2016-02-19T21:57:33Z | 1970-01-01T00:00:00Z | days | 16850 |
      2023-05-14 | 2023-02-15 | months | 2 |
      2025-02-28 | 2024-02-29 | years | 1 |
      # An anniversary is reached as a shift reaches it, with the time of day
      2028-02-28 | 2024-02-29 | years | 3 |
      2028-02-29 | 2024-02-29 | years | 4 |
      2023-04-10T01:00 | 2023-03-10T23:00 | months | 0 |
      2023-06-09T22:00-04:00[NY] | 2023-05-10T08:00-04:00[NY] | months | 0 |
      2023-04-30 | 2023-01-31 | quarters | 1 |
      2023-06-20 | 2023-06-07 | weeks | 1 |
      # Days are wall-clock days, in the earlier value's zone
      2023-03-12T12:00-04:00[NY] | 2023-03-11T12:00-05:00[NY] | hours | 23 |
      2023-03-12T12:00-04:00[NY] | 2023-03-11T12:00-05:00[NY] | days | 1 |
      2023-03-12T16:00Z[UTC] | 2023-03-11T12:00-05:00[NY] | days | 1 |
      2023-03-12T16:00:00Z | 2023-03-11T17:00:00Z | days | 0 |
      2023-03-12T16:00:00Z | 2023-03-11T17:00:00Z | days | 1 | zone=America/New_York
      2023-03-12T12:00-04:00[NY] | 2023-03-11T02:30-05:00[NY] | days | 1 | dst_gap=error
      2011-12-31T12:00+14:00[Pacific/Apia] | 2011-12-29T12:00-10:00[Pacific/Apia] | days | 2 |
      # Elapsed units are cut toward zero
      2023-06-07T00:00:01.9 | 2023-06-07T00:00 | seconds | 1 |
      2023-06-07T00:00:01.0005 | 2023-06-07T00:00:00.9 | milliseconds | 100 |
      2023-06-07T00:00:01 | 2023-06-07T00:00:00.9 | microseconds | 100000 |
      12:30 | 10:00 | minutes | 150 |
      2023-06-07T00:00:00Z | 2023-06-07 | hours | 9 | zone=Asia/Tokyo
      # Timex bug: a date cuts the other value to its date
      2023-06-07T18:00 | 2023-06-07 | hours | 18 |
      # Timex bug: months are not antisymmetric, and contradict years
      2023-02-28 | 2023-01-31 | months | 1 |
      2015-02-28 | 2015-01-31 | months | 1 |
      2025-02-28 | 2024-02-29 | months | 12 |
      # Timex bug: a date minus itself is -1 calendar weeks
      2023-06-07 | 2023-06-07 | calendar_weeks | 0 |
      2023-06-08 | 2023-06-07 | calendar_weeks | 0 |
      2023-06-05 | 2023-06-04 | calendar_weeks | 1 |
      2023-06-05 | 2023-06-04 | calendar_weeks | 0 | week_start=sunday
      2023-06-21 | 2023-06-07 | calendar_weeks | 2 |
      """)
  void diffInBothDirections(String a, String b, String unit, long diff, String options) {
    assertThat(math(options).diff(value(a), value(b), Unit.parse(unit))).isEqualTo(diff);
    assertThat(math(options).diff(value(b), value(a), Unit.parse(unit))).isEqualTo(-diff);
  }

  @Test
  void elapsedTimeKeepsTheFractionThatTimexDrops() {
    assertThat(MATH.elapsed(value("2023-06-07T00:00:01.9"), value("2023-06-07")))
        .isEqualTo(Duration.ofMillis(1900));
    assertThat(MATH.elapsed(value("2023-06-07"), value("2023-06-07T00:00:01.9Z")))
        .isEqualTo(Duration.ofMillis(-1900));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2015-03-04 | 2014-03-04 | years | 1
      2014-03-04 | 2014-03-04 | microseconds | 0
      2014-03-01 | 2014-03-01 | seconds | 0
      2014-03-01 | 2014-03-01T00:00Z[Etc/UTC] | seconds | 0
      2016-03-01 | 2016-02-29 | microseconds | 1
      # The starts of the unit, not the distance
      2023-06-08T00:10 | 2023-06-07T23:50 | days | 1
      2024-01-05 | 2023-12-20 | years | 1
      2023-06-07T23:50 | 2023-06-07T00:10 | days | 0
      2023-11-05T01:10-05:00[NY] | 2023-11-05T01:50-04:00[NY] | hours | 1
      10:59 | 10:00 | hours | 0
      # A shared zone counts; two zones meet in the option's
      2023-06-07T22:00-04:00[NY] | 2023-06-07T08:00-04:00[NY] | days | 0
      2023-06-07T22:00-04:00[NY] | 2023-06-08T11:00+09:00[Asia/Tokyo] | days | 0
      # Timex bug: two days of one week are never equal
      2023-06-08 | 2023-06-07 | calendar_weeks | 0
      2023-06-05 | 2023-06-04 | calendar_weeks | 1
      """)
  void compareInBothDirections(String a, String b, String unit, int order) {
    assertThat(MATH.compare(value(a), value(b), Unit.parse(unit))).isEqualTo(order);
    assertThat(MATH.compare(value(b), value(a), Unit.parse(unit))).isEqualTo(-order);
  }

  @ParameterizedTest
  @EnumSource(Unit.class)
  void everyValueLiesBetweenTheDistantPastAndFuture(Unit unit) {
    Temporal value = value("2023-06-07T12:00-04:00[NY]");
    for (Temporal past :
        List.<Temporal>of(Instant.MIN, LocalDate.MIN, Instant.EPOCH, DateMath.YEAR_ZERO)) {
      assertThat(MATH.compare(value, past, unit)).isEqualTo(1);
    }
    for (Temporal future : List.<Temporal>of(Instant.MAX, LocalDate.MAX, LocalDateTime.MAX)) {
      assertThat(MATH.compare(value, future, unit)).isEqualTo(-1);
    }
    assertThat(MATH.compare(Instant.MAX, Instant.MAX, unit)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "OPEN, false, false",
    "CLOSED, true, true",
    "CLOSED_OPEN, true, false",
    "OPEN_CLOSED, false, true"
  })
  void betweenHoldsItsClosedEnds(Bounds bounds, boolean holdsStart, boolean holdsEnd) {
    Temporal start = value("2023-06-01");
    Temporal end = value("2023-06-04T00:00:00Z");
    assertThat(MATH.isBetween(value("2023-06-01T00:00"), start, end, bounds)).isEqualTo(holdsStart);
    assertThat(MATH.isBetween(value("2023-06-04"), start, end, bounds)).isEqualTo(holdsEnd);
    assertThat(MATH.isBetween(value("2023-06-02"), start, end, bounds)).isTrue();
    assertThat(MATH.isBetween(value("2023-06-05"), start, end, bounds)).isFalse();
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThatThrownBy(() -> MATH.compare(LocalTime.NOON, LocalDate.EPOCH))
        .hasMessageContaining("only one of them has a date");
    assertThatThrownBy(() -> MATH.diff(Instant.EPOCH, DateMath.YEAR_ZERO, Unit.NANOSECOND))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContaining("too many nanoseconds");
    assertThatThrownBy(() -> MATH.diff(Instant.MAX, Instant.EPOCH, Unit.DAY))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContaining("only be compared");
  }
}
