package dev.stampmill.internal.print;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.zone.ZoneTable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.HijrahChronology;
import java.time.chrono.JapaneseChronology;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.ValueRange;

/** Prints values with one program. It belongs to one thread. */
public final class Printer {
  private final Program program;
  private final Writer writer;
  private final Value value;
  private final ZoneTable zone;
  private final Settings settings;
  private final int dayStart;
  private final DstGap gap;
  private final DstOverlap overlap;

  /** Whether the program prints Z, and so must print the time in UTC. */
  private final boolean utc;

  private final boolean needsInstant;

  /** The days that the calendar has. */
  private final long firstDay;

  private final long lastDay;

  public Printer(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
    utc = program.leaves().stream().anyMatch(Step.Utc.class::isInstance);
    needsInstant = (program.fields() & (Field.ZONE | Field.EPOCH_SECOND.bit())) != 0;
    zone = ZoneTable.of(settings.zone());
    // A clock that cannot show 26:00 would put 02:00 on the wrong day.
    long clock =
        program.fields()
            & (Field.HOURS
                | Field.mask(Field.SECOND_OF_DAY, Field.MILLI_OF_DAY, Field.NANO_OF_DAY));
    dayStart = clock == 0 || (clock & Field.HOUR.bit()) != 0 ? settings.dayStartHour() * 3600 : 0;
    gap = settings.gap();
    overlap = settings.overlap();
    Moment moment = new Moment(settings, program.weeks());
    ValueRange days = days(moment.chronology(), program);
    firstDay = days.getMinimum();
    lastDay = days.getMaximum();
    value = new Value(moment, settings.zone());
    writer = new Writers(settings.locale(), moment.isIso()).sequence(program.steps());
  }

  private static ValueRange days(Chronology chronology, Program program) {
    if (chronology instanceof HijrahChronology) {
      ValueRange years = chronology.range(ChronoField.YEAR);
      ChronoLocalDate lastYear = chronology.date((int) years.getMaximum(), 1, 1);
      return ValueRange.of(
          chronology.date((int) years.getMinimum(), 1, 1).toEpochDay(),
          lastYear.toEpochDay() + lastYear.lengthOfYear() - 1);
    }
    // Only the eras of the Japanese calendar have a start: its years are the ISO calendar's.
    boolean eras = (program.fields() & Field.mask(Field.ERA, Field.YEAR_OF_ERA)) != 0;
    return ValueRange.of(
        eras && chronology instanceof JapaneseChronology ? Days.of(1873, 1, 1) : Days.FIRST,
        Days.LAST);
  }

  /** Returns how many bytes printing one value can touch. */
  public int room() {
    return writer.longest() + Long.BYTES;
  }

  public int printInstant(long epochSecond, int nano, byte[] out, int at) {
    return print(epochSecond, nano, zone.offsetAt(epochSecond), zone.zone(), out, at);
  }

  /** Prints a wall clock as it is, unless the program asks where in time it lies. */
  public int printWallClock(long local, int nano, byte[] out, int at) {
    if (!needsInstant) {
      return print(local, nano, 0, zone.zone(), out, at);
    }
    int offset = zone.offsetOfWallClock(local, gap, overlap);
    if (ZoneTable.isRefusal(offset)) {
      throw new DateTimeException(ZoneTable.describeRefusal(offset, local, zone.zone().getId()));
    }
    return printInstant(local - offset, nano, out, at);
  }

  public int print(TemporalAccessor temporal, byte[] out) {
    int nano =
        temporal.isSupported(ChronoField.NANO_OF_SECOND)
            ? temporal.get(ChronoField.NANO_OF_SECOND)
            : 0;
    ZoneId own = temporal.query(TemporalQueries.zone());
    if (temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
      long second = temporal.getLong(ChronoField.INSTANT_SECONDS);
      return own == null || settings.has(OptionKey.ZONE)
          ? printInstant(second, nano, out, 0)
          : print(
              second,
              nano,
              own.getRules().getOffset(Instant.ofEpochSecond(second)).getTotalSeconds(),
              own,
              out,
              0);
    }
    boolean timed = temporal.isSupported(ChronoField.SECOND_OF_DAY);
    int secondOfDay = timed ? temporal.get(ChronoField.SECOND_OF_DAY) : 0;
    if (temporal.isSupported(ChronoField.EPOCH_DAY)) {
      // A date with no time stays that date where the day starts after midnight.
      return printWallClock(
          temporal.getLong(ChronoField.EPOCH_DAY) * Days.SECONDS + (timed ? secondOfDay : dayStart),
          nano,
          out,
          0);
    }
    if (!timed) {
      throw new DateTimeException(
          "Cannot print " + temporal + ": it is no instant, wall clock, date or time of day");
    }
    String undated = program.directiveOf(~Field.TIME);
    if (undated != null) {
      throw new DateTimeException("Cannot print " + temporal + ": " + undated + " needs a date");
    }
    return printWallClock(secondOfDay, nano, out, 0);
  }

  private int print(long epochSecond, int nano, int zoneOffset, ZoneId id, byte[] out, int at) {
    int offset = utc ? 0 : zoneOffset;
    long local = epochSecond + offset;
    if (!Days.holds(local) || !Days.holds(local - dayStart) || nano < 0 || nano > 999_999_999) {
      throw refusal(epochSecond, nano, "it lies outside the years 0000 to 9999");
    }
    long day = Math.floorDiv(local - dayStart, Days.SECONDS);
    if (day < firstDay || day > lastDay) {
      throw refusal(epochSecond, nano, "the " + settings.calendar() + " calendar has no such year");
    }
    value.moment.setDay(day);
    value.moment.setTime((int) (local - day * Days.SECONDS), nano);
    value.epochSecond = epochSecond;
    value.offset = offset;
    ZoneId shown = utc ? ZoneOffset.UTC : id;
    if (!shown.equals(value.zone)) {
      value.zone = shown;
    }
    return writer.write(value, out, at);
  }

  private static DateTimeException refusal(long epochSecond, int nano, String reason) {
    if (nano < 0 || nano > 999_999_999) {
      return new DateTimeException("Cannot print " + nano + " nanoseconds as a fraction");
    }
    boolean instant =
        epochSecond >= Instant.MIN.getEpochSecond() && epochSecond <= Instant.MAX.getEpochSecond();
    Object shown = instant ? Instant.ofEpochSecond(epochSecond, nano) : "second " + epochSecond;
    return new DateTimeException("Cannot print " + shown + ": " + reason);
  }
}
