package dev.stampmill.internal.fast;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.Target;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.resolve.TimeLimits;
import dev.stampmill.internal.zone.ZoneTable;
import org.jspecify.annotations.Nullable;

/**
 * What a parser's options do to the second that a kernel has read: they supply its year and its
 * region's offset, and hold it within bounds. A row anywhere near a rule's edge is a miss.
 */
final class Adjustment {
  /** How a row gets its year. */
  enum Year {
    /** The text or the option {@code year} gives it. */
    KNOWN,
    /** The kernel reads the row in 1970, and it is moved to the year that its reference implies. */
    MOVED,
    /** The kernel reads the row in one year, and the row's reference must imply that year. */
    ASSUMED
  }

  private static final long MISS = Long.MIN_VALUE;
  private static final long MICROS = 1_000_000;
  private static final long AVERAGE_YEAR = 146_097L * Days.SECONDS / 400;
  private static final long MARCH_OF_1970 = Days.of(1970, 3, 1) * Days.SECONDS;

  /** Within this long before the latest instant allowed, a later year's date would be past it. */
  private static final long SURE_OF_YEAR = 363L * Days.SECONDS;

  /** Added to a row's seconds, makes them positive, so that dividing them rounds down. */
  private static final long BIAS = -2 * Days.FIRST * Days.SECONDS;

  private final Year year;
  private final @Nullable ZoneTable region;
  private final DstGap gap;
  private final DstOverlap overlap;
  private final Reference reference;
  private final @Nullable TimeLimits bounds;
  private final long startOfMarch;

  /** How far a value may lie from its instant, which is what the reference is compared with. */
  private final long slack;

  private Adjustment(
      Layout layout,
      Year year,
      @Nullable ZoneTable region,
      Settings settings,
      Target target,
      Reference reference,
      @Nullable TimeLimits bounds) {
    this.year = year;
    this.region = region;
    this.reference = reference;
    this.bounds = bounds;
    gap = settings.gap();
    overlap = settings.overlap();
    startOfMarch = MARCH_OF_1970 - layout.fixedOffset();
    slack = target == Target.INSTANT ? 0 : 2 * Days.SECONDS;
  }

  /** Returns null where the kernel's second is the value already. */
  static @Nullable Adjustment of(
      Layout layout,
      Year year,
      @Nullable ZoneTable region,
      Settings settings,
      Target target,
      Reference reference) {
    TimeLimits bounds = new TimeLimits(settings, reference);
    return year == Year.KNOWN && region == null && !bounds.isSet()
        ? null
        : new Adjustment(
            layout, year, region, settings, target, reference, bounds.isSet() ? bounds : null);
  }

  /** Adjusts one row, or returns false for a miss. */
  boolean apply(Outcome outcome) {
    outcome.second = adjust(outcome.second, referenceSecond());
    return outcome.second != MISS;
  }

  /** Adjusts those of 64 rows whose bits are set, and returns those that are no miss. */
  long apply(Batch batch, int first, long rows) {
    long[] micros = batch.micros;
    long[] references = batch.references;
    long referenceSecond = referenceSecond();
    long kept = rows;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      if (references != null) {
        reference.setOrClear(references[row]);
        referenceSecond = referenceSecond();
      }
      long second = (micros[row] + BIAS * MICROS) / MICROS - BIAS;
      long adjusted = adjust(second, referenceSecond);
      micros[row] += (adjusted - second) * MICROS;
      if (adjusted == MISS) {
        kept &= ~Long.lowestOneBit(rest);
      }
    }
    return kept;
  }

  private long referenceSecond() {
    return year == Year.KNOWN ? Reference.NONE : reference.second();
  }

  private long adjust(long kernelSecond, long referenceSecond) {
    long limit = referenceSecond + Reference.GRACE;
    long second = kernelSecond;
    if (year != Year.KNOWN && referenceSecond == Reference.NONE) {
      return MISS;
    }
    if (year == Year.MOVED) {
      // The estimate is wrong only within two days of the limit, which is checked below.
      long estimate = (limit - second + 1970 * AVERAGE_YEAR) / AVERAGE_YEAR;
      if (estimate < 1 || estimate > 9998) {
        return MISS;
      }
      int afterFebruary = (int) (startOfMarch - 1 - second >>> 63);
      second +=
          DayTables.epochDay((int) estimate, 1 + 2 * afterFebruary, 1) * Days.SECONDS
              - afterFebruary * MARCH_OF_1970;
    }
    int offset = region == null ? 0 : region.offsetOfWallClock(second, gap, overlap);
    second -= offset;
    boolean doubtful =
        ZoneTable.isRefusal(offset)
            || (year != Year.KNOWN
                && (second >= limit - slack || second <= limit - SURE_OF_YEAR + slack))
            || (bounds != null && !bounds.surelyHolds(second));
    return doubtful ? MISS : second;
  }
}
