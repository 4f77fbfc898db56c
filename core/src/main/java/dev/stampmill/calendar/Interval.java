package dev.stampmill.calendar;

import dev.stampmill.DateTimePattern;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time such as {@code [2023-06-01, 2023-06-04)}, from {@link DateMath#interval}.
 *
 * <p>It holds every moment between its ends, and a date stands for the start of its day. The step
 * matters only to iteration. Immutable; serializable if its ends are.
 *
 * @param <T> the type of the ends and the elements
 */
public final class Interval<T extends Temporal> implements Iterable<T>, Serializable {
  private static final long serialVersionUID = 1;

  private final DateMath math;

  @SuppressWarnings("serial") // The ends of java.time's own types are serializable.
  private final T from;

  @SuppressWarnings("serial")
  private final T until;

  private final Bounds bounds;
  private final Shift step;

  Interval(DateMath math, T from, T until, Bounds bounds, Shift step) {
    this.math = math;
    this.from = from;
    this.until = until;
    this.bounds = bounds;
    this.step = step;
  }

  /** The earlier end. */
  public T from() {
    return from;
  }

  /** The later end. */
  public T until() {
    return until;
  }

  /** Which ends belong to the interval: at first, the start only. */
  public Bounds bounds() {
    return bounds;
  }

  /** The distance between elements: at first, one day. */
  public Shift step() {
    return step;
  }

  /** This interval with other ends open or closed. */
  public Interval<T> withBounds(Bounds newBounds) {
    return new Interval<>(math, from, until, newBounds, step);
  }

  /**
   * This interval with another step.
   *
   * @throws IllegalArgumentException if the step does not always advance
   */
  public Interval<T> withStep(Shift newStep) {
    math.requireAdvance(from, newStep);
    return new Interval<>(math, from, until, bounds, newStep);
  }

  /** The elapsed time between the ends, whether open or closed. */
  public Duration duration() {
    return math.elapsed(until, from);
  }

  /** Whether the value lies within. */
  public boolean contains(Temporal value) {
    return math.isBetween(value, from, until, bounds);
  }

  /** Whether every moment of the other interval lies within. */
  public boolean encloses(Interval<?> other) {
    return other.isEmpty() || (compareStarts(other) <= 0 && compareEnds(other) >= 0);
  }

  /** Whether some moment lies in both intervals. */
  public boolean overlaps(Interval<?> other) {
    return !isEmpty() && !other.isEmpty() && reaches(this, other) && reaches(other, this);
  }

  /** The moments that lie in both intervals, with this one's step. */
  public Optional<Interval<T>> intersection(Interval<T> other) {
    Interval<T> first = compareStarts(other) >= 0 ? this : other;
    Interval<T> last = compareEnds(other) <= 0 ? this : other;
    return piece(first.from, first.bounds.holdsStart(), last.until, last.bounds.holdsEnd());
  }

  /**
   * The moments that are not in the other interval: no piece, one, or two in order, with this
   * interval's step. A piece may be a single closed point.
   */
  public List<Interval<T>> difference(Interval<T> other) {
    if (!overlaps(other)) {
      return isEmpty() ? List.of() : List.of(this);
    }
    return Stream.of(
            piece(from, bounds.holdsStart(), other.from, !other.bounds.holdsStart()),
            piece(other.until, !other.bounds.holdsEnd(), until, bounds.holdsEnd()))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The elements {@code from + n * step} that lie within, computed as they are asked for.
   *
   * @throws DateTimeException on reaching an element that {@code dst_gap} or {@code dst_overlap}
   *     refuses
   */
  public Stream<T> stream() {
    return math.elements(from, until, step, bounds);
  }

  /** The elements of {@link #stream}. */
  @Override
  public Iterator<T> iterator() {
    return stream().iterator();
  }

  /** Both ends, printed with the pattern, in brackets that show the bounds. */
  public String format(DateTimePattern pattern) {
    return bracketed(pattern.format(from), pattern.format(until));
  }

  /** Whether the other has equal ends, bounds, step and options. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval<?> that
        && from.equals(that.from)
        && until.equals(that.until)
        && bounds == that.bounds
        && step.equals(that.step)
        && math.options().equals(that.math.options());
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, until, bounds, step);
  }

  /** Text such as {@code [2023-06-01, 2023-06-04)}. */
  @Override
  public String toString() {
    return bracketed(from.toString(), until.toString());
  }

  private String bracketed(String start, String end) {
    return (bounds.holdsStart() ? "[" : "(") + start + ", " + end + (bounds.holdsEnd() ? "]" : ")");
  }

  /** Only a single point whose ends were opened afterwards is empty. */
  private boolean isEmpty() {
    return !reaches(this, this);
  }

  /** Whether there is a moment from the start of one interval up to the end of another. */
  private boolean reaches(Interval<?> starting, Interval<?> ending) {
    int order = math.compare(starting.from, ending.until);
    return order < 0 || (order == 0 && starting.bounds.holdsStart() && ending.bounds.holdsEnd());
  }

  private int compareStarts(Interval<?> other) {
    int order = math.compare(from, other.from);
    return order != 0 ? order : Boolean.compare(other.bounds.holdsStart(), bounds.holdsStart());
  }

  private int compareEnds(Interval<?> other) {
    int order = math.compare(until, other.until);
    return order != 0 ? order : Boolean.compare(bounds.holdsEnd(), other.bounds.holdsEnd());
  }

  private Optional<Interval<T>> piece(T start, boolean holdsStart, T end, boolean holdsEnd) {
    Interval<T> piece = new Interval<>(math, start, end, Bounds.of(holdsStart, holdsEnd), step);
    return piece.isEmpty() ? Optional.empty() : Optional.of(piece);
  }
}
