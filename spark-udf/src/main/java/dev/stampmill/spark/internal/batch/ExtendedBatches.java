package dev.stampmill.spark.internal.batch;

import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** A task's batches, each with the columns of outcomes after its own. */
final class ExtendedBatches implements Iterator<ColumnarBatch> {
  private final Iterator<ColumnarBatch> batches;
  private final BatchReader[] readers;
  private final OutcomeVector[] outcomes;

  ExtendedBatches(Iterator<ColumnarBatch> batches, List<BatchReader.Plan> calls) {
    this.batches = batches;
    readers = new BatchReader[calls.size()];
    outcomes = new OutcomeVector[calls.size()];
    for (int i = 0; i < readers.length; i++) {
      readers[i] = new BatchReader(calls.get(i));
      outcomes[i] = new OutcomeVector(OutcomeField.layout(calls.get(i).call()), readers[i]);
    }
  }

  @Override
  public boolean hasNext() {
    return batches.hasNext();
  }

  @Override
  public ColumnarBatch next() {
    ColumnarBatch batch = batches.next();
    ColumnVector[] vectors = new ColumnVector[batch.numCols() + outcomes.length];
    for (int i = 0; i < batch.numCols(); i++) {
      vectors[i] = batch.column(i);
    }
    System.arraycopy(outcomes, 0, vectors, batch.numCols(), outcomes.length);
    for (BatchReader reader : readers) {
      reader.open(batch);
    }
    return new ColumnarBatch(vectors, batch.numRows());
  }
}
