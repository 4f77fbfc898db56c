package dev.stampmill.benchmarks.flink;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Workload;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;

/** Turns a row's number into a row of UTF-8 text, as Flink's formats give it. */
final class Stamps extends RichMapFunction<Long, RowData> {
  private static final long serialVersionUID = 1;

  private final Workload workload;
  private final int rows;
  private final String data;

  @SuppressWarnings("NullAway.Init") // Flink calls open() first.
  private transient Column column;

  Stamps(Workload workload, int rows, String data) {
    this.workload = workload;
    this.rows = rows;
    this.data = data;
  }

  @Override
  public void open(OpenContext context) throws IOException {
    column = Column.load(workload, rows, Path.of(data));
  }

  @Override
  public RowData map(Long number) {
    int row = number.intValue();
    return GenericRowData.of(
        StringData.fromBytes(column.data(), column.offsets()[row], column.length(row)));
  }
}
