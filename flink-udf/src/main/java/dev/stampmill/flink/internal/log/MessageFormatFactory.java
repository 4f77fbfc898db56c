package dev.stampmill.flink.internal.log;

import dev.stampmill.PatternException;
import dev.stampmill.logs.LogColumn;
import dev.stampmill.logs.LogConfig;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.format.DecodingFormat;
import org.apache.flink.table.connector.format.ProjectableDecodingFormat;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.factories.DeserializationFormatFactory;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.types.DataType;

/** The table format for Kafka and other connectors that hand over one message at a time. */
public final class MessageFormatFactory extends LogFormatFactory
    implements DeserializationFormatFactory {
  @Override
  public DecodingFormat<DeserializationSchema<RowData>> createDecodingFormat(
      DynamicTableFactory.Context context, ReadableConfig formatOptions) {
    return new Format(configOf(context, formatOptions), LogTable.of(context));
  }

  private record Format(LogConfig config, LogTable table)
      implements ProjectableDecodingFormat<DeserializationSchema<RowData>> {
    // The filesystem connector makes this format too and never uses it, so it refuses only here.
    @Override
    public DeserializationSchema<RowData> createRuntimeDecoder(
        DynamicTableSource.Context context, DataType physicalType, int[][] projection) {
      try {
        config.requireForMessages();
      } catch (PatternException e) {
        throw new ValidationException(e.getMessage(), e);
      }
      TableRows converter = table.converter(physicalType, projection);
      if (converter.has(LogColumn.SOURCE) || converter.has(LogColumn.OFFSET)) {
        throw new ValidationException(
            "The format 'stampmill' sees only a message's bytes. Take source and offset from the"
                + " connector, as in: `source` STRING METADATA FROM 'topic' VIRTUAL,"
                + " `offset` BIGINT METADATA VIRTUAL");
      }
      return new LogMessageSchema(
          config, converter, LogTable.type(context, physicalType, projection));
    }

    @Override
    public ChangelogMode getChangelogMode() {
      return ChangelogMode.insertOnly();
    }
  }
}
