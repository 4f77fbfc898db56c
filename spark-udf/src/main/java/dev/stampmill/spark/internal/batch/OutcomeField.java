package dev.stampmill.spark.internal.batch;

import java.util.Locale;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * What a column shows of each row's outcome. The first five are those of {@code strptime_result}.
 */
enum OutcomeField {
  TS,
  MATCHED_PATTERN,
  ERROR_CODE,
  ERROR_POSITION,
  ERROR_MESSAGE,
  /** A struct of those five. */
  RESULT,
  /** A {@link #FAILURE_TYPE} for a bad row, and NULL for any other. */
  FAILURE;

  static final StructType FAILURE_TYPE =
      new StructType()
          .add(ERROR_CODE.fieldName(), DataTypes.StringType)
          .add(ERROR_POSITION.fieldName(), DataTypes.IntegerType)
          .add(ERROR_MESSAGE.fieldName(), DataTypes.StringType);

  static OutcomeField named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  String fieldName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
