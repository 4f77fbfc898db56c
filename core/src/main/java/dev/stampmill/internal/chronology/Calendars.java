package dev.stampmill.internal.chronology;

import dev.stampmill.internal.options.Settings;
import java.time.chrono.Chronology;
import java.time.chrono.HijrahChronology;
import java.time.chrono.IsoChronology;
import java.time.chrono.JapaneseChronology;
import java.time.chrono.MinguoChronology;
import java.time.chrono.ThaiBuddhistChronology;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;

/** The calendar that the option {@code calendar} names. */
public final class Calendars {
  private record OfChronology(Chronology chronology) implements CalendarSystem {
    @Override
    public int yearOf(long epochDay) {
      return chronology.dateEpochDay(epochDay).get(ChronoField.YEAR);
    }

    @Override
    public long startOfMonth(int year, int month) {
      // The JDK's Hijrah table ends with a year, and reading just past it is an index error.
      long last = chronology.range(ChronoField.YEAR).getMaximum();
      if (year == last + 1 && month == 1) {
        return startOfMonth(year - 1, 1) + chronology.date(year - 1, 1, 1).lengthOfYear();
      }
      chronology.range(ChronoField.YEAR).checkValidValue(year, ChronoField.YEAR);
      return chronology.date(year, month, 1).toEpochDay();
    }
  }

  private Calendars() {}

  /** Returns the chronology that has the calendar's eras and names: ISO for a fiscal calendar. */
  public static Chronology chronology(Settings settings) {
    return switch (settings.calendar()) {
      case "japanese" -> JapaneseChronology.INSTANCE;
      case "buddhist" -> ThaiBuddhistChronology.INSTANCE;
      case "minguo" -> MinguoChronology.INSTANCE;
      case "hijrah" -> HijrahChronology.INSTANCE;
      default -> IsoChronology.INSTANCE;
    };
  }

  /** Returns the calendar's years and months, or null where they are the ISO calendar's. */
  public static @Nullable CalendarSystem system(Settings settings) {
    CalendarSystem fiscal = FiscalCalendars.ifChosen(settings);
    return switch (settings.calendar()) {
      case "buddhist", "minguo", "hijrah" -> new OfChronology(chronology(settings));
      default -> fiscal;
    };
  }
}
