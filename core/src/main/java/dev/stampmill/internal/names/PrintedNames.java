package dev.stampmill.internal.names;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.internal.zone.LongNames.Season;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the long names of zones that the JDK prints in a locale, and what each stands for. */
final class PrintedNames {
  private static final DateTimeFormatter ENGLISH = DateTimeFormatter.ofPattern("zzzz", Locale.US);

  /** Any year after the last announced rule change has the offsets that a name means today. */
  private static final List<LocalDate> WINTER_AND_SUMMER =
      List.of(LocalDate.of(2100, 1, 15), LocalDate.of(2100, 7, 15));

  private final DateTimeFormatter formatter;

  PrintedNames(Locale locale) {
    formatter = ENGLISH.withLocale(locale);
  }

  /** Returns each name that a zone ever had. It stands for that season's offset at the time. */
  Map<String, Supplier<ZoneMeaning>> ofZone(ZoneId zone) {
    Map<String, Season> seasons = new HashMap<>();
    Stream.concat(
            WINTER_AND_SUMMER.stream().map(day -> day.atStartOfDay(zone)),
            zone.getRules().getTransitions().stream().map(each -> each.getInstant().atZone(zone)))
        .forEach(
            time ->
                seasons.merge(
                    formatter.format(time),
                    seasonOf(time),
                    (one, other) -> one == other ? one : Season.ANY));
    Map<String, Supplier<ZoneMeaning>> meanings = new HashMap<>();
    seasons.forEach(
        (name, season) -> {
          if (isLong(name)) {
            meanings.put(name, () -> ZoneMeaning.of(zone, season));
          }
        });
    return meanings;
  }

  private static Season seasonOf(ZonedDateTime time) {
    boolean saving = time.getZone().getRules().isDaylightSavings(time.toInstant());
    return saving ? Season.DAYLIGHT : Season.STANDARD;
  }

  /** Returns the names of today, each once for every offset that it has. */
  List<Map.Entry<String, Supplier<ZoneMeaning>>> ofAllZones() {
    Map<List<Object>, Map.Entry<String, Supplier<ZoneMeaning>>> found = new LinkedHashMap<>();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      for (LocalDate day : WINTER_AND_SUMMER) {
        ZonedDateTime time = day.atStartOfDay(ZoneId.of(id));
        String name = formatter.format(time);
        if (isLong(name)) {
          found.putIfAbsent(
              List.of(name.toLowerCase(Locale.ROOT), time.getOffset()),
              Map.entry(name, () -> meaningAt(time)));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The English name's region knows the past: Moscow's standard time was +04:00 in 2012. */
  private static ZoneMeaning meaningAt(ZonedDateTime time) {
    ZoneOffset offset = time.getOffset();
    ZoneMeaning english = ZoneNames.longNames().meaningOf(ENGLISH.format(time));
    return english != null && WINTER_AND_SUMMER.stream().allMatch(day -> has(english, day, offset))
        ? english
        : ZoneMeaning.of(offset);
  }

  private static boolean has(ZoneMeaning meaning, LocalDate day, ZoneOffset offset) {
    long wallClock = day.atStartOfDay().toEpochSecond(ZoneOffset.UTC);
    return meaning.offsetOfWallClock(wallClock, DstGap.FORWARD, DstOverlap.EARLIER)
        == offset.getTotalSeconds();
  }

  /** Where it has no name, the JDK prints an offset or an id. */
  private static boolean isLong(String name) {
    return name.contains(" ") || name.chars().anyMatch(character -> character >= 0x80);
  }
}
