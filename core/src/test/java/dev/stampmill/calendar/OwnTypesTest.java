package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import org.junit.jupiter.api.Test;
import org.threeten.extra.chrono.CopticDate;

/** Types and chronologies that the calendar functions have never heard of. */
class OwnTypesTest {
  private static final DateMath MATH = DateMath.DEFAULT;

  /** A type with a single field, as a user might write one. */
  private record Counter(ChronoField field, long count) implements Temporal {
    @Override
    public boolean isSupported(TemporalField other) {
      return field.equals(other);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
      return false;
    }

    @Override
    public long getLong(TemporalField other) {
      if (!isSupported(other)) {
        throw new UnsupportedTemporalTypeException(other.toString());
      }
      return count;
    }

    @Override
    public Temporal with(TemporalField other, long value) {
      getLong(other);
      return new Counter(field, value);
    }

    @Override
    public Temporal plus(long amount, TemporalUnit unit) {
      throw new UnsupportedTemporalTypeException(unit.toString());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
      throw new UnsupportedTemporalTypeException(unit.toString());
    }
  }

  @Test
  void aDayCounterIsADate() {
    Counter january31 = new Counter(ChronoField.EPOCH_DAY, 30);
    assertThat(MATH.shift(january31, Shift.parse("months=1")).count()).isEqualTo(58);
    assertThat(MATH.endOf(january31, Unit.YEAR).count()).isEqualTo(364);
    assertThat(MATH.set(january31, FieldValues.parse("day=2")).count()).isEqualTo(1);
    assertThat(MATH.diff(value("1970-03-31"), january31, Unit.MONTH)).isEqualTo(2);
  }

  @Test
  void aSecondCounterIsAnInstant() {
    Counter noon = new Counter(ChronoField.INSTANT_SECONDS, 43_200);
    assertThat(math("zone=+01:00").startOf(noon, Unit.DAY).count()).isEqualTo(-3600);
    assertThat(MATH.endOf(noon, Unit.DAY).count()).isEqualTo(86_399);
    assertThat(MATH.compare(noon, Instant.ofEpochSecond(43_200))).isZero();
  }

  @Test
  void aMinuteCounterIsATimeOfDay() {
    Counter time = new Counter(ChronoField.MINUTE_OF_DAY, 90);
    assertThat(MATH.endOf(time, Unit.HOUR).count()).isEqualTo(119);
  }

  @Test
  void aChronologyWithThirteenMonthsCountsItsOwn() {
    CopticDate date = CopticDate.of(1739, 12, 30);
    assertThat(MATH.shift(date, Shift.parse("months=1"))).isEqualTo(CopticDate.of(1739, 13, 6));
    assertThat(MATH.startOf(date, Unit.QUARTER)).isEqualTo(CopticDate.of(1739, 10, 1));
    assertThat(MATH.endOf(date, Unit.QUARTER)).isEqualTo(CopticDate.of(1739, 13, 6));
    assertThat(MATH.set(date, FieldValues.parse("month=14"))).isEqualTo(CopticDate.of(1739, 13, 6));
    assertThat(MATH.diff(CopticDate.of(1740, 12, 30), date, Unit.MONTH)).isEqualTo(13);
    assertThat(MATH.part(date, Part.DAY_OF_YEAR)).isEqualTo(360);
    assertThat(MATH.compare(date, LocalDate.from(date), Unit.MONTH)).isZero();
  }

  @Test
  void aZonedValueKeepsItsChronologyAndZone() {
    ChronoZonedDateTime<HijrahDate> noon =
        HijrahDate.of(1444, 9, 10).atTime(LocalTime.NOON).atZone(ZoneId.of("Asia/Riyadh"));
    assertThat(MATH.startOf(noon, Unit.MONTH))
        .isEqualTo(HijrahDate.of(1444, 9, 1).atTime(LocalTime.MIDNIGHT).atZone(noon.getZone()));
  }

  @Test
  void aTypeWithoutADayIsRefused() {
    assertThatThrownBy(() -> MATH.startOf(YearMonth.of(2023, 6), Unit.YEAR))
        .hasMessageContaining("YearMonth 2023-06: it is no date, time of day or instant");
  }
}
