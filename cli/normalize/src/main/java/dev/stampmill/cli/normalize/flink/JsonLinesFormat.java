package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.JsonRows;
import dev.stampmill.cli.normalize.output.WriteException;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import org.apache.flink.api.common.serialization.BulkWriter;
import org.apache.flink.core.fs.FSDataOutputStream;

/** JSON Lines as a bulk format: Flink's row formats make two system calls for each row. */
final class JsonLinesFormat implements BulkWriter.Factory<LogRecord> {
  private static final long serialVersionUID = 1L;
  private static final int BUFFER_BYTES = 128 * 1024;

  private final String folder;

  /** Makes the format for a folder, which is named in failures. */
  JsonLinesFormat(String folder) {
    this.folder = folder;
  }

  @Override
  public BulkWriter<LogRecord> create(FSDataOutputStream out) {
    JsonRows rows = new JsonRows();
    return new BulkWriter<>() {
      @Override
      public void addElement(LogRecord row) throws IOException {
        rows.writeLine(row);
        if (rows.buffer().size() >= BUFFER_BYTES) {
          flush();
        }
      }

      @Override
      public void flush() throws IOException {
        try {
          rows.buffer().drainTo(out);
        } catch (IOException failure) {
          throw new WriteException(folder, failure);
        }
      }

      @Override
      public void finish() throws IOException {
        flush();
      }
    };
  }
}
