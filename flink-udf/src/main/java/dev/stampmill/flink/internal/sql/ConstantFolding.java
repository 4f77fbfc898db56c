package dev.stampmill.flink.internal.sql;

import java.time.LocalDate;
import org.apache.flink.table.data.GenericArrayData;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.TimestampData;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeRoot;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Flink's planner from making a literal that cannot hold a result. The planner evaluates a
 * call of constants, and writes the result with a year from 0001 to 9999: it wraps a later year,
 * such as that of 9999-12-31 23:59 in New York. If the evaluation throws, it leaves the call to the
 * job.
 */
final class ConstantFolding {
  private ConstantFolding() {}

  /** Tells whether the planner is the caller. Flink's API has no way to ask. */
  static boolean isUnderWay() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(frame -> frame.getClassName().endsWith(".ExpressionReducer")));
  }

  /** Throws if a result, or a part of it, has no literal. */
  static void requireLiteral(@Nullable Object value, LogicalType type) {
    if (value instanceof TimestampData time) {
      requireYear(time.toLocalDateTime().getYear());
    } else if (value instanceof Integer day && type.is(LogicalTypeRoot.DATE)) {
      requireYear(LocalDate.ofEpochDay(day).getYear());
    } else if (value instanceof GenericRowData row) {
      for (int i = 0; i < row.getArity(); i++) {
        requireLiteral(row.getField(i), type.getChildren().get(i));
      }
    } else if (value instanceof GenericArrayData array) {
      for (Object element : array.toObjectArray()) {
        requireLiteral(element, type.getChildren().get(0));
      }
    }
  }

  private static void requireYear(int year) {
    if (year < 1 || year > 9999) {
      throw new UnsupportedOperationException(
          "Flink has no literal for the year " + year + ", so the job will evaluate this call");
    }
  }
}
