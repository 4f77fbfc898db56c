package dev.stampmill.internal.fast;

import static dev.stampmill.internal.fast.VectorKernel.IDLE;
import static dev.stampmill.internal.fast.VectorKernel.ROWS;

import org.jspecify.annotations.Nullable;

/**
 * Reads one kernel's rows with vectors, once that has proved to be the faster way.
 *
 * <p>Vector code is a hundred times slower until it is compiled, and stays so where the compiler
 * gives up on it. So now and then both ways read the same rows, each from the text to the values,
 * until the vectors clearly win; idle calls get their code compiled meanwhile. Threads share this
 * and may lose counts, which only moves a comparison.
 */
final class VectorPath {
  /** The calls before the first comparison: a layout of under a million rows never pays for one. */
  private static final int FIRST_COMPARISON = 1 << 14;

  private static final int IDLE_CALLS = 400;

  /** Comparisons are this part of all calls so far apart. */
  private static final int SPACING = 16;

  private static final int RUNS = 32;

  /** Vectors that take this many times the scalar time are not compiled yet. */
  private static final int NOT_COMPILED = 30;

  /** The share of the scalar time that vectors must stay under. */
  private static final double CLEAR_WIN = 0.85;

  private final Kernel kernel;
  private @Nullable VectorKernel candidate;
  private @Nullable VectorKernel chosen;
  private long calls;
  private long nextComparison = Vectors.FORCED_BITS == null ? FIRST_COMPARISON : 0;
  private long fastestScalar = Long.MAX_VALUE;

  VectorPath(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Does what {@link Kernel#parse(byte[], int[], int, int, long[])} does for 64 rows. */
  long parse(Batch batch, int first, Workspace workspace) {
    VectorKernel vectors = chosen;
    if (vectors != null) {
      return parseWith(vectors, batch, first, workspace);
    }
    return ++calls < nextComparison ? parseScalar(batch, first) : compare(batch, first, workspace);
  }

  boolean usesVectors() {
    return chosen != null;
  }

  private long parseScalar(Batch batch, int first) {
    return kernel.parse(batch.data, batch.offsets, first, ROWS, batch.micros);
  }

  private long parseWith(VectorKernel vectors, Batch batch, int first, Workspace workspace) {
    boolean allOfItsLength = vectors.haveItsLength(batch.offsets, first);
    return kernel.gather(batch.data, batch.offsets, first, allOfItsLength, workspace.words)
        & vectors.convert(workspace, batch.micros, first);
  }

  private long compare(Batch batch, int first, Workspace workspace) {
    VectorKernel vectors = candidate != null ? candidate : Vectors.newKernel(kernel.layout);
    candidate = vectors;
    if (vectors == null) {
      nextComparison = Long.MAX_VALUE;
      return parseScalar(batch, first);
    }
    if (Vectors.FORCED_BITS != null) {
      chosen = vectors;
      return parseWith(vectors, batch, first, workspace);
    }
    boolean allOfItsLength = kernel.haveItsLength(batch.offsets, first, ROWS);
    for (int i = 0; i < IDLE_CALLS; i++) {
      vectors.haveItsLength(batch.offsets, IDLE);
      kernel.gather(batch.data, batch.offsets, first, allOfItsLength, workspace.words);
      vectors.convert(workspace, batch.micros, IDLE);
    }
    if (wins(vectors, batch, first, workspace)) {
      chosen = vectors;
    }
    nextComparison = calls + calls / SPACING;
    return parseScalar(batch, first);
  }

  /** Goes by each way's best run, in which its code and the rows were in the caches. */
  private boolean wins(VectorKernel vectors, Batch batch, int first, Workspace workspace) {
    long fastestVector = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      parseScalar(batch, first);
      long between = System.nanoTime();
      parseWith(vectors, batch, first, workspace);
      fastestVector = Math.min(fastestVector, System.nanoTime() - between);
      fastestScalar = Math.min(fastestScalar, between - start);
      if (fastestVector > NOT_COMPILED * fastestScalar) {
        return false;
      }
    }
    return fastestVector < CLEAR_WIN * fastestScalar;
  }
}
