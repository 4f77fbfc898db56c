package dev.stampmill.flink.internal.log;

import dev.stampmill.logs.LogColumn;
import dev.stampmill.support.Quoting;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.connector.Projection;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeRoot;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.table.types.logical.utils.LogicalTypeChecks;

/**
 * Checks the columns that a table declares.
 *
 * @param rowtime whether {@code ts} carries the watermark, and so must never be NULL
 * @param declared the names of all columns, whichever of them a query reads
 */
public record LogTable(boolean rowtime, List<String> declared) {
  public static LogTable of(DynamicTableFactory.Context context) {
    boolean rowtime =
        context.getCatalogTable().getResolvedSchema().getWatermarkSpecs().stream()
            .anyMatch(spec -> is(LogColumn.TS, spec.getRowtimeAttribute()));
    return new LogTable(rowtime, DataType.getFieldNames(context.getPhysicalRowDataType()));
  }

  public static TypeInformation<RowData> type(
      DynamicTableSource.Context context, DataType physicalType, int[][] projection) {
    return context.createTypeInformation(Projection.of(projection).project(physicalType));
  }

  public TableRows converter(DataType physicalType, int[][] projection) {
    List<RowType.RowField> fields = ((RowType) physicalType.getLogicalType()).getFields();
    List<LogColumn> columns = fields.stream().map(LogTable::columnOf).toList();
    int ts = columns.indexOf(LogColumn.TS);
    if (rowtime && declared.stream().noneMatch(name -> is(LogColumn.ERROR_CODE, name))) {
      throw new ValidationException(
          "A table with a watermark on ts also needs the column error_code STRING: there ts cannot"
              + " be NULL, so nothing else tells a dead letter from an event");
    }
    return new TableRows(
        Arrays.stream(projection).map(path -> columns.get(path[0])).toArray(LogColumn[]::new),
        ts < 0 ? 0 : LogicalTypeChecks.getPrecision(fields.get(ts).getType()),
        rowtime);
  }

  private static boolean is(LogColumn column, String name) {
    return column.columnName().equalsIgnoreCase(name);
  }

  private static LogColumn columnOf(RowType.RowField field) {
    LogColumn column = LogColumn.named(field.getName()).orElseThrow(() -> unknown(field));
    LogicalType type = field.getType();
    Wanted wanted =
        switch (column) {
          case TS ->
              new Wanted(LogicalTypeRoot.TIMESTAMP_WITH_LOCAL_TIME_ZONE, "TIMESTAMP_LTZ", true);
          case LINE, SOURCE -> new Wanted(LogicalTypeRoot.VARCHAR, "STRING", false);
          case OFFSET -> new Wanted(LogicalTypeRoot.BIGINT, "BIGINT", false);
          case ERROR_POSITION -> new Wanted(LogicalTypeRoot.INTEGER, "INT", true);
          case ERROR_CODE, ERROR_MESSAGE, RAW_BASE64 ->
              new Wanted(LogicalTypeRoot.VARCHAR, "STRING", true);
        };
    if (type.getTypeRoot() != wanted.root() || (wanted.nullable() && !type.isNullable())) {
      throw new ValidationException(
          "The column %s must be %s, not %s"
              .formatted(column.columnName(), wanted.sql(), type.asSummaryString()));
    }
    return column;
  }

  private static ValidationException unknown(RowType.RowField field) {
    return new ValidationException(
        "A log has no column %s. Its columns are %s; compute others from line"
            .formatted(
                Quoting.quote(field.getName()),
                Arrays.stream(LogColumn.values()).map(LogColumn::columnName).toList()));
  }

  private record Wanted(LogicalTypeRoot root, String sql, boolean nullable) {}
}
