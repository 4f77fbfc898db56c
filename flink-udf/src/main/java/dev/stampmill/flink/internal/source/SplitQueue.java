package dev.stampmill.flink.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A reader's splits that wait for their turn, in the order in which their logs came. */
final class SplitQueue {
  private final Map<String, Deque<LogSplit>> byId = new LinkedHashMap<>();

  /** The ids that watermark alignment holds back. */
  final Set<String> paused = new HashSet<>();

  void add(LogSplit split) {
    Deque<LogSplit> ofLog = byId.computeIfAbsent(split.splitId(), id -> new ArrayDeque<>());
    Optional<LogSplit> joined =
        ofLog.isEmpty() ? Optional.empty() : ofLog.getLast().followedBy(split);
    if (joined.isPresent()) {
      ofLog.removeLast();
    }
    ofLog.addLast(joined.orElse(split));
  }

  /** Puts back what is left of the split that was being read. */
  void putBack(LogSplit rest) {
    byId.computeIfAbsent(rest.splitId(), id -> new ArrayDeque<>()).addFirst(rest);
  }

  @Nullable LogSplit poll() {
    for (var logs = byId.values().iterator(); logs.hasNext(); ) {
      Deque<LogSplit> ofLog = logs.next();
      if (!paused.contains(ofLog.getFirst().splitId())) {
        if (ofLog.size() == 1) {
          logs.remove();
        }
        return ofLog.removeFirst();
      }
    }
    return null;
  }

  boolean has(String id) {
    return byId.containsKey(id);
  }

  boolean isEmpty() {
    return byId.isEmpty();
  }

  List<LogSplit> all() {
    return byId.values().stream().flatMap(Deque::stream).toList();
  }
}
