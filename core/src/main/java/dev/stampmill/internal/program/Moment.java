package dev.stampmill.internal.program;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.chronology.CalendarSystem;
import dev.stampmill.internal.chronology.Calendars;
import dev.stampmill.internal.options.Settings;
import java.time.DateTimeException;
import java.time.chrono.Chronology;
import java.time.temporal.ChronoField;
import java.time.temporal.WeekFields;
import org.jspecify.annotations.Nullable;

/** A date and a time of day, from which any field can be read. One is reused for every row. */
public final class Moment {
  private final @Nullable CalendarSystem calendar;
  private final Chronology chronology;
  private final int firstWeekday;
  private final int fewestDays;

  private long epochDay;
  private int year;
  private int month;
  private int day;
  private int secondOfDay;
  private int nano;

  public Moment(Settings settings, WeekFields weeks) {
    calendar = Calendars.system(settings);
    chronology = Calendars.chronology(settings);
    firstWeekday = weeks.getFirstDayOfWeek().getValue();
    fewestDays = weeks.getMinimalDaysInFirstWeek();
  }

  /** Throws {@link DateTimeException} for a day that the calendar does not cover. */
  public void setDay(long newDay) {
    epochDay = newDay;
    if (calendar == null) {
      int date = Days.date(newDay);
      year = Days.year(date);
      month = Days.month(date);
      day = Days.day(date);
      return;
    }
    year = calendar.yearOf(newDay);
    month = 12;
    while (calendar.startOfMonth(year, month) > newDay) {
      month--;
    }
    day = (int) (newDay - calendar.startOfMonth(year, month)) + 1;
  }

  /** Takes a second past 24:00 where the day starts later than midnight. */
  public void setTime(int newSecondOfDay, int newNano) {
    secondOfDay = newSecondOfDay;
    nano = newNano;
  }

  public boolean isIso() {
    return calendar == null;
  }

  public Chronology chronology() {
    return chronology;
  }

  /** Returns the epoch day on which a month starts. Month 13 is the end of the year. */
  public long startOfMonth(int inYear, int number) {
    if (calendar == null) {
      return Days.of(inYear, number, 1);
    }
    return number > 12
        ? calendar.startOfMonth(inYear + 1, 1)
        : calendar.startOfMonth(inYear, number);
  }

  /** Returns the first day of week 1 of a year or month that starts on the given day. */
  public long firstWeekStart(long firstDay) {
    int before = daysIntoWeek(Days.weekday(firstDay));
    return firstDay - before + (7 - before < fewestDays ? 7 : 0);
  }

  /** Returns how many days a weekday, 1 for Monday, comes after the week's first. */
  public int daysIntoWeek(int weekday) {
    return Math.floorMod(weekday - firstWeekday, 7);
  }

  public int firstWeekday() {
    return firstWeekday;
  }

  public int year() {
    return year;
  }

  public int month() {
    return month;
  }

  public int day() {
    return day;
  }

  public int secondOfDay() {
    return secondOfDay;
  }

  public int nano() {
    return nano;
  }

  /** Returns a field of {@link Field#DATE} or {@link Field#TIME}. */
  public long get(Field field) {
    int hour = secondOfDay / 3600;
    return switch (field) {
      case YEAR -> year;
      case CENTURY -> Math.floorDiv(year, 100);
      case YEAR_OF_CENTURY -> Math.floorMod(year, 100);
      case ORDINAL_CENTURY -> Math.floorDiv(year + 99, 100);
      case MILLENNIUM -> Math.floorDiv(year, 1000);
      case YEAR_OF_MILLENNIUM -> Math.floorMod(year, 1000);
      case YEAR_OF_DECADE -> Math.floorMod(year, 10);
      case ERA -> chronology.dateEpochDay(epochDay).get(ChronoField.ERA);
      case YEAR_OF_ERA -> chronology.dateEpochDay(epochDay).get(ChronoField.YEAR_OF_ERA);
      case WEEK_YEAR -> weekYear();
      case WEEK_YEAR_OF_CENTURY -> Math.floorMod(weekYear(), 100);
      case WEEK_YEAR_OF_MILLENNIUM -> Math.floorMod(weekYear(), 1000);
      case WEEK_YEAR_OF_DECADE -> Math.floorMod(weekYear(), 10);
      case QUARTER -> (month + 2) / 3;
      case MONTH -> month;
      case WEEK -> (epochDay - firstWeekStart(Days.of(weekYear(), 1, 1))) / 7 + 1;
      case SUNDAY_WEEK -> (dayOfYear() + 6 - Days.weekday(epochDay) % 7) / 7;
      case MONDAY_WEEK -> (dayOfYear() + 7 - Days.weekday(epochDay)) / 7;
      case WEEK_OF_YEAR -> (epochDay + 7 - firstWeekStart(startOfMonth(year, 1))) / 7;
      case ALIGNED_WEEK_OF_YEAR -> (dayOfYear() + 6) / 7;
      case WEEK_OF_MONTH -> (epochDay + 7 - firstWeekStart(epochDay - day + 1)) / 7;
      case ALIGNED_WEEK -> (day + 6) / 7;
      case DAY_OF_YEAR -> dayOfYear();
      case DAY_OF_WEEK_YEAR -> epochDay - firstWeekStart(Days.of(weekYear(), 1, 1)) + 1;
      case DAY -> day;
      case JULIAN_DAY -> epochDay + Days.JULIAN;
      case MODIFIED_JULIAN_DAY -> epochDay + Days.MODIFIED_JULIAN;
      case WEEKDAY -> Days.weekday(epochDay);
      case WEEKDAY_FROM_SUNDAY -> Days.weekday(epochDay) % 7;
      case LOCAL_WEEKDAY -> daysIntoWeek(Days.weekday(epochDay)) + 1;
      case HOUR -> hour;
      case CLOCK_HOUR -> (hour + 23) % 24 + 1;
      case HOUR_12 -> (hour + 11) % 12 + 1;
      case HOUR_OF_HALF -> hour % 12;
      case AM_PM -> hour / 12 % 2;
      case DAY_PERIOD -> secondOfDay / 60 % 1440;
      case MINUTE -> secondOfDay / 60 % 60;
      case SECOND -> secondOfDay % 60;
      case NANO -> nano;
      case MILLI -> nano / 1_000_000;
      case SECOND_OF_DAY -> secondOfDay % Days.SECONDS;
      case MILLI_OF_DAY -> secondOfDay % Days.SECONDS * 1000L + nano / 1_000_000;
      case NANO_OF_DAY -> secondOfDay % Days.SECONDS * 1_000_000_000L + nano;
      case NEXT_DAY, OFFSET, ZONE_NAME, ZONE_ID, EPOCH_SECOND, EPOCH_NANO, EPOCH_NEGATIVE ->
          throw new IllegalArgumentException(field + " is no part of a wall clock");
    };
  }

  private long dayOfYear() {
    return epochDay - startOfMonth(year, 1) + 1;
  }

  private int weekYear() {
    int weekYear = Days.year(Days.date(epochDay)) + 1;
    while (firstWeekStart(Days.of(weekYear, 1, 1)) > epochDay) {
      weekYear--;
    }
    return weekYear;
  }
}
