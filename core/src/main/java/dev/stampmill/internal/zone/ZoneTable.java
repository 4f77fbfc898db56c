package dev.stampmill.internal.zone;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.internal.Days;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/** A zone's transitions in arrays: an offset costs an index lookup and no allocation. */
public final class ZoneTable {
  /** Stands for the offset of a skipped wall clock under {@link DstGap#ERROR}. */
  public static final int IN_GAP = Integer.MIN_VALUE;

  /** Stands for the offset of a repeated wall clock under {@link DstOverlap#ERROR}. */
  public static final int IN_OVERLAP = Integer.MIN_VALUE + 1;

  // By 2100 every zone follows yearly rules, and those repeat with the calendar every 400 years.
  private static final long CYCLE = 146_097L * Days.SECONDS;
  private static final long END = Days.of(2500, 1, 1) * Days.SECONDS;
  private static final long START = Days.of(1800, 1, 1) * Days.SECONDS;
  private static final int BUCKET_BITS = 22;

  /** Holds only zones with transitions, so the tz database bounds it. */
  private static final Map<ZoneId, ZoneTable> REGIONS = new ConcurrentHashMap<>();

  private final ZoneId zone;

  /** The offset before each transition. A last transition that never comes closes each array. */
  private final int[] offsets;

  private final long[] instants;

  /** The wall clocks that each transition skips or repeats. */
  private final long[] windowStarts;

  private final long[] windowEnds;

  /** For each stretch of 48 days, the first transition that is not well before it. */
  private final char[] firstTransitions;

  private ZoneTable(ZoneId zone) {
    this.zone = zone;
    ZoneRules rules = zone.getRules();
    List<ZoneOffsetTransition> transitions = new ArrayList<>();
    Instant at = Instant.ofEpochSecond(START);
    int firstOffset = rules.getOffset(at).getTotalSeconds();
    for (ZoneOffsetTransition next = rules.nextTransition(at);
        next != null && next.toEpochSecond() < END + Days.SECONDS;
        next = rules.nextTransition(next.getInstant())) {
      transitions.add(next);
    }
    int count = transitions.size();
    offsets = new int[count + 1];
    instants = new long[count + 1];
    windowStarts = new long[count + 1];
    windowEnds = new long[count + 1];
    offsets[0] = firstOffset;
    for (int i = 0; i < count; i++) {
      offsets[i + 1] = transitions.get(i).getOffsetAfter().getTotalSeconds();
      instants[i] = transitions.get(i).toEpochSecond();
      windowStarts[i] = instants[i] + Math.min(offsets[i], offsets[i + 1]);
      windowEnds[i] = instants[i] + Math.max(offsets[i], offsets[i + 1]);
    }
    instants[count] = END + CYCLE;
    windowStarts[count] = END + CYCLE;
    windowEnds[count] = END + CYCLE;
    firstTransitions = new char[count == 0 ? 0 : (int) ((END - START) >> BUCKET_BITS) + 1];
    char transition = 0;
    for (int bucket = 0; bucket < firstTransitions.length; bucket++) {
      while (instants[transition] + Days.SECONDS < START + ((long) bucket << BUCKET_BITS)) {
        transition++;
      }
      firstTransitions[bucket] = transition;
    }
  }

  public static ZoneTable of(ZoneId zone) {
    return zone.getRules().isFixedOffset()
        ? new ZoneTable(zone)
        : REGIONS.computeIfAbsent(zone, ZoneTable::new);
  }

  public ZoneId zone() {
    return zone;
  }

  public boolean isFixed() {
    return offsets.length == 1;
  }

  /** Returns the offset in force at an instant, in seconds. */
  public int offsetAt(long epochSecond) {
    if (isFixed()) {
      return offsets[0];
    }
    long second = intoTable(epochSecond);
    return offsets[firstAfter(instants, second)];
  }

  /** Returns the seconds to take from a wall clock to get its instant, or a refusal. */
  public int offsetOfWallClock(long localSecond, DstGap gap, DstOverlap overlap) {
    if (isFixed()) {
      return offsets[0];
    }
    long second = intoTable(localSecond);
    int next = firstAfter(windowEnds, second);
    return second < windowStarts[next]
        ? offsets[next]
        : choose(offsets[next], offsets[next + 1], gap, overlap);
  }

  /**
   * Returns when the last period ends that passes a test of its offset and its first or last
   * second, or {@link Long#MAX_VALUE} if such periods go on.
   */
  long endOfLastPeriod(BiPredicate<Integer, Long> test) {
    int period = offsets.length - 1;
    while (period > 0
        && !test.test(offsets[period], instants[period - 1])
        && !test.test(offsets[period], instants[period] - 1)) {
      period--;
    }
    return instants[period] > END - CYCLE ? Long.MAX_VALUE : instants[period];
  }

  private int firstAfter(long[] times, long second) {
    int next = firstTransitions[(int) ((second - START) >> BUCKET_BITS)];
    // One step without a branch: whether a row lies past its stretch's transition is unpredictable.
    next += (int) ((times[next] - second - 1) >>> 63);
    while (times[next] <= second) {
      next++;
    }
    return next;
  }

  private static long intoTable(long second) {
    return second < END ? Math.max(second, START) : END - CYCLE + (second - END) % CYCLE;
  }

  private static int choose(int before, int after, DstGap gap, DstOverlap overlap) {
    if (after > before) {
      return switch (gap) {
        case FORWARD -> before;
        case BACKWARD -> after;
        case ERROR -> IN_GAP;
      };
    }
    return switch (overlap) {
      case EARLIER -> before;
      case LATER -> after;
      case ERROR -> IN_OVERLAP;
    };
  }

  public static boolean isRefusal(int offset) {
    return offset <= IN_OVERLAP;
  }

  public static String describeRefusal(int refusal, long localSecond, String zone) {
    LocalDateTime wallClock = LocalDateTime.ofEpochSecond(localSecond, 0, ZoneOffset.UTC);
    return refusal == IN_GAP
        ? wallClock + " does not exist in " + zone + ", and dst_gap is error"
        : wallClock + " occurs twice in " + zone + ", and dst_overlap is error";
  }
}
