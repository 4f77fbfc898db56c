package dev.stampmill.benchmarks;

import org.jspecify.annotations.Nullable;

/**
 * A comparison of two trials of one run, and the target that it has to meet, if any.
 *
 * @param wideTarget the target where vectors have 512 bits or more
 */
public record Ratio(
    Trial ours, Trial other, Kind kind, @Nullable Double target, @Nullable Double wideTarget) {
  static Ratio speed(Trial ours, Trial other) {
    return new Ratio(ours, other, Kind.SPEED, null, null);
  }

  static Ratio speed(Workload workload, Contestant ours, Contestant other) {
    return speed(Trial.of(workload, ours), Trial.of(workload, other));
  }

  static Ratio cost(Trial ours, Trial other) {
    return new Ratio(ours, other, Kind.COST, null, null);
  }

  static Ratio cost(Workload workload, Contestant ours, Contestant other) {
    return cost(Trial.of(workload, ours), Trial.of(workload, other));
  }

  Ratio target(double bound) {
    return target(bound, bound);
  }

  Ratio target(double bound, double boundWith512Bits) {
    return new Ratio(ours, other, kind, bound, boundWith512Bits);
  }

  /** Returns the target on a run's machine, or null if there is none. */
  public @Nullable Double targetIn(Run run) {
    return run.vectorBits() >= 512 ? wideTarget : target;
  }

  /** Tells whether the ratio says nothing without the width of the machine's vectors. */
  public boolean usesVectors() {
    return ours.contestant() == Contestant.VECTOR;
  }

  /** Returns how many times as fast as the other trial ours was. */
  public double speedIn(Run run) {
    return run.speed(ours, other);
  }

  /** Returns the ratio the way round that its kind states it. */
  public double valueIn(Run run) {
    return kind == Kind.SPEED ? speedIn(run) : 1 / speedIn(run);
  }

  public boolean isMissedIn(Run run) {
    Double bound = targetIn(run);
    return bound != null && (kind == Kind.SPEED ? valueIn(run) < bound : valueIn(run) > bound);
  }

  /** The way round that a ratio is stated. */
  public enum Kind {
    /** Their time over ours; a target is the least allowed. */
    SPEED,
    /** Our time over theirs; a target is the most allowed. */
    COST
  }
}
