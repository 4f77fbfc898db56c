package dev.stampmill.spark.internal.log;

import dev.stampmill.PatternException;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.support.Quoting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;

/** What the options of Spark's file stream mean when following. */
final class FollowOptions {
  private static final List<String> FOR_WHOLE_FILES =
      List.of("cleanSource", "latestFirst", "fileNameOnly", "maxFileAge");

  private final SourceOptions options;
  private final Map<String, String> values;
  private final int maxFiles;
  private final long maxBytes;

  /** Throws {@link PatternException} for an option that cannot be obeyed. */
  FollowOptions(SourceOptions options) {
    this.options = options;
    values = options.asMap();
    for (String key : FOR_WHOLE_FILES) {
      if (!values.getOrDefault(key, "off").matches("(?i)off|false")) {
        throw new PatternException(
            "Option " + key + " is for files that are read once, and cannot be used with follow");
      }
    }
    if (values.containsKey("pathGlobFilter") && isGlob()) {
      throw new PatternException(
          "With follow, give a glob as the path or pathGlobFilter, not both");
    }
    maxFiles = (int) Math.min(limit("maxFilesPerTrigger"), Integer.MAX_VALUE);
    maxBytes = limit("maxBytesPerTrigger");
  }

  private long limit(String key) {
    String text = values.get(key);
    if (text != null && !text.matches("(?i)[1-9]\\d{0,17}|[1-9]\\d{0,5}[kmgt]b?")) {
      throw new PatternException(
          "Option " + key + " needs a positive number, not " + Quoting.quote(text));
    }
    return text == null ? Long.MAX_VALUE : JavaUtils.byteStringAsBytes(text);
  }

  /** Refuses a path that names nothing, which would be watched in silence. A glob may wait. */
  void checkPath(SparkSession spark) {
    String given = values.get("path");
    if (given == null) {
      throw new IllegalArgumentException("Give the path of the logs to follow");
    }
    Path path = new Path(given);
    try {
      if (!isGlob() && !path.getFileSystem(options.hadoop(spark)).exists(path)) {
        throw new IllegalArgumentException("Path does not exist: " + Quoting.escape(given));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FollowedLogs logs(SparkSession spark, Configuration hadoop) throws IOException {
    Path path = new Path(values.get("path"));
    String input = path.getFileSystem(hadoop).makeQualified(path).toString();
    String filter = values.get("pathGlobFilter");
    boolean entersFolders = isGlob() || Boolean.parseBoolean(values.get("recursiveFileLookup"));
    return new FollowedLogs(
        new FollowedStore(HadoopStore.of(spark, hadoop), entersFolders),
        List.of(filter == null ? input : input + "/**/" + filter),
        List.of(),
        options.ours(spark).config());
  }

  private boolean isGlob() {
    return values.getOrDefault("path", "").chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  int maxFiles() {
    return maxFiles;
  }

  /** Returns how many of these stretches the next micro-batch takes: one at least, if any. */
  int batchSize(List<Stretch> backlog) {
    int size = 0;
    long bytes = 0;
    while (size < Math.min(backlog.size(), maxFiles)) {
      bytes += backlog.get(size).length();
      if (size > 0 && bytes > maxBytes) {
        break;
      }
      size++;
    }
    return size;
  }
}
