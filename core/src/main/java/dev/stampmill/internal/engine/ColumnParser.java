package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.Blocks;
import dev.stampmill.internal.fast.Shortcut;
import dev.stampmill.internal.resolve.Outcome;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column block by block with its commonest layout, then with the others, and the rows left
 * over one by one.
 */
public final class ColumnParser {
  /** How many blocks skip the first step after two layouts in turn fitted few rows. */
  private static final int BLOCKS_OF_REST = 16;

  private final RowParser rows;
  private final Outcome outcome;
  private final Blocks blocks = new Blocks();
  private final LengthGroups groups = new LengthGroups();
  private @Nullable Shortcut current;
  private @Nullable Target kind;
  private int poorBlocks;

  public ColumnParser(RowParser rows, Outcome outcome) {
    this.rows = rows;
    this.outcome = outcome;
  }

  /**
   * Returns the count of bad rows.
   *
   * @param present a bit for each row that is not null, or null if all are there
   * @param errorCodes zeros, which receive the code of each bad row
   */
  public int parse(
      byte[] data,
      int[] offsets,
      int count,
      long[] micros,
      long[] validity,
      long @Nullable [] present,
      byte @Nullable [] errorCodes) {
    if (count < 0
        || (count > 0 && offsets.length <= count)
        || micros.length < count
        || (long) validity.length * Long.SIZE < count) {
      throw new IllegalArgumentException(
          "A column of "
              + count
              + " rows needs one offset more than that, a value for each row, and a validity bit for each");
    }
    int bad = 0;
    for (int first = 0; first < count; first += Blocks.ROWS) {
      int end = first + Math.min(Blocks.ROWS, count - first);
      Shortcut shortcut = poorBlocks < 2 ? current : null;
      int read =
          shortcut == null
              ? 0
              : blocks.parse(shortcut, data, offsets, first, end - first, micros, validity);
      if (read == end - first && present == null) {
        poorBlocks = 0;
        continue;
      }
      for (int row = first; row < end; row += Long.SIZE) {
        int word = row / Long.SIZE;
        long all = -1L >>> -Math.min(Long.SIZE, end - row);
        long wanted = present == null ? all : all & present[word];
        long valid = shortcut == null ? 0 : validity[word] & wanted;
        for (long lengths = groups.sort(offsets, row, wanted & ~valid);
            lengths != 0;
            lengths &= lengths - 1) {
          int length = Long.numberOfTrailingZeros(lengths);
          long chosen = groups.rows(length);
          valid |= rows.fast().parseChosen(data, offsets, row, chosen, length, micros, shortcut);
          valid |= parseEach(data, offsets, row, chosen & ~valid, micros, errorCodes);
        }
        for (long rest = all & ~valid; rest != 0; rest &= rest - 1) {
          micros[row + Long.numberOfTrailingZeros(rest)] = 0;
        }
        validity[word] = valid;
        bad += Long.bitCount(wanted & ~valid);
      }
      chooseLayout(read, end - first);
    }
    return bad;
  }

  /** Under {@link Target#BEST}, a wall clock among instants would pass for one. */
  private void requireOneKind() {
    if (kind == null) {
      kind = outcome.kind;
    } else if (kind != outcome.kind) {
      throw new IllegalStateException(
          "A column holds one kind of value, but the target BEST found "
              + kind
              + " and "
              + outcome.kind
              + "; choose one as the parser's target");
    }
  }

  private void chooseLayout(int read, int count) {
    if (read < count / 2) {
      current = rows.fast().latest();
    }
    poorBlocks = current == null || read >= count / 4 ? 0 : (poorBlocks + 1) % BLOCKS_OF_REST;
  }

  /** Reads the chosen rows of 64, and returns those that are valid. */
  @SuppressWarnings("EnumOrdinal")
  private long parseEach(
      byte[] data,
      int[] offsets,
      int first,
      long chosen,
      long[] micros,
      byte @Nullable [] errorCodes) {
    long valid = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      Objects.checkFromToIndex(offsets[row], offsets[row + 1], data.length);
      if (rows.parseGenerally(data, offsets[row], offsets[row + 1])) {
        requireOneKind();
        micros[row] = outcome.micros();
        valid |= Long.lowestOneBit(rest);
      } else if (errorCodes != null) {
        errorCodes[row] = (byte) (rows.general().failure().code().ordinal() + 1);
      }
    }
    return valid;
  }
}
