package dev.stampmill;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A million distinct patterns and zones fit a small heap and metaspace. Runs under -Plong. */
public class BoundedMemoryIT {
  private static final int COUNT = 1_000_000;
  private static final LocalDateTime WALL_CLOCK = LocalDateTime.of(2021, 1, 14, 5, 6, 7);

  /** Enough rows for a parser to define a class for their layout. */
  private static final int ROWS_TO_LEARN = 130;

  @Test
  void cachesAndLayoutClassesAreBounded() throws Exception {
    EnvironmentTest.assertPassesInNewJvm(
        BoundedMemoryIT.class, "-Xmx64m", "-XX:MaxMetaspaceSize=40m");
  }

  public static void main(String[] arguments) {
    for (int i = 0; i < COUNT; i++) {
      DateTimeParser parser = DateTimePattern.compile("%F %T #" + i).newParser();
      String text = "2021-01-14 05:06:07 #" + i;
      for (int row = i % 40 == 0 ? ROWS_TO_LEARN : 1; row > 0; row--) {
        require(parser.parse(text), text);
      }
    }
    // There are only so many offsets and regions, so the prefixes and the year make up the rest.
    List<String> regions = List.copyOf(ZoneId.getAvailableZoneIds());
    List<String> prefixes = List.of("", "UT", "UTC", "GMT");
    for (int i = 0; i < COUNT; i++) {
      String zone =
          i % 2 == 0
              ? regions.get(i / 2 % regions.size())
              : prefixes.get(i / 2 % 4)
                  + ZoneOffset.ofTotalSeconds(i / 8 - 62_500).getId().replace("Z", "+00");
      Options options = Options.NONE.with("zone", zone).with("year", "" + i / 2 / regions.size());
      Instant read = DateTimePattern.compile("%F %T", options).parseInstant("2021-01-14 05:06:07");
      require(read.equals(WALL_CLOCK.atZone(ZoneId.of(zone)).toInstant()), zone);
    }
  }

  private static void require(boolean holds, String subject) {
    if (!holds) {
      throw new AssertionError(subject);
    }
  }
}
