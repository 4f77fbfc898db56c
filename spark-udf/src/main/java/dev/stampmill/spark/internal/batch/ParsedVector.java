package dev.stampmill.spark.internal.batch;

import dev.stampmill.DateTimeParser;
import dev.stampmill.spark.internal.sql.SparkEvaluation;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.vectorized.ColumnVector;

/** The timestamps, dates or times of the latest batch, where the parser left them. */
final class ParsedVector extends AddedVector {
  private final TextVector text = new TextVector();
  private long[] micros = {};
  private long[] validity = {};
  private int nulls;

  ParsedVector(DataType type) {
    super(type);
  }

  void parse(DateTimeParser parser, ColumnVector source, int rows) {
    text.load(source, rows);
    if (micros.length < rows) {
      micros = new long[rows];
      validity = new long[rows / Long.SIZE + 1];
    }
    nulls = parser.parseColumn(text.data, text.offsets, rows, micros, validity);
    for (int row = text.leftOut.nextSetBit(0); row >= 0; row = text.leftOut.nextSetBit(row + 1)) {
      byte[] bytes = source.getUTF8String(row).getBytes();
      if (parser.parse(bytes, 0, bytes.length)) {
        micros[row] = parser.epochMicros();
        validity[row / Long.SIZE] |= 1L << row;
        nulls--;
      }
    }
  }

  @Override
  public int numNulls() {
    return nulls;
  }

  @Override
  public boolean isNullAt(int row) {
    return nulls > 0 && (validity[row / Long.SIZE] >>> row & 1) == 0;
  }

  @Override
  public long getLong(int row) {
    return micros[row];
  }

  @Override
  public int getInt(int row) {
    return SparkEvaluation.epochDay(micros[row]);
  }
}
