package dev.stampmill.spark.internal.log;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.CaseInsensitiveMap;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;

/** Sorts a reader's options into ours and those of Spark's file sources. */
final class SourceOptions {
  private static final String PATTERN = "pattern";
  private static final String FOLLOW = "follow";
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

  boolean follows() {
    String value = values.getOrDefault(FOLLOW, "false");
    if (!value.matches("(?i)true|false")) {
      throw new PatternException("Option follow is true or false, not " + Quoting.quote(value));
    }
    return Boolean.parseBoolean(value);
  }

  Configuration hadoop(SparkSession spark) {
    return spark.sessionState().newHadoopConfWithOptions(original);
  }

  /** Throws {@link PatternException} for a bad pattern or option. */
  LogConfig config(SparkSession spark) {
    String ignoresCorruptFiles =
        values.getOrDefault(
            IGNORE_CORRUPT_FILES, spark.conf().get("spark.sql.files.ignoreCorruptFiles"));
    // The query goes on, as the user asked, and still no file vanishes without a word.
    return config(
        spark,
        options ->
            Boolean.parseBoolean(ignoresCorruptFiles)
                ? options.withDefault("unreadable", "dead_letter")
                : options);
  }

  LogConfig followedConfig(SparkSession spark) {
    return config(spark, FollowedLogs::withDefaults);
  }

  private LogConfig config(SparkSession spark, UnaryOperator<Options> defaults) {
    Map<String, String> ours = new HashMap<>(values);
    ours.keySet()
        .removeIf(
            key -> key.equalsIgnoreCase(PATTERN) || key.equalsIgnoreCase(FOLLOW) || isSparks(key));
    ours.keySet().forEach(SourceOptions::checkKnown);
    String zone = values.getOrDefault(TIME_ZONE, spark.conf().get("spark.sql.session.timeZone"));
    String pattern = values.get(PATTERN);
    return LogConfig.of(
        pattern == null ? List.of() : List.of(pattern),
        defaults.apply(
            Options.of(ours).withDefault("zone", DateTimeUtils.getZoneId(zone).getId())));
  }

  // Keys with a dot go to Hadoop's configuration, and Spark starts its private ones with "__".
  private static boolean isSparks(String key) {
    return key.contains(".")
        || key.startsWith("__")
        || OF_SPARK.stream().anyMatch(key::equalsIgnoreCase);
  }

  private static void checkKnown(String key) {
    Set<String> known = new TreeSet<>(Options.descriptions().keySet());
    if (!known.contains(normal(key))) {
      known.addAll(List.of(PATTERN, FOLLOW));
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
