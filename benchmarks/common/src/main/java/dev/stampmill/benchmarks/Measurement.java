package dev.stampmill.benchmarks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The times of one trial.
 *
 * @param samples nanoseconds a row, in each round; all trials of a part have the same rounds
 * @param bytesPerRow what the JVM allocated, where that was measured
 */
public record Measurement(Trial trial, List<Double> samples, @Nullable Double bytesPerRow) {
  public Measurement {
    samples = samples.stream().map(Measurement::round).toList();
    bytesPerRow = bytesPerRow == null ? null : round(bytesPerRow);
  }

  private static double round(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
