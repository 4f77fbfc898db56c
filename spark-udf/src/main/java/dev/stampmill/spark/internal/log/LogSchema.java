package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.LogColumn;
import dev.stampmill.support.Quoting;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns of a log in Spark's types. */
final class LogSchema {
  static final StructType ALL =
      DataTypes.createStructType(
          Stream.of(LogColumn.values())
              .map(column -> DataTypes.createStructField(column.columnName(), type(column), true))
              .toList());

  private LogSchema() {}

  /** Finds the columns of a schema, which may have any of them in any order. */
  static LogColumn[] columns(StructType schema) {
    return Stream.of(schema.fields()).map(LogSchema::column).toArray(LogColumn[]::new);
  }

  /** Refuses partition folders whose values Spark would put in the place of a log's own column. */
  static void checkPartitions(StructType partitions) {
    for (String name : partitions.fieldNames()) {
      if (LogColumn.named(name.toLowerCase(Locale.ROOT)).isPresent()) {
        throw new IllegalArgumentException(
            "The folders named "
                + Quoting.quote(name + "=...")
                + " would replace the log's own column of that name. Rename them, or set"
                + " recursiveFileLookup=true to read them as plain folders.");
      }
    }
  }

  private static LogColumn column(StructField field) {
    return LogColumn.named(field.name())
        .filter(column -> type(column).equals(field.dataType()))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "A log has no column "
                        + Quoting.quote(field.name())
                        + " of type "
                        + field.dataType().sql()
                        + "; it has "
                        + ALL.toDDL()));
  }

  private static DataType type(LogColumn column) {
    return switch (column) {
      case TS -> DataTypes.TimestampType;
      case OFFSET -> DataTypes.LongType;
      case ERROR_POSITION -> DataTypes.IntegerType;
      case LINE, SOURCE, ERROR_CODE, ERROR_MESSAGE, RAW_BASE64 -> DataTypes.StringType;
    };
  }
}
