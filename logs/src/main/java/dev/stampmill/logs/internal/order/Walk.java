package dev.stampmill.logs.internal.order;

import dev.stampmill.logs.internal.parse.TimeReader;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Counts the turns of a cycle along a log. A position is the number of the year or day, times the
 * cycle's length, plus the phase.
 */
public final class Walk {

  private final Cycle cycle;
  private final int direction;
  private final Supplier<long[]> phasesAhead;
  private long position = TimeReader.NONE;

  public Walk(Order order, Supplier<long[]> phasesAhead) {
    cycle = order.cycle();
    direction = order.direction();
    this.phasesAhead = phasesAhead;
  }

  /** Returns the position from which the next step is taken, or {@link TimeReader#NONE}. */
  public long position() {
    return position;
  }

  public void moveTo(long newPosition) {
    position = newPosition;
  }

  /** Returns the position of the next row, which has this phase. A stray row turns nothing. */
  public long step(long phase) {
    long distance = distanceTo(phase);
    if (distance > cycle.slack && isStray(phase)) {
      // A date is from the past, as from a clock that is not set yet. A time may be another zone's.
      return cycle == Cycle.DAY
          ? position + cycle.nearestStep(position, phase)
          : position + direction * distance - (direction > 0 ? cycle.length : 0);
    }
    position += direction * distance;
    return position;
  }

  /** Returns how far on in the log's direction a phase lies. It is negative for a late row. */
  private long distanceTo(long phase) {
    return Math.floorMod(direction * (phase - position) + cycle.slack, cycle.length) - cycle.slack;
  }

  /** Returns whether the log goes on from where it was, after a few rows at this phase. */
  private boolean isStray(long phase) {
    long[] ahead = phasesAhead.get();
    long together = cycle == Cycle.YEAR ? Cycle.DAY_SECONDS : Order.LATENESS;
    int next = 0;
    while (next < ahead.length && Math.abs(cycle.nearestStep(phase, ahead[next])) <= together) {
      next++;
    }
    if (cycle == Cycle.YEAR) {
      return next < ahead.length && isWithin(ahead[next], -Order.LATENESS, 7 * Cycle.DAY_SECONDS);
    }
    // A job that runs twice a day comes back to its time too, so days need more evidence.
    return next < 2
        && next + 1 < ahead.length
        && LongStream.of(ahead)
            .skip(next)
            .limit(3)
            .allMatch(later -> isWithin(later, 0, Order.LATENESS));
  }

  private boolean isWithin(long phase, long least, long most) {
    return distanceTo(phase) >= least && distanceTo(phase) <= most;
  }

  /** Returns the position that a reference time gives a record, or {@link TimeReader#NONE}. */
  public long positionBy(long referenceSecond, TimeReader record) {
    long wall = record.wallSecond(referenceSecond);
    return wall == TimeReader.NONE ? wall : cycle.positionOf(wall);
  }
}
