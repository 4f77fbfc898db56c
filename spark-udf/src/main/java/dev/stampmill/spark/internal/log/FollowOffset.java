package dev.stampmill.spark.internal.log;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.execution.streaming.Offset;

/** The number of an entry in the {@link FollowJournal}. */
final class FollowOffset extends Offset {
  private static final Pattern JSON = Pattern.compile("\\{\"followEntry\":(\\d+)}");

  final long entry;

  FollowOffset(long entry) {
    this.entry = entry;
  }

  /** Reads an offset from Spark's checkpoint. One of a stream that did not follow gives nothing. */
  static Optional<FollowOffset> of(org.apache.spark.sql.connector.read.streaming.Offset stored) {
    Matcher json = JSON.matcher(stored.json());
    return json.matches()
        ? Optional.of(new FollowOffset(Long.parseLong(json.group(1))))
        : Optional.empty();
  }

  @Override
  public String json() {
    return "{\"followEntry\":" + entry + "}";
  }
}
