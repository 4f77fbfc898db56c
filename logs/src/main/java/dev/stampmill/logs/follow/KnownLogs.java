package dev.stampmill.logs.follow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The follower's state: a record for each file that is there, and for a few that have gone. */
final class KnownLogs {
  /** A listing can miss a file that is being renamed, so every log is remembered for this long. */
  private static final long ALL_KEPT_MILLIS = 10_000;

  /** The logs that went last are remembered longer, in case they come back compressed. */
  private static final long LATEST_KEPT_MILLIS = 3_600_000;

  private static final int LATEST_KEPT = 100;

  private final Set<KnownLog> logs = new LinkedHashSet<>();
  private long nextId;

  /** Whether anything has changed since the state was last written. */
  boolean changed = true;

  Collection<KnownLog> all() {
    return logs;
  }

  KnownLog add(boolean copy, Sighting seen) {
    KnownLog log = new KnownLog(nextId++, copy, seen);
    logs.add(log);
    return log;
  }

  void remove(KnownLog log) {
    logs.remove(log);
  }

  /** Forgets the logs that have been missing for long enough, but for those that may be hidden. */
  void forgetMissing(long now, Predicate<KnownLog> mayBeHidden) {
    List<KnownLog> missing = new ArrayList<>();
    for (KnownLog log : logs) {
      if (log.isMissing() && now - log.missingSince > ALL_KEPT_MILLIS && !mayBeHidden.test(log)) {
        missing.add(log);
      }
    }
    missing.sort(Comparator.comparingLong((KnownLog log) -> log.missingSince).reversed());
    int kept = 0;
    for (KnownLog log : missing) {
      boolean worthKeeping =
          log.position.offset() > 0 && now - log.missingSince < LATEST_KEPT_MILLIS;
      if (!worthKeeping || ++kept > LATEST_KEPT) {
        logs.remove(log);
        changed = true;
      }
    }
  }

  byte[] toBytes() {
    StateWriter out = new StateWriter().number(nextId).number(logs.size());
    logs.forEach(log -> log.write(out));
    return out.toBytes();
  }

  static KnownLogs fromBytes(byte[] state) {
    StateReader in = new StateReader(state);
    KnownLogs known = new KnownLogs();
    known.nextId = in.number();
    for (long left = in.number(); left > 0; left--) {
      known.logs.add(KnownLog.read(in));
    }
    return known;
  }
}
