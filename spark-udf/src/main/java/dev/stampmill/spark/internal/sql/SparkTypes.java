package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.ArrayOf;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/** Maps types to and from Spark's. */
final class SparkTypes {
  private SparkTypes() {}

  /** The type of an argument, or null if no function takes it. */
  static @Nullable SqlType fromSpark(DataType type) {
    if (type instanceof StringType) {
      return Scalar.STRING;
    } else if (type instanceof TimestampType) {
      return Scalar.INSTANT;
    } else if (type instanceof TimestampNTZType) {
      return Scalar.WALL_CLOCK;
    } else if (type instanceof DateType) {
      return Scalar.DATE;
    } else if (type instanceof BinaryType) {
      return Scalar.BINARY;
    } else if (type instanceof NumericType) {
      return Scalar.DECIMAL;
    } else if (type instanceof ArrayType array && isText(array.elementType())) {
      return new ArrayOf(Scalar.STRING);
    } else if (type instanceof MapType map && isText(map.keyType()) && isText(map.valueType())) {
      return Scalar.STRING_MAP;
    }
    return null;
  }

  static DataType toSpark(SqlType type) {
    if (type instanceof ArrayOf array) {
      return DataTypes.createArrayType(toSpark(array.element()), false);
    }
    if (type instanceof RowOf row) {
      return DataTypes.createStructType(
          row.fields().stream()
              .map(field -> DataTypes.createStructField(field.name(), toSpark(field.type()), true))
              .toList());
    }
    return switch ((Scalar) type) {
      case STRING -> DataTypes.StringType;
      case BOOLEAN -> DataTypes.BooleanType;
      case INTEGER -> DataTypes.IntegerType;
      case BIGINT -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case DECIMAL -> DataTypes.createDecimalType(Scalar.DECIMAL_PRECISION, Scalar.DECIMAL_SCALE);
      case DATE -> DataTypes.DateType;
      case TIME ->
          DataTypes.createDayTimeIntervalType(
              DayTimeIntervalType.HOUR(), DayTimeIntervalType.SECOND());
      case WALL_CLOCK -> DataTypes.TimestampNTZType;
      case INSTANT -> DataTypes.TimestampType;
      case BINARY -> DataTypes.BinaryType;
      case STRING_MAP -> DataTypes.createMapType(DataTypes.StringType, DataTypes.StringType);
    };
  }

  // A string of any collation; the elements of array() and map() have the type of NULL.
  private static boolean isText(DataType type) {
    return type instanceof StringType || type instanceof NullType;
  }
}
