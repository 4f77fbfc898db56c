package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.SparkEvaluation;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * One field of a call's outcomes as a column. It is worked out only where the query reads it: not
 * for a row that a filter drops, and no message for a query that reads only codes.
 */
public final class OutcomeVector extends AddedVector {
  private final OutcomeField field;
  private final BatchReader reader;
  private final List<OutcomeVector> children = new ArrayList<>();

  // The statuses of the rows for which the field is not NULL.
  private final byte leastStatus;
  private final byte greatestStatus;

  private int askedRows;

  OutcomeVector(OutcomeField field, DataType type, BatchReader reader) {
    super(type);
    this.field = field;
    this.reader = reader;
    boolean onlyForValues = field == OutcomeField.TS || field == OutcomeField.MATCHED_PATTERN;
    leastStatus =
        onlyForValues || field == OutcomeField.RESULT ? BatchReader.VALID : BatchReader.FIRST_ERROR;
    greatestStatus = onlyForValues ? BatchReader.VALID : Byte.MAX_VALUE;
    if (type instanceof StructType struct) {
      for (StructField child : struct.fields()) {
        children.add(new OutcomeVector(OutcomeField.named(child.name()), child.dataType(), reader));
      }
    }
  }

  /** Tells the reader how many of the batch's rows were asked for. Spark asks once for each. */
  void endBatch() {
    reader.noteAsked(askedRows);
    askedRows = 0;
  }

  @Override
  public int numNulls() {
    int nulls = 0;
    for (int row = 0; row < reader.rows(); row++) {
      nulls += isNullAt(row) ? 1 : 0;
    }
    return nulls;
  }

  @Override
  public boolean isNullAt(int row) {
    askedRows++;
    byte status = reader.status(row);
    return status < leastStatus || status > greatestStatus;
  }

  @Override
  public long getLong(int row) {
    return reader.micros(row);
  }

  @Override
  public int getInt(int row) {
    return field == OutcomeField.TS
        ? SparkEvaluation.epochDay(getLong(row))
        : reader.errorPosition(row);
  }

  @Override
  public UTF8String getUTF8String(int row) {
    return switch (field) {
      case MATCHED_PATTERN -> reader.matchedPattern(row);
      case ERROR_CODE -> reader.errorCode(row);
      case ERROR_MESSAGE -> reader.errorMessage(row);
      case TS, ERROR_POSITION, RESULT, FAILURE -> super.getUTF8String(row);
    };
  }

  @Override
  public ColumnVector getChild(int position) {
    return children.get(position);
  }
}
