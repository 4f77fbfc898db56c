package dev.stampmill.flink.internal.log;

import dev.stampmill.log.LogRow;
import dev.stampmill.logs.ColumnValues;
import dev.stampmill.logs.LogColumn;
import java.time.Instant;
import java.util.Arrays;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.jspecify.annotations.Nullable;

/** Copies the columns that a query reads, and no others, out of a log's row. */
public final class TableRows implements ColumnCopier<RowData>, ColumnValues {
  private static final long serialVersionUID = 1L;

  /** A dead letter's rowtime. NULL would stop the job; this is too early to move a watermark. */
  private static final TimestampData NO_TIME =
      TimestampData.fromInstant(Instant.parse("0001-01-01T00:00:00Z"));

  private final LogColumn[] columns;
  private final int nanosInLastDigit;
  private final boolean rowtime;

  TableRows(LogColumn[] columns, int precision, boolean rowtime) {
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
      data.setField(i, of(columns[i], row));
    }
    return data;
  }

  @Override
  public @Nullable Object timestamp(LogRow row) {
    if (!row.isEvent()) {
      return rowtime ? NO_TIME : null;
    }
    int nano = row.nano() - row.nano() % nanosInLastDigit;
    return TimestampData.fromEpochMillis(
        row.epochSecond() * 1000 + nano / 1_000_000, nano % 1_000_000);
  }

  @Override
  public Object text(byte[] utf8, int start, int length) {
    return StringData.fromBytes(Arrays.copyOfRange(utf8, start, start + length));
  }

  @Override
  public Object text(String value) {
    return StringData.fromString(value);
  }
}
