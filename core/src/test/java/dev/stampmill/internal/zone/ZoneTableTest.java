package dev.stampmill.internal.zone;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ZoneTableTest {
  private static final long FIRST = Instant.parse("0000-01-01T00:00:00Z").getEpochSecond();
  private static final long LAST = Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyZoneHasTheOffsetsOfItsRules() {
    Random random = new Random(8);
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      ZoneId zone = ZoneId.of(id);
      zone.getRules().getTransitions().forEach(transition -> checkAround(zone, transition));
      for (int i = 0; i < 20; i++) {
        long second = random.nextLong(FIRST, LAST);
        check(zone, second);
        ZoneOffsetTransition next = zone.getRules().nextTransition(Instant.ofEpochSecond(second));
        if (next != null) {
          checkAround(zone, next);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private void checkAround(ZoneId zone, ZoneOffsetTransition transition) {
    for (long edge :
        new long[] {
          transition.toEpochSecond(),
          transition.getDateTimeBefore().toEpochSecond(UTC),
          transition.getDateTimeAfter().toEpochSecond(UTC)
        }) {
      check(zone, edge - 1);
      check(zone, edge);
    }
  }

  /** Takes the second both as an instant and as a wall clock. */
  private void check(ZoneId zone, long second) {
    ZoneRules rules = zone.getRules();
    ZoneTable table = ZoneTable.of(zone);
    LocalDateTime wallClock = LocalDateTime.ofEpochSecond(second, 0, UTC);
    ZoneOffsetTransition at = rules.getTransition(wallClock);
    int before = rules.getOffset(wallClock).getTotalSeconds();
    int after = at == null ? before : at.getOffsetAfter().getTotalSeconds();
    int refusal = at == null ? before : at.isGap() ? ZoneTable.IN_GAP : ZoneTable.IN_OVERLAP;
    if (table.offsetAt(second) != rules.getOffset(Instant.ofEpochSecond(second)).getTotalSeconds()
        || table.offsetOfWallClock(second, DstGap.FORWARD, DstOverlap.EARLIER) != before
        || table.offsetOfWallClock(second, DstGap.BACKWARD, DstOverlap.LATER) != after
        || table.offsetOfWallClock(second, DstGap.ERROR, DstOverlap.ERROR) != refusal) {
      faults.add(zone + " " + wallClock);
    }
  }
}
