package dev.stampmill.spark.internal.batch;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/**
 * Where an argument lies in a scan's batches.
 *
 * @param path the position of a column, then that of a field in each struct on the way
 */
record ScanColumn(List<Integer> path) implements Serializable {
  /** Takes one of the scan's columns, or a field of one. */
  static ScanColumn of(Expression source, List<ExprId> columns) {
    List<Integer> path = new ArrayList<>();
    Expression outer = source;
    while (outer instanceof GetStructField field) {
      path.add(0, field.ordinal());
      outer = field.child();
    }
    path.add(0, columns.indexOf(((Attribute) outer).exprId()));
    return new ScanColumn(path);
  }

  Values in(ColumnarBatch batch) {
    List<ColumnVector> withNulls = new ArrayList<>();
    ColumnVector vector = batch.column(path.get(0));
    for (int depth = 1; ; depth++) {
      if (vector.hasNull()) {
        withNulls.add(vector);
      }
      if (depth == path.size()) {
        return new Values(vector, withNulls.toArray(ColumnVector[]::new));
      }
      vector = vector.getChild(path.get(depth));
    }
  }

  /** The argument in one batch. A field is NULL wherever a struct around it is. */
  static final class Values {
    final ColumnVector vector;
    private final ColumnVector[] withNulls;

    private Values(ColumnVector vector, ColumnVector[] withNulls) {
      this.vector = vector;
      this.withNulls = withNulls;
    }

    boolean hasNull() {
      return withNulls.length > 0;
    }

    boolean isNullAt(int row) {
      for (ColumnVector each : withNulls) {
        if (each.isNullAt(row)) {
          return true;
        }
      }
      return false;
    }
  }
}
