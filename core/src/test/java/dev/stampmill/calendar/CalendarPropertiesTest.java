package dev.stampmill.calendar;

import static dev.stampmill.calendar.Samples.math;
import static dev.stampmill.calendar.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Laws that hold everywhere, tried close to the transitions of zones with odd ones. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class CalendarPropertiesTest {
  private static final String SEED = "20230607";
  private static final List<String> ZONES =
      List.of(
          "Australia/Lord_Howe",
          "America/Sao_Paulo",
          "Pacific/Apia",
          "America/St_Johns",
          "America/Havana");

  @Provide
  Arbitrary<ZonedDateTime> values() {
    return Arbitraries.of(ZONES).map(ZoneId::of).flatMap(CalendarPropertiesTest::nearTransitions);
  }

  @Provide
  Arbitrary<DateMath> maths() {
    return Combinators.combine(
            Arbitraries.of("forward", "backward"),
            Arbitraries.of("earlier", "later"),
            Arbitraries.of(DayOfWeek.class))
        .as(
            (gap, overlap, day) ->
                math("dst_gap=%s; dst_overlap=%s; week_start=%s".formatted(gap, overlap, day)));
  }

  @Provide
  Arbitrary<DateMath> fiscalMaths() {
    Arbitrary<String> monthly =
        Arbitraries.integers()
            .between(1, 12)
            .map(month -> "calendar=fiscal; fiscal_start_month=" + month);
    Arbitrary<String> weekly =
        Combinators.combine(
                Arbitraries.of("4-4-5", "4-5-4", "5-4-4"),
                Arbitraries.of("last %s of %s", "%s nearest end of %s"),
                Arbitraries.of(DayOfWeek.class),
                Arbitraries.of(Month.class))
            .as(
                (weeks, rule, day, month) ->
                    "calendar=" + weeks + "; fiscal_year_end=" + rule.formatted(day, month));
    return Arbitraries.oneOf(monthly, weekly).map(Samples::math);
  }

  /** Up to two days from a transition, mostly on a half hour, where the edges are. */
  private static Arbitrary<ZonedDateTime> nearTransitions(ZoneId zone) {
    List<Instant> transitions =
        zone.getRules().getTransitions().stream().map(ZoneOffsetTransition::getInstant).toList();
    return Combinators.combine(
            Arbitraries.of(transitions),
            Arbitraries.oneOf(
                Arbitraries.longs().between(-4, 4), Arbitraries.longs().between(-96, 96)),
            Arbitraries.of(0L, 0L, -1L, 1L, 754_123_456_789L))
        .as(
            (at, halfHours, nanos) ->
                at.plusSeconds(halfHours * 1800).plusNanos(nanos).atZone(zone));
  }

  @Property(seed = SEED, tries = 4000)
  void diffIsAntisymmetric(
      @ForAll("maths") DateMath math,
      @ForAll("values") ZonedDateTime a,
      @ForAll("values") ZonedDateTime b,
      @ForAll Unit unit) {
    for (Temporal other :
        List.<Temporal>of(b, b.toInstant(), b.toLocalDateTime(), b.toLocalDate(), a)) {
      assertThat(math.diff(a, other, unit)).isEqualTo(-math.diff(other, a, unit));
      assertThat(math.compare(a, other, unit)).isEqualTo(-math.compare(other, a, unit));
    }
  }

  @Property(seed = SEED, tries = 8000)
  void diffIsTheLargestShiftThatDoesNotPass(
      @ForAll("maths") DateMath math,
      @ForAll("values") ZonedDateTime target,
      @ForAll Unit unit,
      @ForAll @IntRange(min = 1, max = 40) int units,
      @ForAll @IntRange(min = -3, max = 3) int halfHours) {
    Assume.that(unit != Unit.CALENDAR_WEEK);
    // The earlier value's shifts land on the transition, just before or just after the later one.
    ZonedDateTime earlier = math.shift(target, Shift.of(-units, unit));
    ZonedDateTime later = target.plusMinutes(30L * halfHours);
    Assume.that(earlier.isBefore(later));
    long count = math.diff(later, earlier, unit);
    assertThat(math.shift(earlier, Shift.of(count, unit))).isBeforeOrEqualTo(later);
    assertThat(math.shift(earlier, Shift.of(count + 1, unit))).isAfter(later);
  }

  @Property(seed = SEED, tries = 8000)
  void aValueLiesBetweenItsUnitsStartAndEnd(
      @ForAll("maths") DateMath math, @ForAll("values") ZonedDateTime zoned, @ForAll Unit unit) {
    for (Temporal value : List.<Temporal>of(zoned, zoned.toLocalDateTime(), zoned.toLocalDate())) {
      Temporal start = math.startOf(value, unit);
      Temporal end = math.endOf(value, unit);
      assertThat(math.isBetween(value, start, end, Bounds.CLOSED)).isTrue();
      assertThat(math.startOf(end, unit)).isEqualTo(start);
      assertThat(math.endOf(start, unit)).isEqualTo(end);
    }
    assertThat(math.compare(math.startOf(zoned, unit).minusNanos(1), zoned, unit)).isEqualTo(-1);
    assertThat(math.compare(math.endOf(zoned, unit).plusNanos(1), zoned, unit)).isEqualTo(1);
  }

  @Property(seed = SEED, tries = 400)
  void fiscalPeriodsTileTheYear(
      @ForAll("fiscalMaths") DateMath math, @ForAll("values") ZonedDateTime value) {
    // St. John's used to turn back over midnight, so that its days interleave.
    Assume.that(!value.getZone().getId().equals("America/St_Johns"));
    long year = math.part(value, Part.FISCAL_YEAR);
    ZonedDateTime start = math.startOf(value, Unit.YEAR);
    for (int period = 1; period <= 12; period++) {
      ZonedDateTime end = math.endOf(start, Unit.MONTH);
      for (ZonedDateTime edge : List.of(start, end)) {
        assertThat(math.startOf(edge, Unit.MONTH)).isEqualTo(start);
        assertThat(math.part(edge, Part.FISCAL_YEAR)).isEqualTo(year);
        assertThat(math.part(edge, Part.FISCAL_QUARTER)).isEqualTo((period + 2) / 3);
        assertThat(math.part(edge, Part.FISCAL_PERIOD)).isEqualTo(period);
      }
      assertThat(math.endOf(start, Unit.QUARTER).equals(end)).isEqualTo(period % 3 == 0);
      start = end.plusNanos(1);
    }
    assertThat(start).isEqualTo(math.endOf(value, Unit.YEAR).plusNanos(1));
    assertThat(math.part(start, Part.FISCAL_YEAR)).isEqualTo(year + 1);
    assertThat(math.part(start, Part.FISCAL_WEEK)).isEqualTo(1);
  }

  @Property(seed = SEED, tries = 2000)
  void intervalAlgebraAgreesWithMembership(
      @ForAll("values") ZonedDateTime origin,
      @ForAll @Size(4) List<@IntRange(min = 0, max = 3) Integer> hours,
      @ForAll Bounds firstBounds,
      @ForAll Bounds secondBounds) {
    Interval<ZonedDateTime> first = interval(origin, hours.get(0), hours.get(1), firstBounds);
    Interval<ZonedDateTime> second = interval(origin, hours.get(2), hours.get(3), secondBounds);
    boolean someInBoth = false;
    boolean someOnlyInSecond = false;
    // Each end, and a point between each two.
    for (int halfHours = -1; halfHours <= 15; halfHours++) {
      ZonedDateTime point = origin.plusMinutes(30L * halfHours);
      boolean inFirst = first.contains(point);
      boolean inSecond = second.contains(point);
      assertThat(first.difference(second).stream().filter(piece -> piece.contains(point)))
          .hasSize(inFirst && !inSecond ? 1 : 0);
      assertThat(first.intersection(second).filter(both -> both.contains(point)).isPresent())
          .isEqualTo(inFirst && inSecond);
      someInBoth |= inFirst && inSecond;
      someOnlyInSecond |= inSecond && !inFirst;
    }
    assertThat(first.overlaps(second)).isEqualTo(someInBoth);
    assertThat(first.encloses(second)).isEqualTo(!someOnlyInSecond);
  }

  @Property(seed = SEED)
  void durationTextIsExact(@ForAll long seconds, @ForAll @IntRange(max = 999_999_999) int nanos) {
    Duration duration = Duration.ofSeconds(seconds / 2, nanos);
    assertThat(Durations.parse(Durations.format(duration))).isEqualTo(duration);
    assertThat(Durations.parse(duration.toString())).isEqualTo(duration);
  }

  private static Interval<ZonedDateTime> interval(
      ZonedDateTime origin, int start, int extraHours, Bounds bounds) {
    return DateMath.DEFAULT
        .interval(origin.plusHours(start), Shift.of(1L + extraHours, Unit.HOUR))
        .withBounds(bounds);
  }
}
