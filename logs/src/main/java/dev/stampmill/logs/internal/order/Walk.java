package dev.stampmill.logs.internal.order;

import dev.stampmill.logs.internal.parse.TimeReader;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Counts the turns of a cycle along a log. A position is the number of the year or day, times the
 * cycle's length, plus the phase.
 */
public final class Walk {
  private static final long RETURN_WITHIN = 7 * Cycle.DAY_SECONDS;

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

  /** Returns the position of the next row, which has this phase. */
  public long step(long phase) {
    long distance = distanceTo(phase);
    if (cycle == Cycle.YEAR && distance > cycle.slack && returnsSoon(phase)) {
      // A stray row, as from a machine that has not set its clock yet, turns nothing.
      return position + direction * distance - (direction > 0 ? cycle.length : 0);
    }
    position += direction * distance;
    return position;
  }

  /** Returns how far on in the log's direction a phase lies. It is negative for a late row. */
  private long distanceTo(long phase) {
    return Math.floorMod(direction * (phase - position) + cycle.slack, cycle.length) - cycle.slack;
  }

  /** Returns whether the log comes back to where it was, after a few rows at this phase. */
  private boolean returnsSoon(long stray) {
    return LongStream.of(phasesAhead.get())
        .dropWhile(phase -> Math.abs(cycle.nearestStep(stray, phase)) <= Cycle.DAY_SECONDS)
        .limit(1)
        .map(this::distanceTo)
        .anyMatch(distance -> distance >= -Order.LATENESS && distance <= RETURN_WITHIN);
  }

  /** Returns the position that a reference time gives a record, or {@link TimeReader#NONE}. */
  public long positionBy(long referenceSecond, TimeReader record) {
    long wall = record.wallSecond(referenceSecond);
    return wall == TimeReader.NONE ? wall : cycle.positionOf(wall);
  }
}
