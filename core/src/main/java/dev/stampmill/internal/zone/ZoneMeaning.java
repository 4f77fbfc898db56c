package dev.stampmill.internal.zone;

import java.time.ZoneId;
import java.util.stream.Stream;

/** What a zone's name stands for: its rules, or those of its offsets that an abbreviation names. */
public final class ZoneMeaning {
  private final ZoneTable table;

  /** The periods of the abbreviation, oldest first. None where the zone's rules apply. */
  private final Abbreviations.Use[] uses;

  private final boolean fixed;

  private ZoneMeaning(ZoneTable table, Abbreviations.Use... uses) {
    this.table = table;
    this.uses = uses;
    fixed =
        uses.length == 0
            ? table.isFixed()
            : Stream.of(uses).allMatch(use -> use.offset() == uses[0].offset());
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
