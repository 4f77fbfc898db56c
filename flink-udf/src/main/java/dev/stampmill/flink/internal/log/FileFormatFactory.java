package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogConfig;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.reader.BulkFormat;
import org.apache.flink.connector.file.table.factories.BulkReaderFormatFactory;
import org.apache.flink.connector.file.table.format.BulkDecodingFormat;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.format.ProjectableDecodingFormat;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.types.DataType;

/** The table format for the filesystem connector, which lets it read whole files. */
public final class FileFormatFactory extends LogFormatFactory implements BulkReaderFormatFactory {
  @Override
  public BulkDecodingFormat<RowData> createDecodingFormat(
      DynamicTableFactory.Context context, ReadableConfig formatOptions) {
    LogConfig config = configOf(context, formatOptions);
    // While it watches, Flink keeps only the first split of each new file.
    boolean watching =
        context.getCatalogTable().getOptions().containsKey("source.monitor-interval");
    return new Format(config, LogTable.of(context), !watching && !config.errorRate().isSet());
  }

  private record Format(LogConfig config, LogTable table, boolean splittable)
      implements BulkDecodingFormat<RowData>,
          ProjectableDecodingFormat<BulkFormat<RowData, FileSourceSplit>> {
    @Override
    public BulkFormat<RowData, FileSourceSplit> createRuntimeDecoder(
        DynamicTableSource.Context context, DataType physicalType, int[][] projection) {
      TableRows converter = table.converter(physicalType, projection);
      return new LogFileFormat<>(
          config,
          LogInputs.none(),
          converter,
          LogTable.type(context, physicalType, projection),
          splittable,
          true);
    }

    @Override
    public ChangelogMode getChangelogMode() {
      return ChangelogMode.insertOnly();
    }
  }
}
