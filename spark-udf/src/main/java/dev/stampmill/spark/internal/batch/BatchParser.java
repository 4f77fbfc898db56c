package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.SparkCall;
import dev.stampmill.spark.internal.sql.SparkEvaluation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** A task's batches, each with the parsed columns after its own. */
final class BatchParser implements Iterator<ColumnarBatch> {
  /** A call, the position of its text in a batch, and the type of its result. */
  record Column(SparkCall call, int text, DataType type) implements Serializable {}

  private final Iterator<ColumnarBatch> batches;
  private final List<Column> columns;
  private final List<ParsedVector> results;

  BatchParser(Iterator<ColumnarBatch> batches, List<Column> columns) {
    this.batches = batches;
    this.columns = columns;
    results = columns.stream().map(column -> new ParsedVector(column.type())).toList();
  }

  @Override
  public boolean hasNext() {
    return batches.hasNext();
  }

  @Override
  public ColumnarBatch next() {
    ColumnarBatch batch = batches.next();
    int rows = batch.numRows();
    List<ColumnVector> vectors = new ArrayList<>();
    for (int i = 0; i < batch.numCols(); i++) {
      vectors.add(batch.column(i));
    }
    for (int i = 0; i < columns.size(); i++) {
      SparkEvaluation evaluation = columns.get(i).call().evaluation();
      ColumnVector text = batch.column(columns.get(i).text());
      ParsedVector parsed = results.get(i);
      parsed.parse(evaluation.parser(), text, rows);
      vectors.add(parsed);
      if (evaluation.failsOnBadRows()) {
        vectors.add(new RefusedText(text, parsed, rows));
      }
    }
    return new ColumnarBatch(vectors.toArray(ColumnVector[]::new), rows);
  }
}
