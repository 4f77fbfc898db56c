package dev.stampmill.internal.fast;

import org.jspecify.annotations.Nullable;

/**
 * Reads one kernel's rows with vectors, once that has proved to be the faster way.
 *
 * <p>Vector code is a hundred times slower until it is compiled, and stays so where the compiler
 * gives up on it. So it is timed against the kernel, ever more rarely, until it wins, and idle
 * calls make it hot meanwhile. Threads share this and may lose counts, which only moves a trial.
 */
final class VectorPath {
  /** The calls before the first trial: a layout of fewer than a million rows never pays for one. */
  private static final int FIRST_TRIAL = 1 << 14;

  private static final int IDLE_CALLS = 200;

  /** Trials are this part of all calls apart. */
  private static final int SPACING = 32;

  private final Kernel kernel;
  private @Nullable Lanes candidate;
  private @Nullable Lanes proven;
  private long calls;
  private long nextTrial = Vectors.FORCED_BITS == null ? FIRST_TRIAL : 0;
  private long fastestScalar = Long.MAX_VALUE;

  VectorPath(Kernel kernel) {
    this.kernel = kernel;
  }

  /**
   * Does what {@link Kernel#parse(byte[], int[], int, int, long[])} does for 64 rows.
   *
   * @param words the caller's room for {@link Lanes#WORDS} numbers
   */
  long parse(byte[] data, int[] offsets, int first, long[] micros, long[] words) {
    Lanes lanes = proven;
    if (lanes == null && ++calls < nextTrial) {
      return kernel.parse(data, offsets, first, Lanes.ROWS, micros);
    }
    if (lanes == null) {
      return trial(data, offsets, first, micros, words);
    }
    long rows = kernel.gather(data, offsets, first, words);
    return rows & lanes.convert(words, micros, first);
  }

  boolean isProven() {
    return proven != null;
  }

  private long trial(byte[] data, int[] offsets, int first, long[] micros, long[] words) {
    Lanes lanes = candidate != null ? candidate : Vectors.newLanes(kernel.layout);
    candidate = lanes;
    long start = System.nanoTime();
    long rows = kernel.parse(data, offsets, first, Lanes.ROWS, micros);
    if (lanes == null) {
      nextTrial = Long.MAX_VALUE;
      return rows;
    }
    fastestScalar = Math.min(fastestScalar, System.nanoTime() - start);
    for (int i = 0; i < IDLE_CALLS; i++) {
      lanes.convert(words, micros, Lanes.IDLE);
    }
    // Gathering is not timed: it is a small part, and compiled only once it is used.
    rows = kernel.gather(data, offsets, first, words);
    // The first call brings the code into the processor's caches.
    lanes.convert(words, micros, first);
    start = System.nanoTime();
    rows &= lanes.convert(words, micros, first);
    if (System.nanoTime() - start < fastestScalar || Vectors.FORCED_BITS != null) {
      proven = lanes;
    }
    nextTrial = calls + calls / SPACING;
    return rows;
  }
}
