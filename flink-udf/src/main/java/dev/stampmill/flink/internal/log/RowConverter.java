package dev.stampmill.flink.internal.log;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogColumn;
import java.time.Instant;
import java.util.Arrays;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.jspecify.annotations.Nullable;

/** Copies the columns that a query reads, and no others, out of a log's row. */
final class RowConverter implements LogFileFormat.Converter<RowData> {
  private static final long serialVersionUID = 1L;

  /** A dead letter's rowtime. NULL would stop the job; this is too early to move a watermark. */
  private static final TimestampData NO_TIME =
      TimestampData.fromInstant(Instant.parse("0001-01-01T00:00:00Z"));

  private final LogColumn[] columns;
  private final int nanosInLastDigit;
  private final boolean rowtime;

  RowConverter(LogColumn[] columns, int precision, boolean rowtime) {
    this.columns = columns;
    this.nanosInLastDigit = (int) Math.pow(10, 9 - precision);
    this.rowtime = rowtime;
  }

  boolean has(LogColumn column) {
    return Arrays.asList(columns).contains(column);
  }

  @Override
  public RowData convert(LogRow row) {
    GenericRowData data = new GenericRowData(columns.length);
    for (int i = 0; i < columns.length; i++) {
      data.setField(i, value(columns[i], row));
    }
    return data;
  }

  private @Nullable Object value(LogColumn column, LogRow row) {
    return switch (column) {
      case TS -> row.isEvent() ? timestamp(row) : rowtime ? NO_TIME : null;
      case LINE -> {
        int start = row.lineStart();
        yield StringData.fromBytes(
            Arrays.copyOfRange(row.lineBytes(), start, start + row.lineLength()));
      }
      case SOURCE -> StringData.fromString(row.source());
      case OFFSET -> row.offset();
      case ERROR_CODE -> {
        ErrorCode code = row.errorCode();
        yield code == null ? null : StringData.fromString(code.name());
      }
      case ERROR_POSITION -> {
        ParseError error = row.error();
        yield error == null ? null : error.position();
      }
      case ERROR_MESSAGE -> {
        ParseError error = row.error();
        yield error == null ? null : StringData.fromString(error.message());
      }
      case RAW_BASE64 -> StringData.fromString(row.rawBase64());
    };
  }

  private TimestampData timestamp(LogRow row) {
    int nano = row.nano() - row.nano() % nanosInLastDigit;
    return TimestampData.fromEpochMillis(
        row.epochSecond() * 1000 + nano / 1_000_000, nano % 1_000_000);
  }
}
