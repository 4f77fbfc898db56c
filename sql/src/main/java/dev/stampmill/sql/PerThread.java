package dev.stampmill.sql;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value for each thread that asks. An engine nearly always gives a function object to one
 * thread, but not on Spark's driver or in Flink's asynchronous joins. Unlike a {@code ThreadLocal},
 * this costs one comparison, and leaves nothing in a pooled thread that could pin a job's classes.
 */
public final class PerThread<T> {
  private final Supplier<T> factory;
  private final Map<Thread, T> values = new WeakHashMap<>();

  // Read without a lock: its fields are final, and a thread uses only a value that it made itself.
  private @Nullable Owned<T> last;

  /** Values come from the factory, on the thread that will use them. */
  public PerThread(Supplier<T> factory) {
    this.factory = factory;
  }

  /** The calling thread's value. */
  public T get() {
    Owned<T> owned = last;
    return owned != null && owned.thread == Thread.currentThread() ? owned.value : lookUp();
  }

  private synchronized T lookUp() {
    T value = values.computeIfAbsent(Thread.currentThread(), thread -> factory.get());
    last = new Owned<>(Thread.currentThread(), value);
    return value;
  }

  private record Owned<T>(Thread thread, T value) {}
}
