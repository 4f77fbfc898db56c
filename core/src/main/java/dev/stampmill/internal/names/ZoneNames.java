package dev.stampmill.internal.names;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.zone.Abbreviations;
import dev.stampmill.internal.zone.LongNames;
import dev.stampmill.internal.zone.ZoneMeaning;
import dev.stampmill.support.BoundedCache;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names of zones with their meanings. Immutable, but for meanings that are loaded on first use. */
public final class ZoneNames {
  private static final List<String> RFC_822 =
      List.of(
          "Z=0", "UT=0", "UTC=0", "GMT=0", "EST=-5", "EDT=-4", "CST=-6", "CDT=-5", "MST=-7",
          "MDT=-6", "PST=-8", "PDT=-7");
  private static final BoundedCache<List<Object>, ZoneNames> CACHE = new BoundedCache<>(256);

  private final NameTable table;
  private final List<Supplier<ZoneMeaning>> loaders;
  private final @Nullable ZoneMeaning[] meanings;

  private static final class Builder {
    private final NameTable.Builder names = new NameTable.Builder();
    private final List<Supplier<ZoneMeaning>> loaders = new ArrayList<>();
    private final Map<Integer, Integer> offsets = new HashMap<>();

    void add(String name, Supplier<ZoneMeaning> loader) {
      names.add(name, loaders.size());
      loaders.add(loader);
    }

    /** Equal offsets share an index, so a name is ambiguous only when its offsets differ. */
    void add(String name, int offset) {
      if (offsets.putIfAbsent(offset, loaders.size()) == null) {
        loaders.add(() -> ZoneMeaning.of(ZoneOffset.ofTotalSeconds(offset)));
      }
      names.add(name, Objects.requireNonNull(offsets.get(offset)));
    }
  }

  private static final class Regions {
    static final ZoneNames IDS = load();

    private static ZoneNames load() {
      Builder builder = new Builder();
      ZoneId.getAvailableZoneIds()
          .forEach(id -> builder.add(id, () -> ZoneMeaning.of(ZoneId.of(id))));
      return new ZoneNames(builder);
    }
  }

  private static final class InEnglish {
    static final ZoneNames NAMES = load();

    private static ZoneNames load() {
      Builder builder = new Builder();
      for (LongNames.Entry entry : LongNames.all()) {
        if (entry.season() == LongNames.Season.DISPUTED) {
          builder.names.add(entry.name(), NameTable.AMBIGUOUS);
        } else {
          builder.add(
              entry.name(), () -> ZoneMeaning.of(ZoneId.of(entry.region()), entry.season()));
        }
      }
      return new ZoneNames(builder);
    }
  }

  private ZoneNames(Builder builder) {
    table = builder.names.build();
    loaders = List.copyOf(builder.loaders);
    meanings = new ZoneMeaning[loaders.size()];
  }

  /** Returns the IANA ids. */
  public static ZoneNames ids() {
    return Regions.IDS;
  }

  /**
   * Returns the user's abbreviations, then the zone's, then RFC 822's, then the rest of today's.
   */
  public static ZoneNames abbreviations(Settings settings) {
    ZoneId zone = settings.zone();
    return CACHE.get(
        List.of(zone, settings.zoneAbbreviations()),
        key -> {
          Builder builder = new Builder();
          settings
              .zoneAbbreviations()
              .forEach((name, meaning) -> builder.add(name, () -> ZoneMeaning.of(meaning, name)));
          builder.names.endTier();
          Abbreviations.of(zone).stream()
              .map(Abbreviations.Use::name)
              .distinct()
              .forEach(name -> builder.add(name, () -> ofZone(zone, name)));
          builder.names.endTier();
          addUsual(builder);
          return new ZoneNames(builder);
        });
  }

  private static void addUsual(Builder builder) {
    RFC_822.stream()
        .map(entry -> entry.split("=", 2))
        .forEach(entry -> builder.add(entry[0], Integer.parseInt(entry[1]) * 3600));
    builder.names.endTier();
    Abbreviations.today().forEach(use -> builder.add(use.name(), use.offset()));
  }

  private static ZoneMeaning ofZone(ZoneId zone, String abbreviation) {
    Builder builder = new Builder();
    addUsual(builder);
    ZoneMeaning usual = new ZoneNames(builder).meaningOf(abbreviation);
    ZoneMeaning own = ZoneMeaning.of(zone, abbreviation);
    return usual == null ? own : own.untilRetired(usual.table().offsetAt(0));
  }

  /** Returns the English and Windows names, such as "Pacific Standard Time". */
  public static ZoneNames longNames() {
    return InEnglish.NAMES;
  }

  /** Returns the long names that the JDK prints: the zone's own, then those with one offset. */
  public static ZoneNames printedLongNames(Settings settings) {
    return CACHE.get(
        List.of(settings.zone(), settings.locale()),
        key -> {
          Builder builder = new Builder();
          PrintedNames printed = new PrintedNames(settings.locale());
          printed.ofZone(settings.zone()).forEach(builder::add);
          builder.names.endTier();
          printed.ofAllZones().forEach(name -> builder.add(name.getKey(), name.getValue()));
          return new ZoneNames(builder);
        });
  }

  /** Returns the meaning of a text that is one of the names and has just one, or else null. */
  @Nullable ZoneMeaning meaningOf(String name) {
    byte[] text = Utf8.bytes(name);
    long match = table.match(text, 0, text.length);
    return NameTable.end(match) == text.length ? meaning(match) : null;
  }

  public NameTable table() {
    return table;
  }

  /** Returns the meaning of a match in {@link #table()}, or null if it has several. */
  public @Nullable ZoneMeaning meaning(long match) {
    int index = NameTable.value(match);
    if (index < 0) {
      return null;
    }
    // Threads may race here: meanings are immutable and equal.
    ZoneMeaning meaning = meanings[index];
    if (meaning == null) {
      meaning = loaders.get(index).get();
      meanings[index] = meaning;
    }
    return meaning;
  }
}
