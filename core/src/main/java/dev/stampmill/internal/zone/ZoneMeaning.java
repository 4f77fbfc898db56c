package dev.stampmill.internal.zone;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.zone.LongNames.Season;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.stream.Stream;

/** What a zone's name stands for: its rules, or those of its offsets that an abbreviation names. */
public final class ZoneMeaning {
  private static final int USUAL_SAVING = 3600;

  private final ZoneTable table;
  private final ZoneRules rules;

  /** The periods of the abbreviation, oldest first. None where the zone's rules apply. */
  private final Abbreviations.Use[] uses;

  private final Season season;
  private final boolean fixed;

  /**
   * After this second the zone no longer uses the abbreviation, which then means another offset.
   */
  private final long retired;

  private final int laterOffset;

  private ZoneMeaning(ZoneTable table, Abbreviations.Use... uses) {
    this(table, Season.ANY, uses, Long.MAX_VALUE, 0);
  }

  private ZoneMeaning(
      ZoneTable table, Season season, Abbreviations.Use[] uses, long retired, int laterOffset) {
    this.table = table;
    rules = table.zone().getRules();
    this.season = season;
    this.uses = uses;
    this.retired = retired;
    this.laterOffset = laterOffset;
    fixed =
        uses.length == 0
            ? table.isFixed() && season != Season.DAYLIGHT
            : retired == Long.MAX_VALUE
                && Stream.of(uses).allMatch(use -> use.offset() == uses[0].offset());
  }

  public static ZoneMeaning of(ZoneId zone) {
    return new ZoneMeaning(ZoneTable.of(zone));
  }

  /** Returns a long name's meaning. */
  public static ZoneMeaning of(ZoneId zone, Season season) {
    return new ZoneMeaning(ZoneTable.of(zone), season, new Abbreviations.Use[0], Long.MAX_VALUE, 0);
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
        : new ZoneMeaning(table, season, uses, end + 366L * Days.SECONDS, usualOffset);
  }

  public ZoneTable table() {
    return table;
  }

  /** Tells whether every wall clock has the same offset. */
  public boolean isFixed() {
    return fixed;
  }

  /** Tells whether an abbreviation or a long name picks among the zone's offsets. */
  public boolean isAbbreviation() {
    return uses.length > 0 || season != Season.ANY;
  }

  /** As {@link ZoneTable#offsetOfWallClock}. */
  public int offsetOfWallClock(long localSecond, DstGap gap, DstOverlap overlap) {
    if (season != Season.ANY) {
      return offsetInSeason(localSecond, gap);
    }
    if (uses.length == 0) {
      return table.offsetOfWallClock(localSecond, gap, overlap);
    }
    if (fixed) {
      return uses[0].offset();
    }
    if (localSecond > retired) {
      return laterOffset;
    }
    int earlier = table.offsetOfWallClock(localSecond, DstGap.FORWARD, DstOverlap.EARLIER);
    int later = table.offsetOfWallClock(localSecond, DstGap.BACKWARD, DstOverlap.LATER);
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

  private int offsetInSeason(long localSecond, DstGap gap) {
    if (season == Season.WINDOWS) {
      return table.offsetOfWallClock(localSecond, gap, DstOverlap.LATER);
    }
    int earlier = table.offsetOfWallClock(localSecond, DstGap.FORWARD, DstOverlap.EARLIER);
    int later = table.offsetOfWallClock(localSecond, DstGap.BACKWARD, DstOverlap.LATER);
    Instant instant = Instant.ofEpochSecond(localSecond - earlier);
    int standard = rules.getStandardOffset(instant).getTotalSeconds();
    if (season == Season.STANDARD) {
      return standard;
    }
    int daylight = Math.max(earlier, later);
    return daylight > standard ? daylight : standard + USUAL_SAVING;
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
