package dev.stampmill.internal.program;

import java.util.List;

/** One thing that a text can say about a timestamp, with its range in the ISO calendar. */
public enum Field {
  YEAR("year", 4, 0, 9999),
  CENTURY("century", 2, 0, 99),
  /** 21 for the years 2001 to 2100. */
  ORDINAL_CENTURY("century", 2, 0, 100),
  YEAR_OF_CENTURY("year", 2, 0, 99),
  MILLENNIUM("year", 1, 0, 9),
  YEAR_OF_MILLENNIUM("year", 3, 0, 999),
  YEAR_OF_DECADE("year", 1, 0, 9),
  ERA("era", 1, -1, 9),
  YEAR_OF_ERA("year", 4, 1, 9999),
  WEEK_YEAR("week-based year", 4, 0, 9999),
  WEEK_YEAR_OF_CENTURY("week-based year", 2, 0, 99),
  WEEK_YEAR_OF_MILLENNIUM("week-based year", 3, 0, 999),
  WEEK_YEAR_OF_DECADE("week-based year", 1, 0, 9),
  QUARTER("quarter", 1, 1, 4),
  MONTH("month", 2, 1, 12),
  WEEK("week", 2, 1, 53),
  SUNDAY_WEEK("week", 2, 0, 53),
  MONDAY_WEEK("week", 2, 0, 53),
  /** As {@link #WEEK}, but it runs from 0 and stays within the calendar year. */
  WEEK_OF_YEAR("week", 2, 0, 53),
  /** 1 for the first seven days of a year. */
  ALIGNED_WEEK_OF_YEAR("week", 2, 1, 53),
  WEEK_OF_MONTH("week of the month", 1, 0, 6),
  /** 1 for the first seven days of a month, 2 for the next seven. */
  ALIGNED_WEEK("week of the month", 1, 1, 5),
  DAY_OF_YEAR("day of the year", 3, 1, 366),
  DAY_OF_WEEK_YEAR("day of the week-based year", 3, 1, 371),
  DAY("day", 2, 1, 31),
  MODIFIED_JULIAN_DAY("modified Julian day", 7, -678_941, 2_973_483),
  /** From midnight, not noon. */
  JULIAN_DAY("Julian day", 7, 1_721_060, 5_373_484),
  /** 1 for Monday. */
  WEEKDAY("weekday", 1, 1, 7),
  /** 0 for Sunday. */
  WEEKDAY_FROM_SUNDAY("weekday", 1, 0, 6),
  /** 1 for the first day of the program's week. */
  LOCAL_WEEKDAY("weekday", 1, 1, 7),
  HOUR("hour", 2, 0, 23),
  CLOCK_HOUR("hour", 2, 1, 24),
  HOUR_12("hour", 2, 1, 12),
  HOUR_OF_HALF("hour", 2, 0, 11),
  /** 0 for am, 1 for pm. */
  AM_PM("half of the day", 1, 0, 1),
  /** A minute of the day that stands for the period around it. */
  DAY_PERIOD("period of the day", 4, 0, 1439),
  MINUTE("minute", 2, 0, 59),
  SECOND("second", 2, 0, 60),
  NANO("fraction", 9, 0, 999_999_999),
  MILLI("millisecond", 3, 0, 999),
  SECOND_OF_DAY("second of the day", 5, 0, 86_399),
  MILLI_OF_DAY("millisecond of the day", 8, 0, 86_399_999),
  NANO_OF_DAY("nanosecond of the day", 14, 0, 86_399_999_999_999L),
  /** 1 where hour 0 stands for the 24:00 that ends the date. */
  NEXT_DAY("hour", 1, 0, 1),
  /** Seconds east of UTC. */
  OFFSET("offset", 4, -64_800, 64_800),
  /** An abbreviation or a long name. The value tells two names apart, and means nothing else. */
  ZONE_NAME("zone", 0, Integer.MIN_VALUE, Integer.MAX_VALUE),
  /** An IANA id, with a value like that of {@link #ZONE_NAME}. */
  ZONE_ID("zone", 0, Integer.MIN_VALUE, Integer.MAX_VALUE),
  /** The whole seconds from 1970, without their sign. */
  EPOCH_SECOND("epoch time", 12, 0, 999_999_999_999L),
  /** The fraction that goes with {@link #EPOCH_SECOND}, also without the sign. */
  EPOCH_NANO("fraction", 9, 0, 999_999_999),
  /** 1 for a time before 1970. */
  EPOCH_NEGATIVE("sign", 1, 0, 1);

  public static final long CALENDAR_YEARS =
      mask(YEAR, YEAR_OF_CENTURY, YEAR_OF_MILLENNIUM, YEAR_OF_DECADE, YEAR_OF_ERA);
  public static final long WEEK_YEARS = range(WEEK_YEAR, WEEK_YEAR_OF_DECADE);

  /** The weeks that are counted within a calendar year. */
  public static final long COUNTED_WEEKS = range(SUNDAY_WEEK, ALIGNED_WEEK_OF_YEAR);

  /** The fields that are a whole date by themselves. */
  public static final long DAY_NUMBERS = mask(MODIFIED_JULIAN_DAY, JULIAN_DAY);

  public static final long WEEKDAYS = mask(WEEKDAY, WEEKDAY_FROM_SUNDAY, LOCAL_WEEKDAY);
  public static final long DATE = range(YEAR, LOCAL_WEEKDAY);

  /** The fields that say in which year or which part of it a date lies. */
  public static final long BEYOND_DAY = DATE & ~(DAY.bit() | WEEKDAYS);

  public static final long TIME = range(HOUR, NEXT_DAY);
  public static final long HOURS = range(HOUR, HOUR_OF_HALF);
  public static final long HALF_DAY_HOURS = mask(HOUR_12, HOUR_OF_HALF);
  public static final long ZONE = range(OFFSET, ZONE_ID);

  private static final List<Field> ALL = List.of(values());

  private final String label;
  private final int digits;
  private final long least;
  private final long most;

  Field(String label, int digits, long least, long most) {
    this.label = label;
    this.digits = digits;
    this.least = least;
    this.most = most;
  }

  /** Returns what messages call the field. */
  public String label() {
    return label;
  }

  /** Returns the most digits that a value has. */
  public int digits() {
    return digits;
  }

  public long least() {
    return least;
  }

  public long most() {
    return most;
  }

  /** Returns the field's place in arrays of all fields. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  /** Returns the field's bit in a set of fields. */
  public long bit() {
    return 1L << index();
  }

  public static long mask(Field... fields) {
    long mask = 0;
    for (Field field : fields) {
      mask |= field.bit();
    }
    return mask;
  }

  private static long range(Field first, Field last) {
    return 2 * last.bit() - first.bit();
  }

  /** Returns the first field of a set that is not empty. */
  public static Field first(long mask) {
    return ALL.get(Long.numberOfTrailingZeros(mask));
  }
}
