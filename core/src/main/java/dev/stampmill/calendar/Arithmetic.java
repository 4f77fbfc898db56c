package dev.stampmill.calendar;

import dev.stampmill.calendar.CalendarValue.Kind;
import dev.stampmill.internal.calendar.FieldValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Moves a value by amounts, or to new fields. */
final class Arithmetic {
  private Arithmetic() {}

  /** The value shifted, as a user asked for it. */
  static CalendarValue shift(CalendarRules rules, CalendarValue value, Shift amounts) {
    CalendarValue result = move(value, amounts, rules::atZone);
    if (result == null
        || (value.kind() != Kind.TIME
            && (result.dateTime().getYear() < 0
                || result.dateTime().getYear() > CalendarValue.LAST_YEAR))) {
      throw new DateTimeException(
          "Cannot shift %s by \"%s\": the result is outside %s"
              .formatted(value, amounts, range(value)));
    }
    return result;
  }

  /**
   * The value shifted only to see where it lands, which no gap or overlap makes fail. Null beyond
   * the range of its calendar.
   */
  static @Nullable CalendarValue probe(CalendarRules rules, CalendarValue value, Shift amounts) {
    return move(value, amounts, rules::atZoneLeniently);
  }

  /** The value with new fields, and in a new zone if one is given. */
  static CalendarValue set(
      CalendarRules rules, CalendarValue value, List<FieldValue> fields, @Nullable ZoneId newZone) {
    Temporal date = value.kind() == Kind.TIME ? LocalDate.EPOCH : value.date();
    Temporal time = value.dateTime().toLocalTime();
    for (FieldValue field : fields) {
      if (field.field().isTimeBased()) {
        time = field.applyTo(time);
      } else {
        date = field.applyTo(date);
      }
    }
    LocalDateTime wallClock =
        LocalDate.ofEpochDay(date.getLong(ChronoField.EPOCH_DAY)).atTime(LocalTime.from(time));
    ZoneId zone = newZone != null && value.kind() == Kind.INSTANT ? newZone : value.zone();
    // A value that nothing changed keeps its side of an overlap.
    boolean unchanged =
        wallClock.equals(value.dateTime().toLocalDateTime()) && zone.equals(value.zone());
    return unchanged ? value : value.at(rules.atZone(wallClock, zone));
  }

  private static @Nullable CalendarValue move(
      CalendarValue value, Shift amounts, BiFunction<LocalDateTime, ZoneId, ZonedDateTime> atZone) {
    ZonedDateTime moved = value.dateTime();
    if (amounts.years() != 0 || amounts.months() != 0 || amounts.days() != 0) {
      LocalDate date = moveDate(value, value.epochDay(), amounts);
      if (date == null) {
        return null;
      }
      moved = atZone.apply(date.atTime(moved.toLocalTime()), value.zone());
    }
    try {
      return value.at(
          value.isDate() ? moved.plusDays(amounts.time().toDays()) : moved.plus(amounts.time()));
    } catch (DateTimeException | ArithmeticException outOfRange) {
      return null;
    }
  }

  private static @Nullable LocalDate moveDate(CalendarValue value, long epochDay, Shift amounts) {
    try {
      long day =
          value
              .chronology()
              .dateEpochDay(epochDay)
              .plus(amounts.years(), ChronoUnit.YEARS)
              .plus(amounts.months(), ChronoUnit.MONTHS)
              .toEpochDay();
      return LocalDate.ofEpochDay(Math.addExact(day, amounts.days()));
    } catch (DateTimeException | ArithmeticException outOfRange) {
      return null;
    }
  }

  private static String range(CalendarValue value) {
    String calendar = value.chronology().getId();
    return "the years 0 to 9999" + (calendar.equals("ISO") ? "" : " or the calendar " + calendar);
  }
}
