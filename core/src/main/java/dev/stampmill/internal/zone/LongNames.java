package dev.stampmill.internal.zone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** CLDR's English and Windows names of zones. They are ours, and do not change with the JDK. */
public final class LongNames {
  /** Which of its region's offsets a name stands for. */
  public enum Season {
    /** The one in force, as in "Eastern Time". */
    ANY,
    /** The standard one, in summer too. */
    STANDARD,
    /** The one of daylight saving, in winter too. */
    DAYLIGHT,
    /** The one in force, since a Windows id says "Standard" all year; in an overlap, the later. */
    WINDOWS,
    /** None: the name has one offset in English and another in Windows. */
    DISPUTED
  }

  /** A name with its region, which is Windows' where Windows has the name. */
  public record Entry(String name, Season season, String region) {}

  private static final List<Entry> ALL = load();

  private LongNames() {}

  private static List<Entry> load() {
    Set<String> known = ZoneId.getAvailableZoneIds();
    try (InputStream stream =
        Objects.requireNonNull(LongNames.class.getResourceAsStream("long-names.txt"))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(";", -1))
          .map(row -> new Entry(row[0], Season.valueOf(row[1].toUpperCase(Locale.ROOT)), row[2]))
          .filter(entry -> known.contains(entry.region()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Entry> all() {
    return ALL;
  }

  /** Returns the region of a name, in any letter case. */
  public static Optional<ZoneId> region(String name) {
    return ALL.stream()
        .filter(entry -> entry.name().equalsIgnoreCase(name))
        .findFirst()
        .map(entry -> ZoneId.of(entry.region()));
  }
}
