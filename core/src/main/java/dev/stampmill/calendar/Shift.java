package dev.stampmill.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.Assignment;
import dev.stampmill.internal.calendar.Keywords;
import dev.stampmill.support.Quoting;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Amounts to move a value by, such as {@code months=1; days=-2}. Years, then months, then days move
 * the wall clock; then {@code time} elapses. Each amount has its own sign.
 *
 * <p>Building one that is too large for a {@code long} throws {@code ArithmeticException}.
 */
public record Shift(long years, long months, long days, Duration time) implements Serializable {
  /** No movement. */
  public static final Shift ZERO = new Shift(0, 0, 0, Duration.ZERO);

  private static final String DURATION = "duration";
  private static final String[] KEYS =
      Stream.concat(
              Arrays.stream(Unit.values()).map(unit -> Keywords.of(unit) + "s"),
              Stream.of(DURATION))
          .toArray(String[]::new);

  /** Checks that there is a {@code time}. */
  public Shift {
    Objects.requireNonNull(time, "time");
  }

  /** So many of one unit. */
  public static Shift of(long amount, Unit unit) {
    return ZERO.and(amount, unit);
  }

  /**
   * The amounts of a {@code Period}, a {@code Duration} or the like.
   *
   * @throws DateTimeException if it has a unit with no fixed meaning, such as eras
   */
  public static Shift of(TemporalAmount amounts) {
    Shift shift = ZERO;
    for (TemporalUnit unit : amounts.getUnits()) {
      long amount = amounts.get(unit);
      if (unit.isTimeBased()) {
        shift = shift.andTime(unit.getDuration().multipliedBy(amount));
      } else if (unit instanceof ChronoUnit named && named.compareTo(ChronoUnit.YEARS) <= 0) {
        shift = shift.and(amount, Unit.parse(named.name()));
      } else {
        throw new DateTimeException("Cannot shift by " + unit);
      }
    }
    return shift;
  }

  /**
   * Reads text such as {@code months=1; days=-2}. The keys are the plurals of the {@link Unit}s,
   * with whole numbers, and {@code duration}, with ISO 8601 text. A singular key is refused, since
   * {@code day=1} is what {@link DateMath#set} takes.
   *
   * @throws PatternException if the text cannot be read
   */
  public static Shift parse(String text) {
    Shift shift = ZERO;
    Set<String> seen = new HashSet<>();
    for (Assignment amount : Assignment.parseAll(text, "months=1; days=-2")) {
      String key = Keywords.require("amount", amount.key(), KEYS, name -> name);
      if (!seen.add(key)) {
        throw new PatternException(key + " is given twice in " + Quoting.quote(text));
      }
      try {
        shift =
            key.equals(DURATION)
                ? shift.andTime(amount.read(Durations::parse, "a duration such as PT5M"))
                : shift.and(amount.number(), Unit.parse(key));
      } catch (ArithmeticException overflow) {
        throw new PatternException("The amounts in " + Quoting.quote(text) + " are too large");
      }
    }
    return shift;
  }

  /** This shift and so many more of a unit. A quarter is three months, a week seven days. */
  public Shift and(long amount, Unit unit) {
    return switch (unit) {
      case YEAR -> new Shift(Math.addExact(years, amount), months, days, time);
      case QUARTER -> and(Math.multiplyExact(amount, 3), Unit.MONTH);
      case MONTH -> new Shift(years, Math.addExact(months, amount), days, time);
      case WEEK, CALENDAR_WEEK -> and(Math.multiplyExact(amount, 7), Unit.DAY);
      case DAY -> new Shift(years, months, Math.addExact(days, amount), time);
      case HOUR -> andTime(Duration.ofHours(amount));
      case MINUTE -> andTime(Duration.ofMinutes(amount));
      case SECOND -> andTime(Duration.ofSeconds(amount));
      case MILLISECOND -> andTime(Duration.ofMillis(amount));
      case MICROSECOND -> andTime(Duration.of(amount, ChronoUnit.MICROS));
      case NANOSECOND -> andTime(Duration.ofNanos(amount));
    };
  }

  /** Every amount times a factor; -1 gives the opposite direction. */
  public Shift times(long factor) {
    return new Shift(
        Math.multiplyExact(years, factor),
        Math.multiplyExact(months, factor),
        Math.multiplyExact(days, factor),
        time.isZero() ? time : time.multipliedBy(factor));
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ").setEmptyValue("days=0");
    if (years != 0) {
      text.add("years=" + years);
    }
    if (months != 0) {
      text.add("months=" + months);
    }
    if (days != 0) {
      text.add("days=" + days);
    }
    if (!time.isZero()) {
      text.add(DURATION + "=" + Durations.format(time));
    }
    return text.toString();
  }

  private Shift andTime(Duration more) {
    return new Shift(years, months, days, time.plus(more));
  }

  /**
   * Checks that this can be the step of a series, of dates or of timestamps.
   *
   * @throws dev.stampmill.PatternException if some month or year makes it stand still or go back
   */
  public void requireAdvance(boolean ofDates) {
    Series.requireAdvance(this, ofDates);
  }
}
