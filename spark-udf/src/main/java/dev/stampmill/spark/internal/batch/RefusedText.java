package dev.stampmill.spark.internal.batch;

import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;

/** A text column with NULL for each row that was parsed, so that Spark makes no string of those. */
final class RefusedText extends AddedVector {
  private final ColumnVector text;
  private final ParsedVector parsed;
  private final int rows;

  RefusedText(ColumnVector text, ParsedVector parsed, int rows) {
    super(text.dataType());
    this.text = text;
    this.parsed = parsed;
    this.rows = rows;
  }

  @Override
  public int numNulls() {
    return rows - parsed.numNulls() + text.numNulls();
  }

  @Override
  public boolean isNullAt(int row) {
    return !parsed.isNullAt(row) || text.isNullAt(row);
  }

  @Override
  public UTF8String getUTF8String(int row) {
    return text.getUTF8String(row);
  }
}
