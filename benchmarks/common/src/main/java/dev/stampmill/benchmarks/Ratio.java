package dev.stampmill.benchmarks;

import org.jspecify.annotations.Nullable;

/** A comparison of two trials of one run, and the target that it has to meet, if any. */
public record Ratio(Trial ours, Trial other, Kind kind, @Nullable Double target) {
  static Ratio speed(Trial ours, Trial other) {
    return new Ratio(ours, other, Kind.SPEED, null);
  }

  static Ratio speed(Workload workload, Contestant ours, Contestant other) {
    return speed(Trial.of(workload, ours), Trial.of(workload, other));
  }

  static Ratio cost(Trial ours, Trial other) {
    return new Ratio(ours, other, Kind.COST, null);
  }

  static Ratio cost(Workload workload, Contestant ours, Contestant other) {
    return cost(Trial.of(workload, ours), Trial.of(workload, other));
  }

  Ratio target(double bound) {
    return new Ratio(ours, other, kind, bound);
  }

  /** Returns how many times as fast as the other trial ours was. */
  public double speedIn(Run run) {
    return run.nanosPerRow(other) / run.nanosPerRow(ours);
  }

  /** Returns the ratio the way round that its kind states it. */
  public double valueIn(Run run) {
    return kind == Kind.SPEED ? speedIn(run) : 1 / speedIn(run);
  }

  public boolean isMissedIn(Run run) {
    return target != null && (kind == Kind.SPEED ? valueIn(run) < target : valueIn(run) > target);
  }

  /** The way round that a ratio is stated. */
  public enum Kind {
    /** Their time over ours; a target is the least allowed. */
    SPEED,
    /** Our time over theirs; a target is the most allowed. */
    COST
  }
}
