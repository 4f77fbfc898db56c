package dev.stampmill.internal.resolve;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.options.Settings;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The time from which missing years and days and {@code max_future} count. It belongs to one
 * parser.
 */
public final class Reference {
  /** What {@link #second} gives when there is no reference. */
  public static final long NONE = Long.MIN_VALUE;

  /** How far after the reference a text with no year may be. */
  public static final long GRACE = 7L * Days.SECONDS;

  /** How far after the reference a text with no month may be. */
  static final long GRACE_WITHOUT_MONTH = 3600;

  private final boolean followsClock;
  private final @Nullable Instant fixed;
  private long ofRow = NONE;

  public Reference(Settings settings) {
    followsClock = settings.referenceIsNow();
    fixed = settings.referenceTime();
  }

  public void set(long epochSecond) {
    ofRow =
        Math.max(Days.FIRST * Days.SECONDS, Math.min(epochSecond, (Days.LAST + 1) * Days.SECONDS));
  }

  public void clear() {
    ofRow = NONE;
  }

  /** Returns the time that was set for the row, or {@link #NONE}. */
  public long ofRow() {
    return ofRow;
  }

  /** Sets the row's time, or clears it for {@link #NONE}. */
  public void setOrClear(long epochSecond) {
    if (epochSecond == NONE) {
      clear();
    } else {
      set(epochSecond);
    }
  }

  public boolean exists() {
    return ofRow != NONE || followsClock || fixed != null;
  }

  public long second() {
    if (ofRow != NONE) {
      return ofRow;
    }
    return followsClock
        ? System.currentTimeMillis() / 1000
        : fixed == null ? NONE : fixed.getEpochSecond();
  }

  /** Returns the fraction. A reference given in whole seconds covers all of its second. */
  @SuppressWarnings("JavaInstantGetSecondsGetNano") // second() reads the rest.
  int nano() {
    return ofRow == NONE && fixed != null ? fixed.getNano() : 999_999_999;
  }
}
