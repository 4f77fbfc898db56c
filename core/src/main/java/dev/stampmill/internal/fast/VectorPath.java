package dev.stampmill.internal.fast;

import static dev.stampmill.internal.fast.VectorKernel.ROWS;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kernel's rows with vectors, once that has proved to be the faster way.
 *
 * <p>Vector code is hundreds of times slower until it is compiled, and stays so where the compiler
 * gives up on it. So no caller ever waits for it: a short-lived thread reads a copy of some rows
 * both ways, from the text to the values, until the vectors clearly win or it runs out of rounds.
 * In that case it tries again, after four times as many rows.
 */
final class VectorPath {
  /** A layout of under a million rows never costs a thread. */
  private static final int CALLS_BEFORE_TIMING = 1 << 14;

  /** While the compiler is busy with other code, as when an engine starts, vectors cannot win. */
  private static final int MOST_TIMINGS = 5;

  private static final int ROUNDS = 600;
  private static final int RUNS_A_ROUND = 50;

  /** Leaves the processor to the compiler between rounds. */
  private static final int PAUSE_MILLIS = 2;

  /** The share of the scalar time that vectors must stay under. */
  private static final double CLEAR_WIN = 0.85;

  /** Vectors convert all 64 rows, so fewer than these are quicker one by one. */
  private static final int FEWEST_ROWS = 36;

  private static final long ALL = -1;

  private final Kernel kernel;
  private final AtomicBoolean timed = new AtomicBoolean();
  private volatile @Nullable VectorKernel proven;

  /** Threads share it and may lose counts, which only delays the timing. */
  private int callsLeft = CALLS_BEFORE_TIMING;

  // Only the thread that does the timing uses these, and the next one starts after it has ended.
  private @Nullable VectorKernel unproven;
  private int lostTimings;

  VectorPath(Kernel kernel) {
    this.kernel = kernel;
    proven = Vectors.FORCED_BITS == null ? null : Vectors.newKernel(kernel.layout);
  }

  /** Does what {@link Kernel#parseBlock} does for 64 rows. */
  long parse(Batch batch, int first, long wanted, Workspace workspace) {
    VectorKernel vectors = proven;
    if (vectors != null) {
      return parseWith(vectors, batch, first, wanted, workspace);
    }
    return count(batch, first, parseScalar(batch, first, wanted));
  }

  /** Does what {@link Kernel#parseChosen} does. */
  long parseChosen(Batch batch, int first, long rows, Workspace workspace) {
    VectorKernel vectors = proven;
    if (vectors != null) {
      return parseChosenWith(vectors, batch, first, rows, workspace);
    }
    return count(
        batch, first, kernel.parseChosen(batch.data, batch.offsets, first, rows, batch.micros));
  }

  /** Counts a scalar call toward the timing, and passes on the rows that it read. */
  private long count(Batch batch, int first, long rows) {
    if (callsLeft > 0) {
      callsLeft--;
    } else if (rows != 0 && !timed.get() && !timed.getAndSet(true)) {
      startTiming(copy(batch, first + Long.numberOfTrailingZeros(rows)));
    }
    return rows;
  }

  boolean usesVectors() {
    return proven != null;
  }

  private long parseScalar(Batch batch, int first, long wanted) {
    return kernel.parseBlock(batch.data, batch.offsets, first, ROWS, wanted, batch.micros);
  }

  private long parseWith(
      VectorKernel vectors, Batch batch, int first, long wanted, Workspace workspace) {
    boolean allOfItsLength = vectors.haveItsLength(batch.offsets, first);
    if (allOfItsLength && Long.bitCount(wanted) >= FEWEST_ROWS) {
      kernel.gatherAll(batch.data, batch.offsets[first], workspace.words);
      return wanted & vectors.convert(workspace, batch.micros, first);
    }
    long rows =
        allOfItsLength ? wanted : wanted & kernel.rowsOfItsLength(batch.offsets, first, ROWS);
    return parseChosenWith(vectors, batch, first, rows, workspace);
  }

  private long parseChosenWith(
      VectorKernel vectors, Batch batch, int first, long rows, Workspace workspace) {
    if (Long.bitCount(rows) < FEWEST_ROWS) {
      return kernel.parseChosen(batch.data, batch.offsets, first, rows, batch.micros);
    }
    kernel.gather(batch.data, batch.offsets, first, rows, workspace.words);
    return rows & vectors.convert(workspace, batch.micros, first);
  }

  /** Returns 64 copies of one row. Neither way branches on a row's values. */
  private Batch copy(Batch batch, int row) {
    int length = kernel.layout.length();
    Batch sample = new Batch();
    sample.data = new byte[ROWS * length];
    sample.offsets = new int[ROWS + 1];
    sample.micros = new long[ROWS];
    Arrays.setAll(sample.offsets, index -> index * length);
    for (int index = 0; index < ROWS; index++) {
      System.arraycopy(batch.data, batch.offsets[row], sample.data, index * length, length);
    }
    return sample;
  }

  private void startTiming(Batch sample) {
    Thread thread = new Thread(null, () -> choose(sample), "stampmill-vector-timing", 0, false);
    thread.setDaemon(true);
    thread.start();
  }

  private void choose(Batch sample) {
    VectorKernel vectors = unproven == null ? Vectors.newKernel(kernel.layout) : unproven;
    if (vectors == null) {
      return;
    }
    Workspace workspace = new Workspace();
    try {
      for (int round = 0; round < ROUNDS; round++) {
        if (wins(vectors, sample, workspace)) {
          proven = vectors;
          return;
        }
        Thread.sleep(PAUSE_MILLIS);
      }
      if (++lostTimings < MOST_TIMINGS) {
        unproven = vectors;
        callsLeft = CALLS_BEFORE_TIMING << (2 * lostTimings);
        timed.set(false);
      }
    } catch (InterruptedException | LinkageError e) {
      // Told to stop, or on a JDK that has changed the incubating API: the scalar path serves.
    }
  }

  /** Goes by each way's best run, which no other thread interrupted. */
  private boolean wins(VectorKernel vectors, Batch sample, Workspace workspace) {
    long fastestScalar = Long.MAX_VALUE;
    long fastestVector = Long.MAX_VALUE;
    for (int run = 0; run < RUNS_A_ROUND; run++) {
      long start = System.nanoTime();
      parseScalar(sample, 0, ALL);
      long between = System.nanoTime();
      parseWith(vectors, sample, 0, ALL, workspace);
      fastestVector = Math.min(fastestVector, System.nanoTime() - between);
      fastestScalar = Math.min(fastestScalar, between - start);
    }
    return fastestVector < CLEAR_WIN * fastestScalar;
  }
}
