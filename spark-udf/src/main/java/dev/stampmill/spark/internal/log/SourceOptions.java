package dev.stampmill.spark.internal.log;

import dev.stampmill.PatternException;
import dev.stampmill.logs.ConnectorOptions;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.CaseInsensitiveMap;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;

/** Sorts a reader's options into ours and those of Spark's file sources. */
final class SourceOptions {
  private static final String IGNORE_CORRUPT_FILES = "ignoreCorruptFiles";
  private static final String TIME_ZONE = "timeZone";
  private static final List<String> OF_SPARK =
      List.of(
          "path",
          "paths",
          "basePath",
          "pathGlobFilter",
          "recursiveFileLookup",
          "ignoredPathSegmentRegex",
          "ignoreInvalidPartitionPaths",
          "modifiedBefore",
          "modifiedAfter",
          IGNORE_CORRUPT_FILES,
          "ignoreMissingFiles",
          "maxFilesPerTrigger",
          "maxBytesPerTrigger",
          "maxFileAge",
          "maxCachedFiles",
          "discardCachedInputRatio",
          "latestFirst",
          "fileNameOnly",
          "cleanSource",
          "sourceArchiveDir",
          "returning_batch",
          TIME_ZONE);

  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final scala.collection.immutable.Map<String, String> original;

  SourceOptions(scala.collection.immutable.Map<String, String> options) {
    // Hadoop's keys are among them, and in those the letter case matters.
    original = options instanceof CaseInsensitiveMap<String> any ? any.originalMap() : options;
    original.foreach(entry -> values.put(entry._1(), entry._2()));
  }

  Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns the options for reading other paths in the same way, with no limit on errors. */
  Map<String, String> forOtherPaths() {
    Map<String, String> kept = new TreeMap<>(values);
    Set<String> dropped = Set.of("path", "paths", "max_error_rate");
    kept.keySet().removeIf(key -> dropped.contains(normal(key)));
    return kept;
  }

  /**
   * Returns the options for Spark's file stream. By default that passes over a file which is a week
   * older than the newest, such as one moved in from an archive.
   */
  Map<String, String> forFileStream() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.put("maxFileAge", "1000000d");
    all.putAll(values);
    return all;
  }

  boolean hasErrorRate() {
    return values.keySet().stream().anyMatch(key -> normal(key).equals("max_error_rate"));
  }

  Configuration hadoop(SparkSession spark) {
    return spark.sessionState().newHadoopConfWithOptions(original);
  }

  /** Returns our own options. Throws {@link PatternException} for a bad pattern or option. */
  ConnectorOptions ours(SparkSession spark) {
    Map<String, String> ours = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ours.putAll(values);
    ours.keySet().removeIf(SourceOptions::isSparks);
    ours.keySet().forEach(SourceOptions::checkKnown);
    String ignoresCorruptFiles =
        values.getOrDefault(
            IGNORE_CORRUPT_FILES, spark.conf().get("spark.sql.files.ignoreCorruptFiles"));
    if (Boolean.parseBoolean(ignoresCorruptFiles)) {
      // The query goes on, as the user asked, and still no file vanishes without a word.
      ours.putIfAbsent("unreadable", "dead_letter");
    }
    String zone = values.getOrDefault(TIME_ZONE, spark.conf().get("spark.sql.session.timeZone"));
    return ConnectorOptions.of(ours, DateTimeUtils.getZoneId(zone));
  }

  // Keys with a dot go to Hadoop's configuration, and Spark starts its private ones with "__".
  private static boolean isSparks(String key) {
    return key.contains(".")
        || key.startsWith("__")
        || OF_SPARK.stream().anyMatch(key::equalsIgnoreCase);
  }

  // The nearest key may be one of Spark's, which only this class knows.
  private static void checkKnown(String key) {
    Set<String> known = new TreeSet<>(ConnectorOptions.descriptions().keySet());
    if (!known.contains(normal(key))) {
      known.addAll(OF_SPARK);
      throw new PatternException(
          "Unknown option "
              + Quoting.quote(key)
              + "; the nearest is "
              + Spelling.nearest(key, known));
    }
  }

  private static String normal(String key) {
    return key.toLowerCase(Locale.ROOT).replace('-', '_');
  }
}
