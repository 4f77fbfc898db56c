package dev.stampmill.spark.internal.batch;

import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** The outcomes of those entries of a Parquet column's dictionary that have been read. */
final class DictionaryOutcomes {
  private @Nullable WritableColumnVector column;
  private @Nullable WritableColumnVector entries;
  private byte[] statuses = {};
  private byte[] earlierStatuses = {};
  private long[] micros = {};
  private byte[] @Nullable [] texts = new byte[0][];

  /** Goes on to the next batch, and tells whether its text is in a dictionary. */
  boolean open(ScanColumn.Values values, int rows) {
    if (!(values.vector instanceof WritableColumnVector vector
        && vector.hasDictionary()
        && (vector.dataType() instanceof StringType || vector.dataType() instanceof BinaryType))) {
      return false;
    }
    column = vector;
    entries = vector.getDictionaryIds();
    if (!isLastDictionary(values, rows)) {
      Arrays.fill(statuses, BatchReader.UNREAD);
    }
    return true;
  }

  /**
   * Spark hides which dictionary a batch has. But each keeps an array for each of its entries, so
   * one entry that has the very array as before shows that the dictionary is the same. Where Spark
   * copies the arrays, as 3.5 does, {@link #recall} confirms the entries one by one.
   */
  private boolean isLastDictionary(ScanColumn.Values values, int rows) {
    for (int row = 0; row < rows; row++) {
      if (!values.isNullAt(row)) {
        int entry = entry(row);
        byte[] known = status(entry) == BatchReader.UNREAD ? null : texts[entry];
        if (known != null && known.length > 0) {
          return known == values.vector.getBinary(row);
        }
      }
    }
    return false;
  }

  int entry(int row) {
    return Objects.requireNonNull(entries).getDictId(row);
  }

  byte status(int entry) {
    return entry < statuses.length ? statuses[entry] : BatchReader.UNREAD;
  }

  long micros(int entry) {
    return micros[entry];
  }

  /** Takes an entry's earlier outcome back if its text is the same, and tells whether it did. */
  boolean recall(int entry, int row) {
    boolean same =
        entry < texts.length
            && texts[entry] != null
            && Arrays.equals(texts[entry], Objects.requireNonNull(column).getBinary(row));
    if (same) {
      put(entry, row, earlierStatuses[entry], micros[entry]);
    }
    return same;
  }

  /** Keeps the outcome of a row's entry. */
  void put(int entry, int row, byte status, long value) {
    if (entry >= statuses.length) {
      int before = statuses.length;
      int size = Math.max(entry + 1, 2 * before);
      statuses = Arrays.copyOf(statuses, size);
      Arrays.fill(statuses, before, size, BatchReader.UNREAD);
      earlierStatuses = Arrays.copyOf(earlierStatuses, size);
      micros = Arrays.copyOf(micros, size);
      texts = Arrays.copyOf(texts, size);
    }
    statuses[entry] = status;
    earlierStatuses[entry] = status;
    micros[entry] = value;
    texts[entry] = Objects.requireNonNull(column).getBinary(row);
  }
}
