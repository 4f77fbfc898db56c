import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.text.TimeZoneNames.NameType;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds CLDR's English and Windows names of zones to long-names.txt. Names that CLDR has since
 * dropped stay, because older systems still write them. Run it from the project's root:
 *
 * <pre>java -cp icu4j.jar core/tools/LongZoneNames.java</pre>
 */
class LongZoneNames {
  private static final Path OUTPUT =
      Path.of("core/src/main/resources/dev/stampmill/internal/zone/long-names.txt");
  private static final Map<NameType, String> SEASONS =
      Map.of(
          NameType.LONG_STANDARD, "standard",
          NameType.LONG_DAYLIGHT, "daylight",
          NameType.LONG_GENERIC, "any");

  private record Meaning(String season, String region) {}

  private static final Map<String, Meaning> NAMES = new TreeMap<>();

  public static void main(String[] args) throws IOException {
    addEnglishNames();
    addWindowsNames();
    for (String line : Files.exists(OUTPUT) ? Files.readAllLines(OUTPUT) : List.<String>of()) {
      String[] columns = line.split(";");
      if (!line.startsWith("#")) {
        Meaning earlier = new Meaning(columns[1], columns[2]);
        NAMES.merge(columns[0], earlier, (now, old) -> old.season().equals("disputed") ? old : now);
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add("# From Unicode CLDR, up to version " + LocaleData.getCLDRVersion().getMajor() + ".");
    lines.add("# Copyright Unicode, Inc.; the licence is in LICENSE-CLDR, beside this file.");
    lines.add("# Written by core/tools/LongZoneNames.java: a name, its season and its region.");
    NAMES.forEach((name, it) -> lines.add(name + ";" + it.season() + ";" + it.region()));
    Files.write(OUTPUT, lines);
  }

  private static void addEnglishNames() {
    TimeZoneNames english = TimeZoneNames.getInstance(ULocale.ENGLISH);
    SEASONS.forEach(
        (type, season) -> {
          for (String group : english.getAvailableMetaZoneIDs()) {
            String region = english.getReferenceZoneID(group, "001");
            add(english.getMetaZoneDisplayName(group, type), season, region);
          }
          for (String id : TimeZone.getAvailableIDs()) {
            add(english.getTimeZoneDisplayName(id, type), season, id);
          }
        });
  }

  private static void add(String name, String season, String region) {
    if (name != null) {
      NAMES.merge(name, new Meaning(season, region), LongZoneNames::standardFirst);
    }
  }

  private static Meaning standardFirst(Meaning one, Meaning other) {
    return other.season().equals("standard") ? other : one;
  }

  private static void addWindowsNames() {
    Map<String, String> regions = new TreeMap<>();
    for (String id : TimeZone.getAvailableIDs()) {
      String name = TimeZone.getWindowsID(id);
      // Ids such as UTC+12 are read as the offsets that they are.
      if (name != null && !name.startsWith("UTC")) {
        regions.put(name, TimeZone.getIDForWindowsID(name, null));
      }
    }
    regions.forEach(
        (name, region) -> {
          addWindowsName(name, "windows", region);
          if (name.contains("Standard")) {
            addWindowsName(name.replace("Standard", "Daylight"), "daylight", region);
            addWindowsName(name.replace("Standard", "Summer"), "daylight", region);
          }
        });
  }

  /** Where English has the name too, it keeps its season, unless it means another offset there. */
  private static void addWindowsName(String name, String season, String region) {
    Meaning english = NAMES.get(name);
    boolean differs = english != null && offset(english.region()) != offset(region);
    NAMES.put(
        name,
        new Meaning(english == null ? season : differs ? "disputed" : english.season(), region));
  }

  private static int offset(String region) {
    return TimeZone.getTimeZone(region).getRawOffset();
  }
}
