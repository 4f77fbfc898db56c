package dev.stampmill.flink.internal.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.flink.api.connector.source.ReaderOutput;

/**
 * The logs that a reader has read to their present end. Each holds the watermark for a while, as
 * more rows are likely, and then lets it go. So a rotated or silent file stops no window.
 */
final class IdleLogs {
  private record Drained(long atNanos, long latestEventSecond) {}

  private final long idleNanos;
  private final Map<String, Drained> drained = new HashMap<>();

  IdleLogs(Duration idleTime) {
    idleNanos = idleTime.toNanos();
  }

  void add(String id, long latestEventSecond) {
    drained.put(id, new Drained(System.nanoTime(), latestEventSecond));
  }

  void remove(String id) {
    drained.remove(id);
  }

  boolean isEmpty() {
    return drained.isEmpty();
  }

  /**
   * Lets go of the logs whose time is up, and returns their ids. The one that is furthest on in
   * event time stays until it is the last, or the watermark would never get as far as it did.
   */
  Set<String> release(ReaderOutput<?> output, boolean othersAreRead) {
    Set<String> released = new HashSet<>();
    long now = System.nanoTime();
    List<Map.Entry<String, Drained>> byEventTime = new ArrayList<>(drained.entrySet());
    byEventTime.sort(
        Map.Entry.comparingByValue(Comparator.comparingLong(Drained::latestEventSecond)));
    for (int index = 0; index < byEventTime.size(); index++) {
      String id = byEventTime.get(index).getKey();
      boolean isFurthest = index == byEventTime.size() - 1;
      if (now - byEventTime.get(index).getValue().atNanos() >= idleNanos
          && (!isFurthest || othersAreRead || drained.size() == 1)) {
        // Marking it idle makes Flink work out the watermark of the others at once.
        output.createOutputForSplit(id).markIdle();
        output.releaseOutputForSplit(id);
        drained.remove(id);
        released.add(id);
      }
    }
    return released;
  }
}
