package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.NumberText;
import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A batch's strings, bytes or numbers as text: a row at a time, or all in Arrow's layout. */
final class TextVector {
  /** One long entry of a dictionary could otherwise fill the heap with its copies. */
  private static final int LONGEST_COPIED = 1024;

  private final NumberText numbers = new NumberText();
  private ScanColumn.@Nullable Values values;
  private byte[] copy = {};

  byte[] data = copy;
  int[] offsets = {};

  /** A bit for each row, clear where {@link #load} left it out. */
  long[] loaded = {};

  /** Goes on to the next batch. */
  void open(ScanColumn.Values next) {
    values = next;
  }

  ScanColumn.Values values() {
    return Objects.requireNonNull(values);
  }

  /** The text of a row that is not NULL, good until the next is asked for. */
  UTF8String get(int row) {
    ColumnVector vector = values().vector;
    return vector.dataType() instanceof StringType ? vector.getUTF8String(row) : other(vector, row);
  }

  private UTF8String other(ColumnVector vector, int row) {
    DataType type = vector.dataType();
    if (type instanceof LongType) {
      return numbers.ofWhole(vector.getLong(row));
    } else if (type instanceof IntegerType) {
      return numbers.ofWhole(vector.getInt(row));
    } else if (type instanceof BinaryType) {
      return UTF8String.fromBytes(vector.getBinary(row));
    } else if (type instanceof DoubleType) {
      return NumberText.of(vector.getDouble(row));
    } else if (type instanceof FloatType) {
      return NumberText.of(vector.getFloat(row));
    } else if (type instanceof DecimalType decimal) {
      return NumberText.of(
          vector.getDecimal(row, decimal.precision(), decimal.scale()).toJavaBigDecimal());
    }
    return numbers.ofWhole(type instanceof ShortType ? vector.getShort(row) : vector.getByte(row));
  }

  /** Lays out all rows but those that are NULL, or too long to copy. */
  void load(int rows) {
    if (offsets.length <= rows) {
      offsets = new int[rows + 1];
      loaded = new long[rows / Long.SIZE + 1];
    }
    Arrays.fill(loaded, -1L);
    if (!(values().vector instanceof OnHeapColumnVector onHeap && borrow(onHeap, rows))) {
      copy(rows);
    }
  }

  /** Uses the vector's own bytes if the rows lie end to end in them, as Parquet's plain ones do. */
  private boolean borrow(OnHeapColumnVector vector, int rows) {
    if (vector.hasDictionary() || vector.dataType() instanceof NumericType) {
      return false;
    }
    ScanColumn.Values column = values();
    boolean hasNull = column.hasNull();
    int end = 0;
    for (int row = 0; row < rows; row++) {
      if (hasNull && column.isNullAt(row)) {
        leaveOut(row);
      } else if (vector.getArrayOffset(row) == end) {
        end += vector.getArrayLength(row);
      } else {
        return false;
      }
      offsets[row + 1] = end;
    }
    data = vector.arrayData().getByteBuffer(0, end).array();
    return true;
  }

  private void copy(int rows) {
    int end = 0;
    for (int row = 0; row < rows; row++) {
      UTF8String text = values().isNullAt(row) ? null : get(row);
      if (text == null || text.numBytes() > LONGEST_COPIED) {
        leaveOut(row);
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

  private void leaveOut(int row) {
    loaded[row / Long.SIZE] &= ~(1L << row);
  }
}
