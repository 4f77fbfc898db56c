package dev.stampmill.calendar;

import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.internal.calendar.Assignment;
import dev.stampmill.internal.calendar.FieldValue;
import dev.stampmill.internal.calendar.Keywords;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * New values for fields, such as {@code month=2; day=30}, in the order in which {@link
 * DateMath#set} applies them. Immutable.
 */
public final class FieldValues implements Serializable {
  private static final long serialVersionUID = 1;
  private static final FieldValues NONE = new FieldValues(new FieldValue[0], null);

  private enum Key {
    YEAR,
    MONTH,
    DAY,
    DAY_OF_YEAR,
    HOUR,
    MINUTE,
    SECOND,
    MILLISECOND,
    MICROSECOND,
    NANOSECOND,
    DATE,
    TIME,
    DATETIME,
    ZONE
  }

  private final FieldValue[] values;
  private final @Nullable ZoneId zone;

  private FieldValues(FieldValue[] values, @Nullable ZoneId zone) {
    this.values = values;
    this.zone = zone;
  }

  /**
   * One field's value.
   *
   * @throws PatternException as {@link #and} does
   */
  public static FieldValues of(ChronoField field, long value) {
    return NONE.and(field, value);
  }

  /**
   * Reads text such as {@code month=2; day=30}. The keys {@code year}, {@code month}, {@code day},
   * {@code day_of_year}, {@code hour}, {@code minute}, {@code second}, {@code millisecond}, {@code
   * microsecond} and {@code nanosecond} take whole numbers; {@code date}, {@code time} and {@code
   * datetime} take ISO 8601 text, and {@code zone} a zone.
   *
   * @throws PatternException if the text cannot be read
   */
  public static FieldValues parse(String text) {
    FieldValues fields = NONE;
    for (Assignment field : Assignment.parseAll(text, "month=2; day=30")) {
      fields = fields.andAssigned(field);
    }
    return fields;
  }

  /**
   * These values, and then one more.
   *
   * @throws PatternException for a field that is part of neither a date nor a time, and for a
   *     microsecond or nanosecond out of range: those two are not clamped
   */
  public FieldValues and(ChronoField field, long value) {
    FieldValue[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = new FieldValue(field, value);
    return new FieldValues(longer, zone);
  }

  /** These values in another zone, which keeps the wall clock and so changes the instant. */
  public FieldValues inZone(ZoneId newZone) {
    return new FieldValues(values, newZone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldValues that
        && Arrays.equals(values, that.values)
        && Objects.equals(zone, that.zone);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Objects.hashCode(zone);
  }

  @Override
  public String toString() {
    Stream<String> fields = Stream.of(values).map(each -> each.field() + "=" + each.value());
    return Stream.concat(fields, Stream.ofNullable(zone).map(id -> "zone=" + id))
        .collect(Collectors.joining("; "));
  }

  List<FieldValue> values() {
    return Arrays.asList(values);
  }

  @Nullable ZoneId zone() {
    return zone;
  }

  private FieldValues andAssigned(Assignment field) {
    return switch (Keywords.require("field", field.key(), Key.values(), Keywords::of)) {
      case YEAR -> and(ChronoField.YEAR, field.number());
      case MONTH -> and(ChronoField.MONTH_OF_YEAR, field.number());
      case DAY -> and(ChronoField.DAY_OF_MONTH, field.number());
      case DAY_OF_YEAR -> and(ChronoField.DAY_OF_YEAR, field.number());
      case HOUR -> and(ChronoField.HOUR_OF_DAY, field.number());
      case MINUTE -> and(ChronoField.MINUTE_OF_HOUR, field.number());
      case SECOND -> and(ChronoField.SECOND_OF_MINUTE, field.number());
      case MILLISECOND -> and(ChronoField.MILLI_OF_SECOND, field.number());
      case MICROSECOND -> and(ChronoField.MICRO_OF_SECOND, field.number());
      case NANOSECOND -> and(ChronoField.NANO_OF_SECOND, field.number());
      case DATE -> andDate(field.read(LocalDate::parse, "a date such as 2021-03-04"));
      case TIME -> andTime(field.read(LocalTime::parse, "a time such as 05:06:07"));
      case DATETIME -> {
        LocalDateTime both =
            field.read(LocalDateTime::parse, "a date and time such as 2021-03-04T05:06:07");
        yield andDate(both.toLocalDate()).andTime(both.toLocalTime());
      }
      case ZONE -> inZone(Options.NONE.with("zone", field.value()).zone());
    };
  }

  private FieldValues andDate(LocalDate date) {
    return and(ChronoField.EPOCH_DAY, date.toEpochDay());
  }

  private FieldValues andTime(LocalTime time) {
    return and(ChronoField.NANO_OF_DAY, time.toNanoOfDay());
  }
}
