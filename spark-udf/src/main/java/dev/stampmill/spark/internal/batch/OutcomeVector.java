package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.SparkEvaluation;
import java.util.Arrays;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * A call's outcomes as a column of structs. Spark hands a row's struct on without looking into it,
 * so a field is worked out only where the query reads it: not for a row that a filter or a branch
 * keeps from the call, and no message for a query that reads only codes.
 */
public final class OutcomeVector extends AddedVector {
  private final FieldVector[] fields;

  OutcomeVector(StructType layout, BatchReader reader) {
    super(layout);
    fields =
        Arrays.stream(layout.fields())
            .map(field -> new FieldVector(field, reader))
            .toArray(FieldVector[]::new);
  }

  @Override
  public int numNulls() {
    return 0;
  }

  @Override
  public boolean isNullAt(int row) {
    return false;
  }

  @Override
  public ColumnVector getChild(int position) {
    return fields[position];
  }

  /** One class serves every field, so that Spark's calls to it can be inlined. */
  private static final class FieldVector extends AddedVector {
    private final OutcomeField field;
    private final boolean describesError;
    private final BatchReader reader;

    FieldVector(StructField declaration, BatchReader reader) {
      super(declaration.dataType());
      this.field = OutcomeField.named(declaration.name());
      this.describesError = field != OutcomeField.TS && field != OutcomeField.MATCHED_PATTERN;
      this.reader = reader;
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
      return describesError ? !reader.isBad(row) : !reader.hasValue(row);
    }

    @Override
    public long getLong(int row) {
      return reader.micros(row);
    }

    @Override
    public int getInt(int row) {
      return describesError ? reader.errorPosition(row) : SparkEvaluation.epochDay(getLong(row));
    }

    @Override
    public UTF8String getUTF8String(int row) {
      return switch (field) {
        case MATCHED_PATTERN -> reader.matchedPattern(row);
        case ERROR_CODE -> reader.errorCode(row);
        case ERROR_MESSAGE -> reader.errorMessage(row);
        case TS, ERROR_POSITION -> super.getUTF8String(row);
      };
    }
  }
}
