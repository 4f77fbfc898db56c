package dev.stampmill.internal.zone;

import dev.stampmill.internal.Days;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** What a zone's name stands for: its rules, or those of its offsets that an abbreviation names. */
public final class ZoneMeaning {
  private final ZoneTable table;

  /** The periods of the abbreviation, oldest first. None where the zone's rules apply. */
  private final Abbreviations.Use[] uses;

  private final boolean fixed;

  /**
   * After this second the zone no longer uses the abbreviation, which then means another offset.
   */
  private final long retired;

  private final int laterOffset;

  private ZoneMeaning(ZoneTable table, Abbreviations.Use... uses) {
    this(table, uses, Long.MAX_VALUE, 0);
  }

  private ZoneMeaning(ZoneTable table, Abbreviations.Use[] uses, long retired, int laterOffset) {
    this.table = table;
    this.uses = uses;
    this.retired = retired;
    this.laterOffset = laterOffset;
    fixed =
        uses.length == 0
            ? table.isFixed()
            : retired == Long.MAX_VALUE
                && Stream.of(uses).allMatch(use -> use.offset() == uses[0].offset());
  }

  public static ZoneMeaning of(ZoneId zone) {
    return new ZoneMeaning(ZoneTable.of(zone));
  }

  /** Returns an abbreviation's meaning in a zone: the zone's rules if it never used it. */
  public static ZoneMeaning of(ZoneId zone, String abbreviation) {
    return new ZoneMeaning(
        ZoneTable.of(zone),
        Abbreviations.of(zone).stream()
            .filter(use -> use.name().equalsIgnoreCase(abbreviation))
            .toArray(Abbreviations.Use[]::new));
  }

  /**
   * Returns an abbreviation that has its usual offset from a year after the zone last used it:
   * China's CDT ended in 1991, so a later one is Chicago's.
   */
  public ZoneMeaning untilRetired(int usualOffset) {
    List<Abbreviations.Use> all = Abbreviations.of(table.zone());
    String name = uses[0].name();
    long end =
        table.endOfLastPeriod(
            (offset, second) -> Abbreviations.at(all, offset, second).equals(name));
    return end == Long.MAX_VALUE || (fixed && uses[0].offset() == usualOffset)
        ? this
        : new ZoneMeaning(table, uses, end + 366L * Days.SECONDS, usualOffset);
  }

  public ZoneTable table() {
    return table;
  }

  /** Tells whether every wall clock has the same offset. */
  public boolean isFixed() {
    return fixed;
  }

  /** Tells whether an abbreviation picks among the zone's offsets. */
  public boolean isAbbreviation() {
    return uses.length > 0;
  }

  /** As {@link ZoneTable#offsetOfWallClock}. */
  public int offsetOfWallClock(long localSecond, Gap gap, Overlap overlap) {
    if (uses.length == 0) {
      return table.offsetOfWallClock(localSecond, gap, overlap);
    }
    if (fixed) {
      return uses[0].offset();
    }
    if (localSecond > retired) {
      return laterOffset;
    }
    int earlier = table.offsetOfWallClock(localSecond, Gap.FORWARD, Overlap.EARLIER);
    int later = table.offsetOfWallClock(localSecond, Gap.BACKWARD, Overlap.LATER);
    if (names(earlier) && names(later)) {
      return table.offsetOfWallClock(localSecond, gap, overlap);
    }
    if (names(earlier) || names(later)) {
      return names(earlier) ? earlier : later;
    }
    int latest = uses.length - 1;
    while (latest > 0 && uses[latest].since() > localSecond) {
      latest--;
    }
    return uses[latest].offset();
  }

  private boolean names(int offset) {
    for (Abbreviations.Use use : uses) {
      if (use.offset() == offset) {
        return true;
      }
    }
    return false;
  }
}
