package dev.stampmill.spark.internal.batch;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;

/** A batch's text in Arrow's layout, with a NULL as empty text, which no pattern reads. */
final class TextVector {
  /** One long entry of a dictionary could otherwise fill the heap with its copies. */
  private static final int LONGEST_COPIED = 1024;

  private byte[] copy = {};

  byte[] data = copy;
  int[] offsets = {};

  /** The rows that stand as empty here because they are too long. */
  final BitSet leftOut = new BitSet();

  void load(ColumnVector vector, int rows) {
    leftOut.clear();
    if (offsets.length <= rows) {
      offsets = new int[rows + 1];
    }
    if (!(vector instanceof OnHeapColumnVector onHeap && borrow(onHeap, rows))) {
      copy(vector, rows);
    }
  }

  /** Uses the vector's own bytes if the rows lie end to end in them, as Parquet's plain ones do. */
  private boolean borrow(OnHeapColumnVector vector, int rows) {
    if (vector.hasDictionary()) {
      return false;
    }
    boolean hasNull = vector.hasNull();
    int end = 0;
    for (int row = 0; row < rows; row++) {
      if (!hasNull || !vector.isNullAt(row)) {
        if (vector.getArrayOffset(row) != end) {
          return false;
        }
        end += vector.getArrayLength(row);
      }
      offsets[row + 1] = end;
    }
    data = vector.arrayData().getByteBuffer(0, end).array();
    return true;
  }

  private void copy(ColumnVector vector, int rows) {
    int end = 0;
    for (int row = 0; row < rows; row++) {
      UTF8String text = vector.isNullAt(row) ? UTF8String.EMPTY_UTF8 : vector.getUTF8String(row);
      if (text.numBytes() > LONGEST_COPIED) {
        leftOut.set(row);
      } else {
        if (copy.length - end < LONGEST_COPIED) {
          copy = Arrays.copyOf(copy, Math.multiplyExact(2, end + LONGEST_COPIED));
        }
        text.writeToMemory(copy, Platform.BYTE_ARRAY_OFFSET + (long) end);
        end += text.numBytes();
      }
      offsets[row + 1] = end;
    }
    data = copy;
  }
}
