package dev.stampmill.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/**
 * Defines an ordinary class once more, as a hidden class with a value of its own in a static final
 * field. The JIT compiler then specialises the copy for that value, and profiles it apart from the
 * others. A copy is unloaded with its last instance.
 */
public final class ClassCopies {
  private ClassCopies() {}

  /**
   * Returns an instance of a copy, made by the class's only constructor; or null where a class
   * loader forbids copies.
   *
   * @param lookup a lookup in the class's package
   */
  public static @Nullable Object newInstance(
      MethodHandles.Lookup lookup, Class<?> type, Object value, Object... arguments) {
    try (InputStream file = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      if (file == null) {
        return null;
      }
      Constructor<?> constructor =
          MethodHandles.privateLookupIn(type, lookup)
              .defineHiddenClassWithClassData(
                  file.readAllBytes(), value, true, ClassOption.NESTMATE)
              .lookupClass()
              .getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (IOException | ReflectiveOperationException | LinkageError | SecurityException e) {
      return null;
    }
  }

  /** Returns the value of the copy that made the lookup, or null in the original class. */
  public static <T> @Nullable T value(MethodHandles.Lookup lookup, Class<T> type) {
    try {
      return MethodHandles.classData(lookup, ConstantDescs.DEFAULT_NAME, type);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class may always read its own data", e);
    }
  }
}
