package dev.stampmill.flink.internal.sql;

import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.ArrayOf;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import java.util.stream.IntStream;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeFamily;
import org.apache.flink.table.types.logical.LogicalTypeRoot;
import org.apache.flink.table.types.logical.utils.LogicalTypeChecks;
import org.jspecify.annotations.Nullable;

/** Maps types to and from Flink's. */
final class FlinkTypes {
  private static final int FINEST_TIME = 3;

  private FlinkTypes() {}

  /** The type of an argument, or null if no function takes it. */
  static @Nullable SqlType fromFlink(LogicalType type) {
    if (isText(type)) {
      return Scalar.STRING;
    }
    if (type.is(LogicalTypeFamily.NUMERIC)) {
      return Scalar.DECIMAL;
    }
    boolean holdsText = type.getChildren().stream().allMatch(FlinkTypes::isText);
    return switch (type.getTypeRoot()) {
      case TIMESTAMP_WITH_LOCAL_TIME_ZONE -> Scalar.INSTANT;
      case TIMESTAMP_WITHOUT_TIME_ZONE -> Scalar.WALL_CLOCK;
      case DATE -> Scalar.DATE;
      case BINARY, VARBINARY -> Scalar.BINARY;
      case ARRAY -> holdsText ? new ArrayOf(Scalar.STRING) : null;
      case MAP -> holdsText ? Scalar.STRING_MAP : null;
      default -> null;
    };
  }

  /** Flink's type, with this many digits of a second where it has any. */
  static DataType toFlink(SqlType type, int precision) {
    if (type instanceof ArrayOf array) {
      return DataTypes.ARRAY(toFlink(array.element(), precision));
    }
    if (type instanceof RowOf row) {
      return DataTypes.ROW(
          row.fields().stream()
              .map(field -> DataTypes.FIELD(field.name(), toFlink(field.type(), precision)))
              .toList());
    }
    return switch ((Scalar) type) {
      case STRING -> DataTypes.STRING();
      case BOOLEAN -> DataTypes.BOOLEAN();
      case INTEGER -> DataTypes.INT();
      case BIGINT -> DataTypes.BIGINT();
      case DOUBLE -> DataTypes.DOUBLE();
      case DECIMAL -> DataTypes.DECIMAL(Scalar.DECIMAL_PRECISION, Scalar.DECIMAL_SCALE);
      case DATE -> DataTypes.DATE();
      case TIME -> DataTypes.TIME(Math.min(precision, FINEST_TIME));
      case WALL_CLOCK -> DataTypes.TIMESTAMP(precision);
      case INSTANT -> DataTypes.TIMESTAMP_LTZ(precision);
      case BINARY -> DataTypes.BYTES();
      case STRING_MAP -> DataTypes.MAP(DataTypes.STRING(), DataTypes.STRING());
    };
  }

  /** The precision of each timestamp or time in a type. Older Flink makes every time TIME(0). */
  static IntStream precisions(LogicalType type) {
    return type.isAnyOf(
            LogicalTypeRoot.TIME_WITHOUT_TIME_ZONE,
            LogicalTypeRoot.TIMESTAMP_WITHOUT_TIME_ZONE,
            LogicalTypeRoot.TIMESTAMP_WITH_LOCAL_TIME_ZONE)
        ? IntStream.of(LogicalTypeChecks.getPrecision(type))
        : type.getChildren().stream().flatMapToInt(FlinkTypes::precisions);
  }

  private static boolean isText(LogicalType type) {
    return type.is(LogicalTypeFamily.CHARACTER_STRING);
  }
}
