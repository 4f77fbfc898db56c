package dev.stampmill.calendar.spi;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The units in which a duration is written, largest first, each with a fixed length. */
public enum DurationUnit {
  YEAR("31536000"),
  MONTH("2592000"),
  WEEK("604800"),
  DAY("86400"),
  HOUR("3600"),
  MINUTE("60"),
  SECOND("1"),
  MILLISECOND("0.001"),
  MICROSECOND("0.000001");

  private final BigDecimal seconds;

  DurationUnit(String seconds) {
    this.seconds = new BigDecimal(seconds);
  }

  /** The length: a year is 365 days and a month 30. */
  public BigDecimal seconds() {
    return seconds;
  }

  /**
   * Splits seconds, not negative, into the units' amounts, largest first. The last unit takes the
   * fraction, so it must be a second or shorter. Zeros are left out, unless nothing else is there.
   */
  public static Map<DurationUnit, BigDecimal> split(BigDecimal seconds, List<DurationUnit> units) {
    Map<DurationUnit, BigDecimal> amounts = new EnumMap<>(DurationUnit.class);
    DurationUnit last = units.get(units.size() - 1);
    BigDecimal rest = seconds;
    for (DurationUnit unit : units) {
      BigDecimal amount =
          unit == last ? rest.divide(unit.seconds) : rest.divideToIntegralValue(unit.seconds);
      rest = rest.subtract(amount.multiply(unit.seconds));
      if (amount.signum() != 0 || (unit == last && amounts.isEmpty())) {
        amounts.put(unit, amount.stripTrailingZeros());
      }
    }
    return amounts;
  }
}
