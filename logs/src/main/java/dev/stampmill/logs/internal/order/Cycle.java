package dev.stampmill.logs.internal.order;

import dev.stampmill.logs.internal.parse.TimeReader;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The span after which a log's timestamps repeat, because they leave out its number. */
public enum Cycle {
  /** The timestamps have their year. */
  NONE(1, 0),

  /** Logs that were put together from several files step back by weeks. */
  YEAR(366 * Cycle.DAY_SECONDS, 31 * Cycle.DAY_SECONDS),

  /** Clocks go back by an hour, and rows come late by some minutes. */
  DAY(Cycle.DAY_SECONDS, 70 * 60);

  static final long DAY_SECONDS = 86_400;

  private static final long NOMINAL_START =
      LocalDate.of(TimeReader.NOMINAL_YEAR, 1, 1).toEpochDay() * DAY_SECONDS;

  /** The length in seconds. Every year is taken as a leap year. */
  final long length;

  /** The longest step back that is no turn. */
  final long slack;

  Cycle(long length, long slack) {
    this.length = length;
    this.slack = slack;
  }

  /**
   * Returns the seconds from the start of the cycle to a record's time, or {@link TimeReader#NONE}.
   */
  public long phaseOf(TimeReader record) {
    long second = record.hasTimestamp() ? record.nominalSecond(this == YEAR) : TimeReader.NONE;
    if (this != YEAR || second == TimeReader.NONE) {
      return second;
    }
    long phase = second - NOMINAL_START;
    return phase >= 0 && phase < length ? phase : TimeReader.NONE;
  }

  /** Returns a wall clock as the cycle's number times its length, plus the phase. */
  long positionOf(long wallSecond) {
    if (this != YEAR) {
      return wallSecond;
    }
    LocalDateTime wall = LocalDateTime.ofEpochSecond(wallSecond, 0, ZoneOffset.UTC);
    long phase =
        wall.withYear(TimeReader.NOMINAL_YEAR).toEpochSecond(ZoneOffset.UTC) - NOMINAL_START;
    return wall.getYear() * length + phase;
  }

  /** Returns the shorter way from one phase to another, which is negative if it leads back. */
  public long nearestStep(long from, long to) {
    return this == NONE ? to - from : Math.floorMod(to - from + length / 2, length) - length / 2;
  }
}
