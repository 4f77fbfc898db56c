package dev.stampmill.sql;

import dev.stampmill.sql.SqlType.Scalar;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The rules for numbers that both engines share. */
public final class SqlNumbers {
  private SqlNumbers() {}

  /**
   * A numeric argument, with the digits that it prints: 0.1 and not the nearest binary fraction.
   */
  static BigDecimal toDecimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw new IllegalArgumentException("Expected a finite number but found " + number);
    }
    return new BigDecimal(number.toString());
  }

  /**
   * A number as the text to read: its plain digits, with no exponent. A whole number has no point.
   * A DECIMAL keeps its last zeros otherwise, since 2024.10 is not the month 2024.1.
   */
  public static String toText(Number number) {
    if (number instanceof Long
        || number instanceof Integer
        || !Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    BigDecimal decimal = toDecimal(number);
    BigDecimal shortest = decimal.stripTrailingZeros();
    return (number instanceof BigDecimal && shortest.scale() > 0 ? decimal : shortest)
        .toPlainString();
  }

  /** A DECIMAL result at its type's scale. One that is too large is refused, never made NULL. */
  public static BigDecimal toResult(BigDecimal number) {
    BigDecimal scaled = number.setScale(Scalar.DECIMAL_SCALE, RoundingMode.FLOOR);
    if (scaled.precision() > Scalar.DECIMAL_PRECISION) {
      throw new ArithmeticException(number + " is too large for the result's DECIMAL type");
    }
    return scaled;
  }
}
