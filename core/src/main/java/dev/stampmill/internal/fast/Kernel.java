package dev.stampmill.internal.fast;

import dev.stampmill.internal.BoundedCache;
import dev.stampmill.internal.resolve.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;

/** Reads rows of one layout. */
public abstract class Kernel {
  /** Defining a class takes a while and its code is slow until compiled, so kernels are shared. */
  private static final BoundedCache<Layout, Kernel> CACHE = new BoundedCache<>(256);

  final Layout layout;

  Kernel(Layout layout) {
    this.layout = layout;
  }

  static Kernel of(Layout layout) {
    return CACHE.get(layout, Kernel::specialize);
  }

  /** Defines {@link WordKernel} once more, with the layout as its constant. */
  private static Kernel specialize(Layout layout) {
    try (InputStream file =
        Kernel.class.getResourceAsStream(WordKernel.class.getSimpleName() + ".class")) {
      if (file == null) {
        return new WordKernel(layout);
      }
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(file.readAllBytes(), layout, true)
              .lookupClass();
      return (Kernel) copy.getDeclaredConstructor(Layout.class).newInstance(layout);
    } catch (IOException | ReflectiveOperationException | LinkageError | SecurityException e) {
      // Where a class loader forbids it, the same code runs with the layout in a field.
      return new WordKernel(layout);
    }
  }

  /** Reads a row of the layout's length into the outcome's second and nano, or returns false. */
  abstract boolean parse(byte[] data, int at, Outcome outcome);

  /** Reads up to 64 rows of a column, and returns a bit for each that it recognised. */
  abstract long parse(byte[] data, int[] offsets, int first, int count, long[] micros);

  /** Copies a block's words into one array a word. A row of another length gets a false one. */
  abstract void gather(byte[] data, int[] offsets, int first, long[][] words);
}
