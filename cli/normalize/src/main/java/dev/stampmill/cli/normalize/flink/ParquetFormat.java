package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.ParquetRows;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.cli.normalize.output.WriteException;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import org.apache.flink.api.common.serialization.BulkWriter;
import org.apache.flink.core.fs.FSDataOutputStream;

/**
 * Parquet as a bulk format. Flink's own would need Hadoop, in this process and on every cluster.
 *
 * @param folder the folder to name in failures
 */
record ParquetFormat(RowKind kind, String folder) implements BulkWriter.Factory<LogRecord> {
  @Override
  public BulkWriter<LogRecord> create(FSDataOutputStream out) throws IOException {
    ParquetRows rows = new ParquetRows(kind, out);
    return new BulkWriter<>() {
      @Override
      public void addElement(LogRecord row) throws IOException {
        try {
          rows.write(row);
        } catch (IOException failure) {
          throw new WriteException(folder, failure);
        }
      }

      @Override
      public void flush() {
        // A Parquet file cannot be read before it is finished.
      }

      @Override
      public void finish() throws IOException {
        try {
          rows.finish();
        } catch (IOException failure) {
          throw new WriteException(folder, failure);
        }
      }
    };
  }
}
