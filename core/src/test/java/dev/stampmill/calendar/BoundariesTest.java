package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.PatternException;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundariesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2015-01-01T13:14:15Z[Etc/UTC] | day | 2015-01-01T00:00Z[Etc/UTC] |
      2015-01-01 | day | 2015-01-01 |
      2015-06-15T12:30+02:00[Europe/Paris] | month | 2015-06-01T00:00+02:00[Europe/Paris] |
      2015-06-15T12:30-05:00[America/Chicago] | quarter | 2015-04-01T00:00-05:00[America/Chicago] |
      2015-11-30T13:30:30 | week | 2015-11-30T00:00 |
      2015-11-30 | week | 2015-11-29 | week_start=sunday
      2015-06-15T00:00 | year | 2015-01-01T00:00 |
      2015-06-15 | year | 2015-01-01 |
      # Midnight is skipped, or comes twice
      2018-11-04T12:00-02:00[America/Sao_Paulo] | day | 2018-11-04T01:00-02:00[America/Sao_Paulo] | dst_gap=error
      2018-11-04T12:00:00Z | day | 2018-11-04T03:00:00Z | zone=America/Sao_Paulo; dst_gap=backward
      2023-11-05T12:00-05:00[America/Havana] | day | 2023-11-05T00:00-04:00[America/Havana] | dst_overlap=later
      2012-01-01T12:00+14:00[Pacific/Apia] | week | 2011-12-31T00:00+14:00[Pacific/Apia] | week_start=friday
      # Short units
      2023-11-05T01:30-05:00[NY] | hour | 2023-11-05T01:00-05:00[NY] |
      2023-10-01T02:45+11:00[Australia/Lord_Howe] | hour | 2023-10-01T02:30+11:00[Australia/Lord_Howe] |
      2023-06-07T10:10:00Z | hour | 2023-06-07T09:30:00Z | zone=Asia/Kolkata
      1969-12-31T23:59:59.9999Z | millisecond | 1969-12-31T23:59:59.999Z |
      10:11:12 | minute | 10:11 |
      2023-06-07T10:11+05:00 | month | 2023-06-01T00:00+05:00 | zone=America/New_York
      # Other calendars
      2023-04-01 | month | 2023-03-23 | calendar=hijrah
      2019-06-07 | year | 2019-01-01 | calendar=japanese
      """)
  void start(String value, String unit, String start, String options) {
    assertThat(math(options).startOf(value(value), Unit.parse(unit))).isEqualTo(value(start));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      2015-01-01T13:14:15 | day | 2015-01-01T23:59:59.999999999 |
      2015-06-15T12:30 | month | 2015-06-30T23:59:59.999999999 |
      2016-02-01 | month | 2016-02-29 |
      2015-06-15T12:30 | quarter | 2015-06-30T23:59:59.999999999 |
      2015-04-01 | quarter | 2015-06-30 |
      2015-11-30T13:30:30 | week | 2015-12-06T23:59:59.999999999 |
      2015-11-30 | week | 2015-12-05 | week_start=sunday
      2015-06-15T00:00 | year | 2015-12-31T23:59:59.999999999 |
      2015-01-01 | year | 2015-12-31 |
      # The last hour comes twice; the clock goes back over midnight; the next day is skipped
      2018-02-17T12:00-02:00[America/Sao_Paulo] | day | 2018-02-17T23:59:59.999999999-03:00[America/Sao_Paulo] |
      2005-10-29T23:30-03:30[America/St_Johns] | day | 2005-10-29T23:59:59.999999999-03:30[America/St_Johns] |
      2011-12-29T12:00-10:00[Pacific/Apia] | week | 2011-12-29T23:59:59.999999999-10:00[Pacific/Apia] | week_start=saturday
      2023-11-05T01:30-04:00[NY] | hour | 2023-11-05T01:59:59.999999999-04:00[NY] |
      2023-06-07 | hour | 2023-06-07 |
      2023-04-01 | month | 2023-04-20 | calendar=hijrah
      """)
  void end(String value, String unit, String end, String options) {
    assertThat(math(options).endOf(value(value), Unit.parse(unit))).isEqualTo(value(end));
  }

  @Test
  void unitsAreReadSingularOrPluralInAnyCase() {
    assertThat(Unit.parse(" Calendar_Weeks ")).isEqualTo(Unit.CALENDAR_WEEK);
    assertThat(Unit.parse("MONTH")).isEqualTo(Unit.MONTH);
    assertThatThrownBy(() -> Unit.parse("fort\nnight"))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("year, quarter, month")
        .hasMessageNotContaining("\n");
  }

  @Test
  void aTimeOfDayHasNoMonth() {
    assertThatThrownBy(() -> DateMath.DEFAULT.startOf(LocalTime.NOON, Unit.MONTH))
        .hasMessage("The time of day 12:00 has no date");
  }
}
