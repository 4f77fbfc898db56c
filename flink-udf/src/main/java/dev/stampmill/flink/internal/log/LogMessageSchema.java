package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogConfig;
import dev.stampmill.logs.LogMessageReader;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.table.data.RowData;
import org.jspecify.annotations.Nullable;

/** Makes a table's row of each message that is not blank. */
@SuppressWarnings("NullAway.Init")
final class LogMessageSchema implements DeserializationSchema<RowData> {
  private static final long serialVersionUID = 1L;

  private final LogConfig config;
  private final TableRows converter;
  private final TypeInformation<RowData> type;
  private transient LogMessageReader reader;
  private transient RowCounters counters;
  private transient ErrorRateJudge judge;

  LogMessageSchema(LogConfig config, TableRows converter, TypeInformation<RowData> type) {
    this.config = config;
    this.converter = converter;
    this.type = type;
  }

  @Override
  public void open(InitializationContext context) {
    reader = new LogMessageReader(config);
    counters = new RowCounters(context.getMetricGroup());
    judge = new ErrorRateJudge(config.errorRate());
  }

  @Override
  public @Nullable RowData deserialize(byte @Nullable [] message) {
    LogRow row = reader.read(message, "", 0, -1);
    if (row == null) {
      return null;
    }
    counters.count(row.errorCode());
    judge.add(row);
    return converter.convert(row);
  }

  @Override
  public boolean isEndOfStream(RowData next) {
    return false;
  }

  @Override
  public TypeInformation<RowData> getProducedType() {
    return type;
  }
}
