package dev.stampmill.internal.fast;

import dev.stampmill.internal.ClassCopies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Loads the vector code where the JVM has the Vector API and it can be the faster one. */
final class Vectors {
  /** Forces a width in bits, however slow, or with 0 turns the vector path off. */
  static final @Nullable Integer FORCED_BITS = Integer.getInteger("stampmill.vector.bits");

  private static final boolean AVAILABLE = isWanted();

  private Vectors() {}

  static boolean isAvailable() {
    return AVAILABLE;
  }

  /** Returns null where vectors cannot win, or their kernel cannot be made. */
  static @Nullable VectorKernel newKernel(Layout layout) {
    try {
      if (FORCED_BITS == null
          && !(Boolean) load("VectorWidth").getDeclaredMethod("pays").invoke(null)) {
        return null;
      }
      return (VectorKernel)
          ClassCopies.newInstance(MethodHandles.lookup(), load("LaneKernel"), layout);
    } catch (ReflectiveOperationException | LinkageError e) {
      // The API is incubating: on a JDK that has changed it, the scalar path serves.
      return null;
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(
        Vectors.class.getPackageName() + "." + name, false, Vectors.class.getClassLoader());
  }

  private static boolean isWanted() {
    // Without the optimizing compiler, every vector is an object.
    String mode = System.getProperty("java.vm.info", "");
    boolean wanted =
        FORCED_BITS == null
            ? mode.contains("mixed mode") && !mode.contains("emulated-client")
            : FORCED_BITS > 0;
    return wanted && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }
}
