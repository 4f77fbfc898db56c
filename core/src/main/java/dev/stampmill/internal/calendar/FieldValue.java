package dev.stampmill.internal.calendar;

import dev.stampmill.PatternException;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.ValueRange;

/** A new value for one field, which is clamped when it is applied. */
public record FieldValue(ChronoField field, long value) implements Serializable {
  private static final ValueRange YEARS = ValueRange.of(0, 9999);

  /** Refuses what no clamping can make right. */
  public FieldValue {
    if (!field.isDateBased() && !field.isTimeBased()) {
      throw new PatternException("Cannot set " + field + ": it is no field of a date or a time");
    }
    // A count this fine is out of range because it was given in the wrong unit.
    if ((field == ChronoField.MICRO_OF_SECOND || field == ChronoField.NANO_OF_SECOND)
        && !field.range().isValidValue(value)) {
      throw new PatternException(
          "A %s is 0 to %s, not %s"
              .formatted(
                  field == ChronoField.MICRO_OF_SECOND ? "microsecond" : "nanosecond",
                  field.range().getMaximum(),
                  value));
    }
  }

  /** The value within the widest range that the field has in the ISO calendar. */
  public long clamped() {
    return within(field == ChronoField.YEAR ? YEARS : field.range());
  }

  /** The date or time with this field replaced. */
  public Temporal applyTo(Temporal target) {
    boolean isoYear = field == ChronoField.YEAR && target instanceof LocalDate;
    return target.with(field, within(isoYear ? YEARS : target.range(field)));
  }

  private long within(ValueRange range) {
    return Math.max(range.getMinimum(), Math.min(range.getMaximum(), value));
  }
}
