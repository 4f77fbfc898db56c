package dev.stampmill.logs.internal.locate;

import java.util.List;

/** Finds where each record of one log has its time. It belongs to one reader. */
public interface Locator {
  /**
   * Looks at a record.
   *
   * @param time receives the text that is, or holds, the timestamp
   * @param zone receives the zone that lies apart from it, or no bytes
   */
  Finding locate(Span record, Span time, Span zone);

  /** Returns whether a timestamp that starts at an index of the time's text is the record's own. */
  default boolean isOwn(Span time, int index) {
    return true;
  }

  /** Returns the header lines that a new locator must see to go on where this one is. */
  default List<String> headers() {
    return List.of();
  }
}
