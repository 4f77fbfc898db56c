package dev.stampmill.internal.fast;

import dev.stampmill.internal.ClassCopies;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.support.BoundedCache;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Reads rows of one layout. */
public abstract class Kernel {
  /** Defining a class takes a while and its code is slow until compiled, so kernels are shared. */
  private static final BoundedCache<Layout, Kernel> CACHE = new BoundedCache<>(256);

  final Layout layout;

  final @Nullable VectorPath vectors;

  Kernel(Layout layout) {
    this.layout = layout;
    // Vectors take names of three letters only; longer ones seldom fill 64 rows with one layout.
    boolean fitsVectors = !layout.date().monthEnding().place().exists();
    vectors = fitsVectors && Vectors.isAvailable() ? new VectorPath(this) : null;
  }

  static Kernel of(Layout layout) {
    return CACHE.get(layout, Kernel::specialize);
  }

  /** Defines {@link WordKernel} once more, with the layout as its constant. */
  private static Kernel specialize(Layout layout) {
    Object copy = ClassCopies.newInstance(MethodHandles.lookup(), WordKernel.class, layout, layout);
    // Where a class loader forbids copies, the same code runs with the layout in a field.
    return copy == null ? new WordKernel(layout) : (Kernel) copy;
  }

  /** Reads a row of the layout's length into the outcome's second and nano, or returns false. */
  abstract boolean parse(byte[] data, int at, Outcome outcome);

  /**
   * Reads the wanted ones of up to 64 rows, from a multiple of 64, and returns those that have the
   * layout. Here and below, a {@code long} is a set of rows, a bit for each.
   */
  abstract long parseBlock(
      byte[] data, int[] offsets, int first, int count, long wanted, long[] micros);

  /** Returns those of up to 64 rows that have the layout's length. */
  abstract long rowsOfItsLength(int[] offsets, int first, int count);

  /** Returns those of the chosen rows of 64 whose first two words have the layout's shape. */
  abstract long keepLikely(byte[] data, int[] offsets, int first, long chosen);

  /** Reads the chosen rows of 64, which all have the layout's length. */
  abstract long parseChosen(byte[] data, int[] offsets, int first, long chosen, long[] micros);

  /** Copies 64 rows that follow each other from a position into {@link Workspace#words}. */
  abstract void gatherAll(byte[] data, int start, long[] words);

  /** Copies the chosen rows of 64, which have the layout's length, into {@link Workspace#words}. */
  abstract void gather(byte[] data, int[] offsets, int first, long chosen, long[] words);
}
