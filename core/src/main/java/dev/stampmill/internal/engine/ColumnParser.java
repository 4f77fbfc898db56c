package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.Batch;
import dev.stampmill.internal.fast.BlockReader;
import dev.stampmill.internal.fast.LayoutReader;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column in blocks of 64 rows: first with its commonest layout, then with the others, and
 * the rows left over one by one. Lines go to a {@link LineBlockReader} first. A {@code long} stands
 * for a set of a block's rows, a bit for each.
 */
public final class ColumnParser {
  private static final int BLOCK = Long.SIZE;

  /** The commonest layout is judged over this many rows. */
  private static final int ROWS_A_JUDGEMENT = 4 * BLOCK;

  /** After two poor judgements in turn, no layout is tried first until this many have passed. */
  private static final int JUDGEMENTS_A_CYCLE = 16;

  private final RowParser rows;
  private final Reference reference;
  private final Outcome outcome;
  private final Batch batch = new Batch();
  private final BlockReader blocks = new BlockReader();
  private final LengthGroups groups = new LengthGroups();
  private final @Nullable LineBlockReader lines;
  private @Nullable LayoutReader commonest;
  private @Nullable Target kind;
  private int rowsWanted;
  private int rowsFitted;
  private int poorJudgements;

  public ColumnParser(RowParser rows, Reference reference, Outcome outcome) {
    this.rows = rows;
    this.reference = reference;
    this.outcome = outcome;
    lines =
        rows.matchesWholeRows()
            ? null
            : new LineBlockReader(rows.general(), rows.lineLayouts(), blocks);
  }

  /**
   * Returns the count of bad rows.
   *
   * @param selected a bit for each row to read, or null for all
   * @param references each row's reference time or {@link Reference#NONE}; or null for the parser's
   * @param errorCodes receives 0, or for a bad row its code's ordinal plus 1
   */
  public int parse(
      byte[] data,
      int[] offsets,
      long @Nullable [] selected,
      long @Nullable [] references,
      int count,
      long[] micros,
      long[] validity,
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
    if ((selected != null && (long) selected.length * Long.SIZE < count)
        || (references != null && references.length < count)
        || (errorCodes != null && errorCodes.length < count)) {
      throw new IllegalArgumentException(
          "The selection, the reference times or the error codes have fewer than "
              + count
              + " rows");
    }
    if (errorCodes != null) {
      Arrays.fill(errorCodes, 0, count, (byte) 0);
    }
    batch.data = data;
    batch.offsets = offsets;
    batch.references = references;
    batch.micros = micros;
    long parsersReference = reference.ofRow();
    try {
      return parseBlocks(selected, count, validity, errorCodes);
    } finally {
      reference.setOrClear(parsersReference);
      batch.clear();
    }
  }

  private int parseBlocks(
      long @Nullable [] selected, int count, long[] validity, byte @Nullable [] errorCodes) {
    int bad = 0;
    for (int first = 0; first < count; first += BLOCK) {
      int size = Math.min(BLOCK, count - first);
      long all = -1L >>> -size;
      long wanted = selected == null ? all : all & selected[first / BLOCK];
      LayoutReader tried = poorJudgements < 2 ? commonest : null;
      long fitted = 0;
      if (tried != null) {
        fitted = blocks.parse(tried, batch, first, size, wanted);
      } else if (lines != null && poorJudgements < 2) {
        fitted = lines.parse(batch, first, size, wanted);
      }
      long valid = fitted;
      if (fitted != all) {
        valid |= parseMisses(first, wanted & ~fitted, tried, errorCodes);
        for (long rest = all & ~valid; rest != 0; rest &= rest - 1) {
          batch.micros[first + Long.numberOfTrailingZeros(rest)] = 0;
        }
        bad += Long.bitCount(wanted & ~valid);
      }
      validity[first / BLOCK] = valid;
      judgeCommonest(Long.bitCount(fitted), Long.bitCount(wanted));
    }
    return bad;
  }

  /** Changes the layout that is tried first if it fits few rows, or rests if all of them do. */
  private void judgeCommonest(int fitted, int wanted) {
    rowsFitted += fitted;
    rowsWanted += wanted;
    if (rowsWanted < ROWS_A_JUDGEMENT) {
      return;
    }
    if (rowsFitted < rowsWanted / 2) {
      commonest = rows.layouts().latest();
    }
    poorJudgements =
        (commonest == null && lines == null) || rowsFitted >= rowsWanted / 4
            ? 0
            : (poorJudgements + 1) % JUDGEMENTS_A_CYCLE;
    rowsFitted = 0;
    rowsWanted = 0;
  }

  /** Reads the rows of a block that the first layout left, and returns those that are valid. */
  private long parseMisses(
      int first, long misses, @Nullable LayoutReader tried, byte @Nullable [] errorCodes) {
    if (lines != null) {
      return parseEach(first, misses, errorCodes);
    }
    long valid = 0;
    for (long lengths = groups.sort(batch.offsets, first, misses);
        lengths != 0;
        lengths &= lengths - 1) {
      int length = Long.numberOfTrailingZeros(lengths);
      long chosen = groups.rows(length);
      valid |= rows.layouts().parseChosen(batch, first, chosen, length, tried);
      valid |= parseEach(first, chosen & ~valid, errorCodes);
    }
    return valid;
  }

  /** Reads the chosen rows of a block one by one, and returns those that are valid. */
  @SuppressWarnings("EnumOrdinal")
  private long parseEach(int first, long chosen, byte @Nullable [] errorCodes) {
    byte[] data = batch.data;
    int[] offsets = batch.offsets;
    long[] references = batch.references;
    long valid = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      Objects.checkFromToIndex(offsets[row], offsets[row + 1], data.length);
      if (references != null) {
        reference.setOrClear(references[row]);
      }
      if (rows.parseMiss(data, offsets[row], offsets[row + 1])) {
        requireOneKind();
        batch.micros[row] = outcome.micros();
        valid |= Long.lowestOneBit(rest);
      } else if (errorCodes != null) {
        errorCodes[row] = (byte) (rows.general().failure().code().ordinal() + 1);
      }
    }
    return valid;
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
}
