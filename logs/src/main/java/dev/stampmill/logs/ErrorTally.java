package dev.stampmill.logs;

import dev.stampmill.log.LogRow;

/**
 * Counts a job's rows and holds them to {@code max_error_rate}. Header lines do not count. Each
 * method throws {@link ErrorRateException} once the limit is reached. One thread uses it.
 */
public final class ErrorTally {
  private final ErrorRate limit;
  private long rows;
  private long faults;

  /** Starts at no rows. */
  public ErrorTally(ErrorRate limit) {
    this.limit = limit;
  }

  /** Counts one row. */
  public void add(LogRow row) {
    if (limit.isSet()) {
      add(row.isEvent() ? 1 : 0, row.isFault() ? 1 : 0);
    }
  }

  /** Counts events, and dead letters other than header lines. */
  public void add(long moreEvents, long moreFaults) {
    rows += moreEvents + moreFaults;
    faults += moreFaults;
    limit.check(rows, faults, false);
  }

  /** Judges at the end of the input, however few the rows are. */
  public void finish() {
    limit.check(rows, faults, true);
  }
}
