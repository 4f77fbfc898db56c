package dev.stampmill.internal.fast;

import java.lang.reflect.Constructor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads the vector path where the JVM has the Vector API and it would be the faster one. */
final class Vectors {
  /** Forces a width in bits, however slow, or with 0 turns the vector path off. */
  static final @Nullable Integer FORCED_BITS = Integer.getInteger("stampmill.vector.bits");

  private static final @Nullable Constructor<? extends Lanes> CONSTRUCTOR = load();

  private Vectors() {}

  static boolean isAvailable() {
    return CONSTRUCTOR != null;
  }

  static Lanes newLanes() {
    try {
      return Objects.requireNonNull(CONSTRUCTOR).newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The vector path loaded, but cannot be used", e);
    }
  }

  private static @Nullable Constructor<? extends Lanes> load() {
    // Without the optimizing compiler, every vector is an object.
    String mode = System.getProperty("java.vm.info", "");
    boolean wanted =
        FORCED_BITS == null
            ? mode.contains("mixed mode") && !mode.contains("emulated-client")
            : FORCED_BITS > 0;
    if (!wanted || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return null;
    }
    try {
      Class<? extends Lanes> type =
          Class.forName(Lanes.class.getPackageName() + ".VectorLanes").asSubclass(Lanes.class);
      return FORCED_BITS != null || (Boolean) type.getDeclaredMethod("pays").invoke(null)
          ? type.getDeclaredConstructor()
          : null;
    } catch (ReflectiveOperationException | LinkageError e) {
      // The API is incubating: on a JDK that has changed it, the scalar path serves.
      return null;
    }
  }
}
