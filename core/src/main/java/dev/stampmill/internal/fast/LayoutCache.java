package dev.stampmill.internal.fast;

import dev.stampmill.internal.resolve.Outcome;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layouts of whole rows that one parser has learnt, by their length. */
public final class LayoutCache {
  private static final int MOST_OF_ONE_LENGTH = 4;
  private static final LayoutReader[] NONE = {};

  private final LayoutReader[][] byLength = new LayoutReader[Layout.LONGEST + 1][];

  // Numbers, since storing a reference for each row costs a barrier of the garbage collector.
  private int latestLength;
  private int latestIndex;

  /** Makes an empty cache. */
  public LayoutCache() {
    Arrays.fill(byLength, NONE);
  }

  /** Reads a row into the outcome, or returns false if no layout fits it. */
  public boolean parse(byte[] data, int at, int length, Outcome outcome) {
    LayoutReader[] readers = ofLength(length);
    for (int i = 0; i < readers.length; i++) {
      if (readers[i].parse(data, at, outcome)) {
        latestLength = length;
        latestIndex = i;
        return true;
      }
    }
    return false;
  }

  /**
   * Reads those of 64 rows whose bits are set, which all have the given length, and returns a bit
   * for each that a layout fitted.
   *
   * @param tried a layout that is known to fit none of them
   */
  public long parseChosen(
      Batch batch, int first, long chosen, int length, @Nullable LayoutReader tried) {
    LayoutReader[] readers = ofLength(length);
    long left = chosen;
    for (int i = 0; i < readers.length && left != 0; i++) {
      LayoutReader reader = readers[i];
      if (reader == tried) {
        continue;
      }
      // Telling layouts of one length apart costs a fifth of reading a row with the wrong one.
      long likely =
          i + 1 < readers.length
              ? reader.kernel().keepLikely(batch.data, batch.offsets, first, left)
              : left;
      long fitted = likely == 0 ? 0 : reader.parseChosen(batch, first, likely);
      // Only for a good share of the rows, so that a rare layout seldom becomes the latest.
      if (Long.bitCount(fitted) >= Long.SIZE / 8) {
        latestLength = length;
        latestIndex = i;
      }
      left &= ~fitted;
    }
    return chosen & ~left;
  }

  private LayoutReader[] ofLength(int length) {
    return length <= Layout.LONGEST ? byLength[length] : NONE;
  }

  /** Returns the layout that read a row last, or one learnt in its place since. */
  public @Nullable LayoutReader latest() {
    return latestLength == 0 ? null : byLength[latestLength][latestIndex];
  }

  public boolean contains(Layout layout) {
    return Stream.of(byLength[layout.length()]).anyMatch(reader -> reader.layout().equals(layout));
  }

  /** Adds a layout, in place of the oldest of its length if there are too many. */
  public void add(LayoutReader reader) {
    LayoutReader[] known = byLength[reader.layout().length()];
    byLength[reader.layout().length()] =
        Stream.concat(
                Stream.of(known).skip(known.length == MOST_OF_ONE_LENGTH ? 1 : 0),
                Stream.of(reader))
            .toArray(LayoutReader[]::new);
  }
}
