package dev.stampmill.internal.zone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tz database's abbreviations, which the JDK's copy of it leaves out. */
public final class Abbreviations {
  /** From a second on, a zone calls an offset by a name, or by digits where the name is empty. */
  public record Use(String name, int offset, long since) {}

  private static final Map<String, String> ROWS = load();

  private Abbreviations() {}

  private static Map<String, String> load() {
    try (InputStream stream =
        Objects.requireNonNull(Abbreviations.class.getResourceAsStream("abbreviations.txt"))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#") && line.contains(" "))
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(row -> row[0], row -> row[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns each abbreviation in use today, once for each of its offsets. */
  public static List<Use> today() {
    return parse(ROWS.get("today"));
  }

  /** Returns a zone's abbreviations, oldest first. */
  public static List<Use> of(ZoneId zone) {
    return parse(ROWS.get(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()));
  }

  private static List<Use> parse(@Nullable String row) {
    return row == null
        ? List.of()
        : Stream.of(row.split(" ", -1))
            .map(use -> use.split(",", -1))
            .map(use -> new Use(use[0], Integer.parseInt(use[1]), Long.parseLong(use[2])))
            .toList();
  }

  /** Returns what a zone calls its offset at an instant, or "" if it has only digits for it. */
  public static String at(List<Use> uses, int offset, long epochSecond) {
    String name = "";
    for (int i = 0; i < uses.size() && uses.get(i).since() <= epochSecond; i++) {
      if (uses.get(i).offset() == offset) {
        name = uses.get(i).name();
      }
    }
    return name;
  }
}
