package dev.stampmill.logs;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The options of an engine's log source or format, without those of the engine itself.
 *
 * @param config how rows are read
 * @param follow whether lines that are appended to known files are read too
 */
public record ConnectorOptions(LogConfig config, boolean follow) {
  /** The key of the pattern. */
  public static final String PATTERN = "pattern";

  /** The key that turns following on. */
  public static final String FOLLOW = "follow";

  /** Returns each key with a sentence about it. */
  public static Map<String, String> descriptions() {
    Map<String, String> all = new TreeMap<>(Options.descriptions());
    all.put(PATTERN, "The pattern, or alternatives; inferred from each file if unset.");
    all.put(FOLLOW, "Read new files and appended lines, through rotation, until stopped.");
    return all;
  }

  /**
   * Checks the options. Keys match in any letter case.
   *
   * @param sessionZone the default of {@code zone}
   * @throws PatternException for a bad pattern, key or value
   */
  public static ConnectorOptions of(Map<String, String> given, ZoneId sessionZone) {
    given.keySet().forEach(ConnectorOptions::requireKnown);
    Map<String, String> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    rest.putAll(given);
    String pattern = rest.remove(PATTERN);
    String followText = rest.remove(FOLLOW);
    if (followText != null && !followText.matches("(?i)true|false")) {
      throw new PatternException(
          "Option follow is true or false, not " + Quoting.quote(followText));
    }
    boolean follow = Boolean.parseBoolean(followText);
    Options options = Options.of(rest).withDefault("zone", sessionZone.getId());
    return new ConnectorOptions(
        LogConfig.of(
            pattern == null ? List.of() : List.of(pattern),
            follow ? FollowedLogs.withDefaults(options) : options),
        follow);
  }

  private static void requireKnown(String key) {
    Set<String> known = descriptions().keySet();
    if (!known.contains(key.toLowerCase(Locale.ROOT).replace('-', '_'))) {
      throw new PatternException(
          "Unknown option "
              + Quoting.quote(key)
              + "; the nearest is "
              + Spelling.nearest(key, known));
    }
  }
}
