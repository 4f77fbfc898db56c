package dev.stampmill;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Decides what the zone in a text means. It travels with the job, so it is serializable. */
@FunctionalInterface
public interface ZoneResolver extends Serializable {
  /**
   * Places a wall clock whose text has a zone name, an offset or both.
   *
   * @return the moment, or null to leave the text to the usual rules
   * @throws DateTimeException to refuse the text, as {@link ErrorCode#UNKNOWN_ZONE}
   */
  @Nullable ZonedDateTime resolve(
      LocalDateTime wallClock, @Nullable String abbreviation, @Nullable ZoneOffset offset);
}
