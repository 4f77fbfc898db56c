package dev.stampmill.internal.resolve;

import dev.stampmill.Target;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** The value of the row that was read last. One is reused for every row. */
public final class Outcome {
  /** The value in the target's terms: an instant, a wall clock as if in UTC, or a time of day. */
  public long second;

  public int nano;

  // The fast path fills in only the two above.

  /** What the value is; under {@link Target#BEST}, what the text turned out to hold. */
  public Target kind = Target.INSTANT;

  /** The seconds by which the wall clock is ahead of UTC. */
  public int offset;

  /** The year in the text, or the one supplied for it. */
  public int year;

  /** The first of the hundred years that two digits stood for. */
  public int pivot;

  /** The zone that gave the offset, or null if the text or the user's resolver gave it. */
  public @Nullable ZoneMeaning zone;

  /** The zone that the user's resolver chose. */
  public @Nullable ZoneId resolvedZone;

  public long micros() {
    return second * 1_000_000 + nano / 1000;
  }

  /** Returns the value as a java.time object. */
  public TemporalAccessor value() {
    LocalDateTime wallClock = LocalDateTime.ofEpochSecond(second, nano, ZoneOffset.UTC);
    return switch (kind) {
      case LOCAL_DATE_TIME -> wallClock;
      case LOCAL_DATE -> wallClock.toLocalDate();
      case LOCAL_TIME -> wallClock.toLocalTime();
      case INSTANT, BEST, FIELDS -> Instant.ofEpochSecond(second, nano).atZone(zoneId());
    };
  }

  private ZoneId zoneId() {
    if (resolvedZone != null) {
      return resolvedZone;
    }
    // An abbreviation out of its season has an offset that its region then lacks.
    boolean region =
        zone != null && (!zone.isAbbreviation() || zone.table().offsetAt(second) == offset);
    return zone != null && region ? zone.table().zone() : ZoneOffset.ofTotalSeconds(offset);
  }
}
