package dev.stampmill.logs.internal.order;

import java.io.Serializable;

/**
 * What the order of one log's rows can be used for.
 *
 * @param direction 1 if the oldest row comes first, -1 if the newest does, 0 if there is no order
 * @param header a line before the first row that gives its date, or empty
 */
public record Order(Cycle cycle, int direction, String header) implements Serializable {
  /** Each row is placed by itself. */
  public static final Order NONE = new Order(Cycle.NONE, 0, "");

  /** Rows may come this many seconds late. */
  static final long LATENESS = 600;

  private static final long HOUR = 3600;

  /** Judges the times of consecutive rows: their phases, or their instants if there is no cycle. */
  public static Order of(Cycle cycle, long[] times, String header) {
    int forward = 0;
    int back = 0;
    int farForward = 0;
    int farBack = 0;
    for (int i = 1; i < times.length; i++) {
      long step = cycle.nearestStep(times[i - 1], times[i]);
      if (cycle != Cycle.NONE && Math.abs(step) > 0.45 * cycle.length) {
        // Half way round, either way is as likely.
        continue;
      }
      forward += step > 0 ? 1 : 0;
      back += step < 0 ? 1 : 0;
      // Late rows make a busy log cross the end of a repeated hour several times.
      boolean far = Math.abs(step) > LATENESS && Math.abs(Math.abs(step) - HOUR) > LATENESS / 2;
      farForward += far && step > 0 ? 1 : 0;
      farBack += far && step < 0 ? 1 : 0;
    }
    boolean newestFirst = back >= 2 && back > 2 * forward && farBack >= farForward;
    int against = newestFirst ? farForward : farBack;
    // A night's pause looks like a step back, so days tolerate more of them.
    boolean shuffled =
        against >= (cycle == Cycle.YEAR ? 2 : 3)
            && against >= (cycle == Cycle.DAY ? 0.3 : 0.2) * (forward + back);
    return new Order(cycle, shuffled ? 0 : newestFirst ? -1 : 1, header);
  }

  /** Returns whether a row's year or day depends on all the rows before it. */
  public boolean turns() {
    return cycle != Cycle.NONE && direction != 0;
  }
}
