package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.LogTable;
import java.util.stream.IntStream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.ProviderContext;
import org.apache.flink.table.connector.source.DataStreamScanProvider;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.connector.source.abilities.SupportsWatermarkPushDown;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;

/**
 * A table of log files. It takes the table's watermark over, in order to keep one for each file. It
 * takes no projection, since Flink 1.20 fails to merge two such scans that keep other columns.
 */
final class LogTableSource implements ScanTableSource, SupportsWatermarkPushDown {
  private SourceSettings settings;
  private final LogTable table;
  private final DataType physicalType;
  private WatermarkStrategy<RowData> watermarks = WatermarkStrategy.noWatermarks();

  LogTableSource(SourceSettings settings, LogTable table, DataType physicalType) {
    this.settings = settings;
    this.table = table;
    this.physicalType = physicalType;
  }

  @Override
  public ScanRuntimeProvider getScanRuntimeProvider(ScanContext context) {
    int[][] projection =
        IntStream.range(0, DataType.getFieldCount(physicalType))
            .mapToObj(index -> new int[] {index})
            .toArray(int[][]::new);
    LogFilesSource<RowData> source =
        new LogFilesSource<>(
            settings,
            table.converter(physicalType, projection),
            LogTable.type(context, physicalType, projection));
    WatermarkStrategy<RowData> strategy = watermarks;
    return new DataStreamScanProvider() {
      @Override
      public DataStream<RowData> produceDataStream(
          ProviderContext provider, StreamExecutionEnvironment job) {
        try {
          settings.inputs().check(settings.follows());
        } catch (IllegalArgumentException missing) {
          throw new ValidationException(missing.getMessage(), missing);
        }
        DataStreamSource<RowData> rows = job.fromSource(source, strategy, asSummaryString());
        provider.generateUid("stampmill").ifPresent(rows::uid);
        return rows;
      }

      @Override
      public boolean isBounded() {
        return !settings.follows();
      }
    };
  }

  @Override
  public void applyWatermark(WatermarkStrategy<RowData> strategy) {
    watermarks = strategy;
    // SQL counts a window's rows next to each reader first, and passes the counts on when that
    // reader's watermark moves. A reader that went idle would keep them until the window has
    // closed.
    settings = settings.follows() ? settings.onOneReader() : settings;
  }

  @Override
  public ChangelogMode getChangelogMode() {
    return ChangelogMode.insertOnly();
  }

  @Override
  public DynamicTableSource copy() {
    LogTableSource copy = new LogTableSource(settings, table, physicalType);
    copy.watermarks = watermarks;
    return copy;
  }

  @Override
  public String asSummaryString() {
    return "Stampmill logs";
  }
}
