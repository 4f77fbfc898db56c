package dev.stampmill.spark;

import dev.stampmill.ErrorCode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the rows of a batch divide.
 *
 * @param events the number of rows that have a time
 * @param deadLettersByCode the number of dead letters for each code that occurred
 */
public record SplitCounts(long events, Map<ErrorCode, Long> deadLettersByCode) {
  /** Copies the map. */
  public SplitCounts {
    deadLettersByCode = Collections.unmodifiableMap(new TreeMap<>(deadLettersByCode));
  }

  /** Returns the number of dead letters. */
  public long deadLetters() {
    return deadLettersByCode.values().stream().mapToLong(Long::longValue).sum();
  }
}
