package dev.stampmill.flink.internal.sql;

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
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.flink.table.data.ArrayData;
import org.apache.flink.table.data.DecimalData;
import org.apache.flink.table.data.GenericArrayData;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.MapData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.TimestampData;
import org.jspecify.annotations.Nullable;

/** Converts between Flink's internal data structures and the Java values of {@link SqlType}. */
final class FlinkValues {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private final int nanosPerUnit;

  /** Results are cut to this many digits of a second, which Flink leaves to whoever makes them. */
  FlinkValues(int precision) {
    this.nanosPerUnit = BigDecimal.TEN.pow(9 - precision).intValueExact();
  }

  /** Converts an argument. The result shares nothing with Flink's objects, which are reused. */
  static @Nullable Object toJava(SqlType type, @Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof TimestampData time) {
      return type == Scalar.INSTANT ? time.toInstant() : time.toLocalDateTime();
    } else if (type == Scalar.DATE) {
      return LocalDate.ofEpochDay((Integer) value);
    } else if (value instanceof DecimalData decimal) {
      return decimal.toBigDecimal();
    } else if (type == Scalar.DECIMAL || type == Scalar.BINARY) {
      return value;
    } else if (value instanceof MapData map) {
      ArrayData keys = map.keyArray();
      ArrayData values = map.valueArray();
      Map<@Nullable String, @Nullable String> entries = new LinkedHashMap<>();
      for (int i = 0; i < map.size(); i++) {
        entries.put(string(keys, i), string(values, i));
      }
      return entries;
    } else if (value instanceof ArrayData array) {
      List<@Nullable String> elements = new ArrayList<>();
      while (elements.size() < array.size()) {
        elements.add(string(array, elements.size()));
      }
      return elements;
    }
    return value.toString();
  }

  /** A converter of results, for one thread. */
  UnaryOperator<Object> converter(SqlType type) {
    if (type instanceof RowOf row) {
      return new RowConverter(row, this::converter, GenericRowData::of);
    }
    if (type instanceof ArrayOf array) {
      UnaryOperator<Object> element = converter(array.element());
      return value -> new GenericArrayData(((List<?>) value).stream().map(element).toArray());
    }
    return switch ((Scalar) type) {
      case STRING -> value -> StringData.fromString((String) value);
      case BOOLEAN, INTEGER, BIGINT, DOUBLE -> value -> value;
      case DECIMAL -> value -> decimal((BigDecimal) value);
      case DATE -> value -> Math.toIntExact(((LocalDate) value).toEpochDay());
      case TIME -> value -> millisOfDay((LocalTime) value);
      case WALL_CLOCK -> value -> timestamp(((LocalDateTime) value).toInstant(ZoneOffset.UTC));
      case INSTANT -> value -> timestamp((Instant) value);
      case STRING_MAP, BINARY -> throw new IllegalArgumentException("No function gives " + type);
    };
  }

  TimestampData timestamp(long epochSecond, int nano) {
    int kept = nano - nano % nanosPerUnit;
    return TimestampData.fromEpochMillis(
        Math.multiplyExact(epochSecond, 1000) + kept / NANOS_PER_MILLI, kept % NANOS_PER_MILLI);
  }

  private TimestampData timestamp(Instant instant) {
    return timestamp(instant.getEpochSecond(), instant.getNano());
  }

  private int millisOfDay(LocalTime time) {
    long nanos = time.toNanoOfDay();
    return (int) ((nanos - nanos % nanosPerUnit) / NANOS_PER_MILLI);
  }

  private static DecimalData decimal(BigDecimal number) {
    return DecimalData.fromBigDecimal(
        SqlNumbers.toResult(number), Scalar.DECIMAL_PRECISION, Scalar.DECIMAL_SCALE);
  }

  private static @Nullable String string(ArrayData array, int index) {
    return array.isNullAt(index) ? null : array.getString(index).toString();
  }
}
