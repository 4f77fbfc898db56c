package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.SparkCall;
import java.util.Locale;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** A field of the struct that holds a row's outcome, named as in {@code strptime_result}. */
enum OutcomeField {
  TS,
  MATCHED_PATTERN,
  ERROR_CODE,
  ERROR_POSITION,
  ERROR_MESSAGE;

  static OutcomeField named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The fields that a call needs, and no more: Spark compiles only so many. */
  static StructType layout(SparkCall call) {
    if (call.resultType() instanceof StructType result) {
      return result;
    }
    StructType value = new StructType().add(TS.fieldName(), call.resultType());
    return call.evaluation().failsOnBadRows()
        ? value
            .add(ERROR_CODE.fieldName(), DataTypes.StringType)
            .add(ERROR_POSITION.fieldName(), DataTypes.IntegerType)
            .add(ERROR_MESSAGE.fieldName(), DataTypes.StringType)
        : value;
  }

  String fieldName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
