package dev.stampmill.spark.internal.batch;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** A task's batches, each with the columns of outcomes after its own. */
final class ExtendedBatches implements Iterator<ColumnarBatch> {
  /** A column to add. Those of equal calls share one parse. */
  record Column(BatchReader.Plan call, OutcomeField field, DataType type) implements Serializable {}

  private final Iterator<ColumnarBatch> batches;
  private final Map<BatchReader.Plan, BatchReader> readers = new HashMap<>();
  private final List<OutcomeVector> outcomes = new ArrayList<>();

  ExtendedBatches(Iterator<ColumnarBatch> batches, List<Column> columns) {
    this.batches = batches;
    for (Column column : columns) {
      BatchReader reader = readers.computeIfAbsent(column.call(), BatchReader::new);
      outcomes.add(new OutcomeVector(column.field(), column.type(), reader));
    }
  }

  @Override
  public boolean hasNext() {
    return batches.hasNext();
  }

  @Override
  public ColumnarBatch next() {
    ColumnarBatch batch = batches.next();
    outcomes.forEach(OutcomeVector::endBatch);
    readers.values().forEach(reader -> reader.open(batch));
    List<ColumnVector> vectors = new ArrayList<>();
    for (int i = 0; i < batch.numCols(); i++) {
      vectors.add(batch.column(i));
    }
    vectors.addAll(outcomes);
    return new ColumnarBatch(vectors.toArray(ColumnVector[]::new), batch.numRows());
  }
}
