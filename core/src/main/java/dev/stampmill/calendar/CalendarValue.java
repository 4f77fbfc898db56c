package dev.stampmill.calendar;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code Temporal} in the one form that the calendar functions work on. A value without a zone
 * sits in UTC, where the wall clock and elapsed time agree, so one set of rules serves every type.
 *
 * @param chronology what months and years are counted in
 */
record CalendarValue(Kind kind, Chronology chronology, ZonedDateTime dateTime) {
  static final int LAST_YEAR = 9999;

  private static final List<ChronoField> TIME_FIELDS_FINEST_FIRST =
      List.of(
          ChronoField.NANO_OF_DAY,
          ChronoField.MICRO_OF_DAY,
          ChronoField.MILLI_OF_DAY,
          ChronoField.SECOND_OF_DAY,
          ChronoField.MINUTE_OF_DAY,
          ChronoField.HOUR_OF_DAY);

  /** What the original value consists of. */
  enum Kind {
    DATE,
    TIME,
    WALL_CLOCK,
    INSTANT
  }

  /** Reads a value. The defaults serve an instant without a zone, and any ISO value. */
  static CalendarValue of(Temporal value, ZoneId defaultZone, Chronology defaultChronology) {
    Chronology own = value.query(TemporalQueries.chronology());
    Chronology chronology = own == null || own instanceof IsoChronology ? defaultChronology : own;
    if (value.isSupported(INSTANT_SECONDS)) {
      ZoneId zone = Objects.requireNonNullElse(value.query(TemporalQueries.zone()), defaultZone);
      long nano = value.isSupported(NANO_OF_SECOND) ? value.getLong(NANO_OF_SECOND) : 0;
      Instant instant = Instant.ofEpochSecond(value.getLong(INSTANT_SECONDS), nano);
      return new CalendarValue(Kind.INSTANT, chronology, instant.atZone(zone));
    }
    ChronoField timeField = timeField(value);
    LocalTime time =
        timeField == null
            ? LocalTime.MIDNIGHT
            : LocalTime.MIDNIGHT.with(timeField, value.getLong(timeField));
    if (value.isSupported(EPOCH_DAY)) {
      LocalDate date = LocalDate.ofEpochDay(value.getLong(EPOCH_DAY));
      Kind kind = timeField == null ? Kind.DATE : Kind.WALL_CLOCK;
      return new CalendarValue(kind, chronology, ZonedDateTime.of(date, time, ZoneOffset.UTC));
    }
    if (timeField == null) {
      throw new DateTimeException(
          "Cannot calculate with the %s %s: it is no date, time of day or instant"
              .formatted(value.getClass().getSimpleName(), value));
    }
    ZoneId offset =
        Objects.requireNonNullElse(value.query(TemporalQueries.offset()), ZoneOffset.UTC);
    return new CalendarValue(
        Kind.TIME, IsoChronology.INSTANCE, ZonedDateTime.of(LocalDate.EPOCH, time, offset));
  }

  /** This moment as a value of the type that it was read from. */
  @SuppressWarnings("unchecked") // Temporal.with keeps the type of the value, by its contract.
  <T extends Temporal> T asTypeOf(T original) {
    if (kind == Kind.INSTANT) {
      return (T) asInstantOf(original);
    }
    Temporal result = kind == Kind.TIME ? original : original.with(EPOCH_DAY, epochDay());
    ChronoField timeField = timeField(original);
    return (T) (timeField == null ? result : result.with(timeField, dateTime.getLong(timeField)));
  }

  /** Whether the value is a date without a time. */
  boolean isDate() {
    return kind == Kind.DATE;
  }

  CalendarValue at(ZonedDateTime other) {
    return new CalendarValue(kind, chronology, other);
  }

  /** The day of the wall clock, counted from 1970-01-01. A time of day has none. */
  long epochDay() {
    if (kind == Kind.TIME) {
      throw new DateTimeException("The time of day " + dateTime.toLocalTime() + " has no date");
    }
    return dateTime.toLocalDate().toEpochDay();
  }

  ChronoLocalDate date() {
    return chronology.dateEpochDay(epochDay());
  }

  ZoneId zone() {
    return dateTime.getZone();
  }

  /** -1, 0 or 1, by the order of the instants. */
  int order(CalendarValue other) {
    return Integer.signum(ChronoZonedDateTime.timeLineOrder().compare(dateTime, other.dateTime));
  }

  /** The value in ISO 8601, for a message. */
  @Override
  public String toString() {
    return switch (kind) {
      case DATE -> dateTime.toLocalDate().toString();
      case TIME -> dateTime.toLocalTime().toString();
      case WALL_CLOCK -> dateTime.toLocalDateTime().toString();
      case INSTANT -> dateTime.toString();
    };
  }

  private Temporal asInstantOf(Temporal original) {
    if (original instanceof Instant) {
      return dateTime.toInstant();
    } else if (original instanceof ChronoZonedDateTime<?> zoned) {
      return zoned.getChronology().zonedDateTime(dateTime.toInstant(), zone());
    } else if (original instanceof OffsetDateTime) {
      return dateTime.toOffsetDateTime();
    }
    Temporal result = original.with(INSTANT_SECONDS, dateTime.toEpochSecond());
    return result.isSupported(NANO_OF_SECOND)
        ? result.with(NANO_OF_SECOND, dateTime.getNano())
        : result;
  }

  private static @Nullable ChronoField timeField(Temporal value) {
    for (ChronoField field : TIME_FIELDS_FINEST_FIRST) {
      if (value.isSupported(field)) {
        return field;
      }
    }
    return null;
  }
}
