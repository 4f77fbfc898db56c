package dev.stampmill.internal.fast;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.resolve.Bounds;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.zone.Gap;
import dev.stampmill.internal.zone.Overlap;
import dev.stampmill.internal.zone.ZoneTable;
import org.jspecify.annotations.Nullable;

/** A kernel, with what one parser's options add to it: a region's offsets, a year, bounds. */
public final class Shortcut {
  /** Within this long before the latest instant allowed, a later year's date would be past it. */
  private static final long SURE_OF_YEAR = 363L * Days.SECONDS;

  private final Kernel kernel;
  private final int alternative;
  private final @Nullable ZoneTable region;
  private final Gap gap;
  private final Overlap overlap;

  /** Present if the layout's year came from it. */
  private final @Nullable Reference yearSource;

  private final @Nullable Bounds bounds;
  private final boolean plain;

  Shortcut(
      Kernel kernel,
      int alternative,
      Settings settings,
      @Nullable ZoneTable region,
      @Nullable Reference yearSource,
      @Nullable Bounds bounds) {
    this.kernel = kernel;
    this.alternative = alternative;
    this.region = region;
    this.yearSource = yearSource;
    this.bounds = bounds;
    gap = settings.gap();
    overlap = settings.overlap();
    plain = region == null && yearSource == null && bounds == null;
  }

  /** Returns the index of the alternative that reads rows of this layout. */
  public int alternative() {
    return alternative;
  }

  Kernel kernel() {
    return kernel;
  }

  /** Reads a row of the layout's length, or returns false. */
  boolean parse(byte[] data, int at, Outcome outcome) {
    if (!kernel.parse(data, at, outcome)) {
      return false;
    }
    if (plain) {
      return true;
    }
    int offset = offset(outcome.second, reference());
    outcome.second -= offset;
    return !ZoneTable.isRefusal(offset);
  }

  /** Reads the chosen rows of 64, which have the layout's length, and returns those it fitted. */
  long parseChosen(byte[] data, int[] offsets, int first, long chosen, long[] micros) {
    return finish(micros, first, kernel.parseChosen(data, offsets, first, chosen, micros));
  }

  /** Finishes up to 64 rows that the kernel has read, and returns those that still count. */
  long finish(long[] micros, int first, long rows) {
    if (plain) {
      return rows;
    }
    long reference = reference();
    long kept = rows;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      int offset =
          offset(
              (micros[row] - Days.FIRST * Days.SECONDS * 2_000_000) / 1_000_000
                  + Days.FIRST * Days.SECONDS * 2,
              reference);
      micros[row] -= offset * 1_000_000L;
      if (ZoneTable.isRefusal(offset)) {
        kept &= ~Long.lowestOneBit(rest);
      }
    }
    return kept;
  }

  private long reference() {
    return yearSource == null ? Reference.NONE : yearSource.second();
  }

  /** Returns what to take from the kernel's second, or a refusal for a row that is not plain. */
  private int offset(long second, long reference) {
    int offset = region == null ? 0 : region.offsetOfWallClock(second, gap, overlap);
    long instant = second - offset;
    long limit = reference + Reference.GRACE;
    boolean doubtful =
        (yearSource != null && (instant >= limit || instant <= limit - SURE_OF_YEAR))
            || (bounds != null && !bounds.surelyHolds(instant));
    return doubtful ? ZoneTable.IN_GAP : offset;
  }
}
