package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.RowConverter;
import dev.stampmill.sql.SqlNumbers;
import dev.stampmill.sql.SqlType;
import dev.stampmill.sql.SqlType.ArrayOf;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Converts between Catalyst's internal values and the Java values of {@link SqlType}. */
final class SparkValues {
  private SparkValues() {}

  /** Converts an argument. The result shares nothing with Spark's buffers, which are reused. */
  static @Nullable Object toJava(SqlType type, @Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof ArrayData array) {
      return strings(array);
    } else if (value instanceof MapData map) {
      List<@Nullable String> keys = strings(map.keyArray());
      List<@Nullable String> values = strings(map.valueArray());
      Map<@Nullable String, @Nullable String> entries = new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        entries.put(keys.get(i), values.get(i));
      }
      return entries;
    } else if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal();
    } else if (type == Scalar.DECIMAL || type == Scalar.BINARY) {
      return value;
    } else if (type == Scalar.INSTANT) {
      return DateTimeUtils.microsToInstant((Long) value);
    } else if (type == Scalar.WALL_CLOCK) {
      return DateTimeUtils.microsToLocalDateTime((Long) value);
    } else if (type == Scalar.DATE) {
      return LocalDate.ofEpochDay((Integer) value);
    }
    return value.toString();
  }

  /** A converter of results, for one thread. */
  static UnaryOperator<@Nullable Object> toSpark(SqlType type) {
    UnaryOperator<Object> converter = converter(type);
    return value -> value == null ? null : converter.apply(value);
  }

  private static UnaryOperator<Object> converter(SqlType type) {
    if (type instanceof ArrayOf array) {
      UnaryOperator<Object> element = converter(array.element());
      return value -> new GenericArrayData(((List<?>) value).stream().map(element).toArray());
    }
    if (type instanceof RowOf row) {
      return new RowConverter(row, SparkValues::converter, GenericInternalRow::new);
    }
    return switch ((Scalar) type) {
      case STRING -> value -> UTF8String.fromString((String) value);
      case BOOLEAN, INTEGER, BIGINT, DOUBLE -> value -> value;
      case DECIMAL ->
          value ->
              Decimal.apply(
                  SqlNumbers.toResult((BigDecimal) value),
                  Scalar.DECIMAL_PRECISION,
                  Scalar.DECIMAL_SCALE);
      case DATE -> value -> Math.toIntExact(((LocalDate) value).toEpochDay());
      case TIME -> value -> ((LocalTime) value).toNanoOfDay() / 1000;
      case WALL_CLOCK -> value -> DateTimeUtils.localDateTimeToMicros((LocalDateTime) value);
      case INSTANT -> value -> DateTimeUtils.instantToMicros((Instant) value);
      case STRING_MAP, BINARY -> throw new IllegalArgumentException("No function gives " + type);
    };
  }

  private static List<@Nullable String> strings(ArrayData array) {
    List<@Nullable String> strings = new ArrayList<>();
    for (int i = 0; i < array.numElements(); i++) {
      strings.add(array.isNullAt(i) ? null : array.getUTF8String(i).toString());
    }
    return strings;
  }
}
