package dev.stampmill.internal.engine;

import dev.stampmill.internal.fast.Layout;
import dev.stampmill.internal.fast.LayoutReader;
import dev.stampmill.internal.resolve.Outcome;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of timestamps inside lines that one parser has learnt. They do no searching: the
 * general parser asks them at each position that it would try, so the match stays the leftmost.
 */
final class LineLayouts {
  private static final int MOST = 8;

  /**
   * One layout.
   *
   * @param fields the set of those that the match holds
   */
  record Entry(
      LayoutReader reader, Excerpt excerpt, int matchLength, long fields, boolean endsInSeconds) {}

  private final Outcome outcome;
  private Entry[] entries = {};

  LineLayouts(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Reads a match at a position into the outcome, and returns its layout; or null for a miss. */
  @Nullable Entry parse(byte[] data, int rowStart, int matchStart, int rowEnd) {
    for (Entry entry : entries) {
      Excerpt excerpt = entry.excerpt();
      if (excerpt.fits(rowStart, matchStart, rowEnd)
          && entry.reader().parse(data, matchStart - excerpt.lead(), outcome)) {
        return entry;
      }
    }
    return null;
  }

  /** Returns all layouts, in an array that is never changed. */
  Entry[] entries() {
    return entries;
  }

  boolean contains(Layout layout, Excerpt excerpt) {
    return Stream.of(entries)
        .anyMatch(each -> each.excerpt().equals(excerpt) && each.reader().layout().equals(layout));
  }

  /** Adds a layout, in place of the oldest if there are too many. */
  void add(Entry entry) {
    entries =
        Stream.concat(Stream.of(entries).skip(entries.length == MOST ? 1 : 0), Stream.of(entry))
            .toArray(Entry[]::new);
  }
}
