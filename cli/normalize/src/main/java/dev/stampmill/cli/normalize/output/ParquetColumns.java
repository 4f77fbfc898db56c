package dev.stampmill.cli.normalize.output;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import dev.stampmill.ParseError;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.LogColumn;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** The fields of the JSON rows as Parquet's columns. Time is in microseconds, as Spark's is. */
final class ParquetColumns extends WriteSupport<LogRow> {
  private static final List<LogColumn> OF_EVENTS =
      List.of(
          LogColumn.TS, LogColumn.LINE, LogColumn.SOURCE, LogColumn.OFFSET, LogColumn.RAW_BASE64);
  private static final List<LogColumn> OF_DEAD_LETTERS =
      List.of(
          LogColumn.LINE,
          LogColumn.SOURCE,
          LogColumn.OFFSET,
          LogColumn.ERROR_CODE,
          LogColumn.ERROR_POSITION,
          LogColumn.ERROR_MESSAGE,
          LogColumn.RAW_BASE64);

  private final List<LogColumn> columns;

  @SuppressWarnings("NullAway.Init")
  private RecordConsumer out;

  ParquetColumns(RowKind kind) {
    columns = kind == RowKind.EVENTS ? OF_EVENTS : OF_DEAD_LETTERS;
  }

  @Override
  public WriteContext init(ParquetConfiguration unused) {
    List<Type> fields = columns.stream().map(ParquetColumns::typeOf).toList();
    return new WriteContext(new MessageType("row", fields), Map.of());
  }

  @Override
  @SuppressWarnings("deprecation") // It is abstract, too.
  public WriteContext init(Configuration unused) {
    throw new UnsupportedOperationException("The writer is set up without Hadoop");
  }

  private static Type typeOf(LogColumn column) {
    Types.PrimitiveBuilder<? extends Type> type =
        switch (column) {
          case TS -> Types.required(INT64).as(timestampType(true, TimeUnit.MICROS));
          case OFFSET -> Types.required(INT64);
          case ERROR_POSITION -> Types.required(INT32);
          case RAW_BASE64 -> Types.optional(BINARY).as(stringType());
          case LINE, SOURCE, ERROR_CODE, ERROR_MESSAGE -> Types.required(BINARY).as(stringType());
        };
    return type.named(column.columnName());
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    out = consumer;
  }

  @Override
  public void write(LogRow row) {
    out.startMessage();
    for (int index = 0; index < columns.size(); index++) {
      LogColumn column = columns.get(index);
      if (column != LogColumn.RAW_BASE64 || row.rawBase64() != null) {
        out.startField(column.columnName(), index);
        writeValue(column, row);
        out.endField(column.columnName(), index);
      }
    }
    out.endMessage();
  }

  private void writeValue(LogColumn column, LogRow row) {
    switch (column) {
      case TS -> out.addLong(row.epochMicros());
      case LINE ->
          out.addBinary(
              Binary.fromReusedByteArray(row.lineBytes(), row.lineStart(), row.lineLength()));
      case SOURCE -> out.addBinary(Binary.fromString(row.source()));
      case OFFSET -> out.addLong(row.offset());
      case ERROR_CODE -> out.addBinary(Binary.fromString(errorOf(row).code().name()));
      case ERROR_POSITION -> out.addInteger(errorOf(row).position());
      case ERROR_MESSAGE -> out.addBinary(Binary.fromString(errorOf(row).message()));
      case RAW_BASE64 -> out.addBinary(Binary.fromString(Objects.requireNonNull(row.rawBase64())));
    }
  }

  private static ParseError errorOf(LogRow row) {
    return Objects.requireNonNull(row.error());
  }
}
