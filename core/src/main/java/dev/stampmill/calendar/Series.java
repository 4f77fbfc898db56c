package dev.stampmill.calendar;

import dev.stampmill.PatternException;
import dev.stampmill.calendar.CalendarValue.Kind;
import java.time.DateTimeException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values {@code from + n * step} within two bounds.
 *
 * @param <T> the type of the elements
 */
final class Series<T extends Temporal> {
  private static final int MOST_ELEMENTS = 1_000_000;
  private static final double SECONDS_PER_DAY = 86_400;

  private final CalendarRules rules;
  private final T from;
  private final CalendarValue start;
  private final Temporal until;
  private final Shift step;
  private final Bounds bounds;

  /** Null where the series runs into the distant future. */
  private final @Nullable CalendarValue end;

  private record Element(long index, CalendarValue value) {}

  /** Checks the step against the type of {@code from}. */
  Series(CalendarRules rules, T from, Temporal until, Shift step, Bounds bounds) {
    this.rules = rules;
    this.from = from;
    this.start = rules.read(from);
    this.until = until;
    this.step = step;
    this.bounds = bounds;
    this.end = Comparison.infinity(until) > 0 ? null : endOnTimelineOf(rules, start, until);
    requireAdvance(step, start.isDate());
  }

  /** Refuses a step that some month or year makes stand still or go back. */
  static void requireAdvance(Shift step, boolean ofDates) {
    double fewestDays =
        (double) step.years() * (step.years() > 0 ? 365 : 366)
            + (double) step.months() * (step.months() > 0 ? 28 : 31)
            + (double) step.days();
    double seconds = fewestDays * SECONDS_PER_DAY + DecimalSeconds.of(step.time()).doubleValue();
    if (seconds <= 0) {
      throw new PatternException("The step \"" + step + "\" does not always advance");
    }
    if (ofDates && seconds < SECONDS_PER_DAY) {
      throw new PatternException(
          "The step \"" + step + "\" does not advance a date: start from a timestamp");
    }
  }

  /** The elements, computed as they are asked for. */
  Stream<T> stream() {
    Element first = isWithinEnd(start) ? new Element(0, start) : null;
    return Stream.iterate(first, Objects::nonNull, this::after)
        .skip(bounds.holdsStart() ? 0 : 1)
        .map(element -> Arithmetic.shift(rules, start, step.times(element.index())))
        .map(value -> value.asTypeOf(from));
  }

  /** All elements, if they are not too many to hold. */
  List<T> toList() {
    if (Comparison.compare(rules, from, until, Unit.NANOSECOND) > 0) {
      throw new DateTimeException("A series from " + from + " cannot end before that, at " + until);
    }
    if (valueAt(MOST_ELEMENTS) != null) {
      throw new DateTimeException(
          "The series from %s until %s by \"%s\" has more than 1,000,000 elements"
              .formatted(from, until, step));
    }
    return stream().toList();
  }

  private @Nullable Element after(Element previous) {
    for (long index = previous.index() + 1; ; index++) {
      CalendarValue value = valueAt(index);
      if (value == null) {
        return null;
      }
      // Where a zone skips a whole day, two steps land on the same instant.
      if (value.order(previous.value()) > 0) {
        return new Element(index, value);
      }
    }
  }

  /** Null past the end. */
  private @Nullable CalendarValue valueAt(long index) {
    Shift distance;
    try {
      distance = step.times(index);
    } catch (ArithmeticException beyondAnyEnd) {
      return null;
    }
    CalendarValue value = Arithmetic.probe(rules, start, distance);
    return value != null && isWithinEnd(value) ? value : null;
  }

  private boolean isWithinEnd(CalendarValue value) {
    return end == null || value.order(end) < (bounds.holdsEnd() ? 1 : 0);
  }

  private static CalendarValue endOnTimelineOf(
      CalendarRules rules, CalendarValue start, Temporal until) {
    CalendarValue end = Comparison.alongside(rules, rules.read(until), start);
    if (end.kind() == Kind.INSTANT && start.kind() != Kind.INSTANT) {
      end = rules.read(end.dateTime().withZoneSameInstant(rules.zone()).toLocalDateTime());
    }
    if (end.kind() != Kind.TIME) {
      // Throws if the elements' calendar stops earlier, which would cut the series short.
      Temporal unused = start.chronology().dateEpochDay(end.epochDay());
    }
    return end;
  }
}
