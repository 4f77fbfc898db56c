package dev.stampmill.logs.internal.locate;

import dev.stampmill.logs.internal.records.Framing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way of writing records with fields. */
public interface Format {
  /**
   * How one log uses a format.
   *
   * @param dialect what {@link #newScanner} needs to know of it
   * @param headerLines how many of its first lines are headers, whatever they hold
   * @param likely whether the lines would be taken for this format if nobody had named it
   */
  record Fit(String dialect, int headerLines, boolean likely) {}

  /** Passes a record's fields to a selection, until that has all it wants. */
  interface Scanner {
    Finding scan(byte[] record, int from, int to, WantedFields selection);

    /** Returns the header lines that a new scanner must see to go on where this one is. */
    default List<String> headers() {
      return List.of();
    }
  }

  /** Returns its value of {@code log_format}. */
  String name();

  /** Judges a log's first lines that are not blank. */
  Fit fit(List<String> lines);

  Scanner newScanner(String dialect);

  /** Returns null if each line is a record. */
  default @Nullable Framing newFraming(String dialect) {
    return null;
  }

  /** Returns whether a line can be understood without those before it. */
  default boolean linesStandAlone(String dialect, boolean multiline) {
    return newFraming(dialect) == null;
  }

  /** Returns whether plain text may look like it, so that a log with no time field is text. */
  default boolean resemblesText() {
    return false;
  }
}
