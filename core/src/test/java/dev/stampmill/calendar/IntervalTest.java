package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.PatternException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
  private static final DateMath MATH = DateMath.DEFAULT;
  private static final Shift ONE_DAY = Shift.of(1, Unit.DAY);

  private static Interval<Temporal> june(int from, int until, Bounds bounds) {
    return MATH.<Temporal>interval(LocalDate.of(2023, 6, from), LocalDate.of(2023, 6, until))
        .withBounds(bounds);
  }

  private static String days(Object intervalsOrDates) {
    return intervalsOrDates.toString().replace("2023-06-0", "");
  }

  @Test
  void timexExamples() {
    Interval<LocalDate> interval = MATH.interval(LocalDate.of(2016, 3, 3), Shift.of(3, Unit.DAY));
    assertThat(interval).hasToString("[2016-03-03, 2016-03-06)");
    assertThat(interval.step()).isEqualTo(ONE_DAY);
    assertThat(interval.contains(value("2016-03-04"))).isTrue();
    assertThat(interval.contains(value("2016-03-04T00:00"))).isTrue();
    assertThat(interval.contains(value("2016-03-02T00:00"))).isFalse();
    assertThat(MATH.interval(value("2016-03-04"), ONE_DAY).overlaps(interval)).isTrue();
    assertThat(MATH.interval(value("2016-03-07"), ONE_DAY).overlaps(interval)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CLOSED_OPEN | [1, 2, 3]
      CLOSED | [1, 2, 3, 4]
      OPEN | [2, 3]
      OPEN_CLOSED | [2, 3, 4]
      """)
  void boundsChangeTheElementsButNotTheDuration(Bounds bounds, String elements) {
    assertThat(days(june(1, 4, bounds).stream().toList())).isEqualTo(elements);
    assertThat(june(1, 4, bounds).duration()).isEqualTo(Duration.ofDays(3));
  }

  @Test
  void monthsDoNotDriftAsInTimex() {
    assertThat(MATH.series(value("2023-01-31"), value("2023-05-01"), Shift.parse("months=1")))
        .hasToString("[2023-01-31, 2023-02-28, 2023-03-31, 2023-04-30]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"days=0", "days=-1", "months=1; days=-28", "days=1; hours=-24", "hours=23"})
  void aStepThatTimexWouldLoopOnIsRefused(String step) {
    assertThatThrownBy(() -> june(1, 4, Bounds.CLOSED).withStep(Shift.parse(step)))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("advance");
  }

  @Test
  void theEndMustBeLater() {
    assertThatThrownBy(() -> june(4, 4, Bounds.CLOSED)).hasMessageContaining("must end after");
    assertThatThrownBy(() -> MATH.series(value("2023-06-04"), value("2023-06-03"), ONE_DAY))
        .hasMessageContaining("cannot end before");
    assertThat(MATH.series(value("2023-06-04"), value("2023-06-04"), ONE_DAY)).isEmpty();
  }

  @Test
  void intervalsTouchOnlyAtTwoClosedEnds() {
    Interval<Temporal> later = june(4, 6, Bounds.CLOSED_OPEN);
    assertThat(june(1, 4, Bounds.CLOSED_OPEN).overlaps(later)).isFalse();
    assertThat(june(1, 4, Bounds.CLOSED).overlaps(later)).isTrue();
    assertThat(days(june(1, 4, Bounds.CLOSED).intersection(later).orElseThrow()))
        .isEqualTo("[4, 4]");
  }

  @Test
  void anOpenStartDoesNotLoseAWholeStepAsInTimex() {
    Interval<Temporal> open = june(1, 4, Bounds.OPEN);
    Interval<Temporal> daytime =
        MATH.interval(value("2023-06-01T06:00"), value("2023-06-01T18:00"));
    assertThat(open.contains(value("2023-06-01T12:00"))).isTrue();
    assertThat(open.overlaps(daytime)).isTrue();
    assertThat(open.encloses(daytime)).isTrue();
    assertThat(june(1, 2, Bounds.OPEN).overlaps(june(1, 2, Bounds.OPEN))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CLOSED_OPEN | 3 | 5 | CLOSED_OPEN | [[1, 3), [5, 9)]
      CLOSED_OPEN | 1 | 9 | CLOSED | []
      CLOSED_OPEN | 9 | 12 | CLOSED | [[1, 9)]
      CLOSED | 1 | 9 | OPEN | [[1, 1], [9, 9]]
      # Timex bug: the pieces keep the first interval's bounds
      CLOSED_OPEN | 3 | 5 | CLOSED | [[1, 3), (5, 9)]
      CLOSED | 3 | 5 | CLOSED_OPEN | [[1, 3), [5, 9]]
      """)
  void differenceFromJune1To9(
      Bounds bounds, int from, int until, Bounds otherBounds, String pieces) {
    assertThat(days(june(1, 9, bounds).difference(june(from, until, otherBounds))))
        .isEqualTo(pieces);
  }

  @Test
  void datesEndAtAnInstantInTheOptionsZone() {
    assertThat(
            math("zone=Asia/Tokyo")
                .series(value("2023-06-01"), value("2023-06-01T16:00:00Z"), ONE_DAY))
        .hasToString("[2023-06-01, 2023-06-02]");
  }

  @Test
  void aSeriesIsNotCutShortWhereItsCalendarStops() {
    assertThatThrownBy(
            () -> math("calendar=hijrah").series(value("2023-06-01"), value("2300-01-01"), ONE_DAY))
        .hasMessageContaining("Hijrah date out of range");
  }

  @Test
  void aSkippedDayIsNoElement() {
    Temporal from = value("2011-12-29T12:00-10:00[Pacific/Apia]");
    assertThat(MATH.interval(from, Shift.of(4, Unit.DAY)).stream().map(LocalDate::from))
        .map(LocalDate::toString)
        .containsExactly("2011-12-29", "2011-12-31", "2012-01-01");
  }

  @Test
  void onlyAnElementInAGapIsRefused() {
    DateMath strict = math("dst_gap=error");
    Temporal from = value("2023-03-10T02:30-05:00[NY]");
    assertThat(strict.series(from, value("2023-03-12T00:00-05:00[NY]"), ONE_DAY)).hasSize(2);
    assertThatThrownBy(() -> strict.series(from, value("2023-03-14"), ONE_DAY))
        .hasMessageContaining("dst_gap");
  }

  @Test
  void aSeriesHasAtMostAMillionElements() {
    Shift second = Shift.of(1, Unit.SECOND);
    assertThat(MATH.series(Instant.EPOCH, Instant.ofEpochSecond(1_000_000), second))
        .hasSize(1_000_000);
    assertThatThrownBy(
            () -> MATH.series(Instant.EPOCH, Instant.ofEpochSecond(1_000_000, 1), second))
        .hasMessageContaining("more than 1,000,000 elements");
  }

  @Test
  void anIntervalMayRunIntoTheDistantFuture() {
    Interval<Instant> ever = MATH.interval(Instant.EPOCH, Instant.MAX);
    assertThat(ever.contains(value("9999-12-31"))).isTrue();
    assertThat(ever.stream().limit(2))
        .containsExactly(Instant.EPOCH, Instant.ofEpochSecond(86_400));
  }

  @Test
  void anIntervalTravelsWithItsOptions() throws IOException, ClassNotFoundException {
    Interval<Temporal> day =
        math("zone=America/New_York")
            .interval(value("2023-03-12T05:00:00Z"), Shift.of(2, Unit.DAY));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(day);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      Interval<?> copy = (Interval<?>) in.readObject();
      assertThat(copy.equals(day)).isTrue();
      assertThat(copy.stream().toList())
          .hasToString("[2023-03-12T05:00:00Z, 2023-03-13T04:00:00Z]");
    }
  }
}
