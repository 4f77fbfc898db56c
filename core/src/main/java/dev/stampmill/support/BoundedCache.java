package dev.stampmill.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A thread-safe cache that drops its least recently used entry when it is full. */
public final class BoundedCache<K, V> {
  private final int capacity;
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the key's value. The loader runs outside the lock, so two threads may both run it. */
  public V get(K key, Function<K, V> loader) {
    synchronized (entries) {
      V known = entries.get(key);
      if (known != null) {
        return known;
      }
    }
    V loaded = loader.apply(key);
    synchronized (entries) {
      V earlier = entries.putIfAbsent(key, loaded);
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
      return earlier == null ? loaded : earlier;
    }
  }
}
