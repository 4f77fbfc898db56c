package dev.stampmill.internal.program;

import dev.stampmill.internal.Days;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The ways in which systems count time: each is an origin and a unit. */
public enum EpochCount {
  SECONDS("epoch:s", Unit.SECOND, "1970-01-01T00:00", Clock.UTC),
  MILLIS("epoch:ms", Unit.MILLI, "1970-01-01T00:00", Clock.UTC),
  MICROS("epoch:us", Unit.MICRO, "1970-01-01T00:00", Clock.UTC),
  NANOS("epoch:ns", Unit.NANO, "1970-01-01T00:00", Clock.UTC),
  DAYS("epoch:days", Unit.DAY, "1970-01-01T00:00", Clock.WALL),
  FILETIME("filetime", Unit.TICK, "1601-01-01T00:00", Clock.UTC),
  WEBKIT("webkit", Unit.MICRO, "1601-01-01T00:00", Clock.UTC),
  TICKS("ticks", Unit.TICK, "0001-01-01T00:00", Clock.WALL),
  COCOA("cocoa", Unit.SECOND, "2001-01-01T00:00", Clock.UTC),
  SAS("sas", Unit.SECOND, "1960-01-01T00:00", Clock.WALL),
  SAS_DATE("sas:date", Unit.DAY, "1960-01-01T00:00", Clock.WALL),
  JULIAN("julian", Unit.DAY, "-4713-11-24T12:00", Clock.UTC),
  MODIFIED_JULIAN("mjd", Unit.DAY, "1858-11-17T00:00", Clock.UTC),
  /** Written as the years since the origin, then three digits for the day of the year. */
  JDE("jde", Unit.DAY, "1900-01-01T00:00", Clock.WALL),
  /** Written in hexadecimal: {@link #TAI64_ZERO} plus the seconds, then the nanoseconds. */
  TAI64N("tai64n", Unit.SECOND, "1969-12-31T23:59:50", Clock.UTC);

  /** The label of the origin of {@link #TAI64N}. */
  public static final long TAI64_ZERO = 1L << 62;

  /** What is counted. */
  private enum Unit {
    DAY("days", Days.SECONDS, 0),
    SECOND("seconds", 1, 0),
    MILLI("milliseconds", 1, 3),
    MICRO("microseconds", 1, 6),
    TICK("steps of 100 nanoseconds", 1, 7),
    NANO("nanoseconds", 1, 9);

    final String plural;
    final int seconds;
    final int scale;

    Unit(String plural, int seconds, int scale) {
      this.plural = plural;
      this.seconds = seconds;
      this.scale = scale;
    }
  }

  private enum Clock {
    UTC,
    WALL
  }

  private final String mnemonic;
  private final Unit unit;
  private final LocalDateTime origin;
  private final long originSecond;
  private final Clock clock;

  EpochCount(String mnemonic, Unit unit, String origin, Clock clock) {
    this.mnemonic = mnemonic;
    this.unit = unit;
    this.origin = LocalDateTime.parse(origin);
    this.clock = clock;
    originSecond = this.origin.toEpochSecond(ZoneOffset.UTC);
  }

  /** Returns its name in a pattern, without the braces. */
  public String mnemonic() {
    return mnemonic;
  }

  /** Returns the origin in seconds from 1970. */
  public long originSecond() {
    return originSecond;
  }

  public int originYear() {
    return origin.getYear();
  }

  /** Returns how many of a count's last digits are a fraction of a second. */
  public int scale() {
    return unit.scale;
  }

  /** Returns the seconds that 1 stands for in the digits before those of {@link #scale}. */
  public int wholeSeconds() {
    return unit.seconds;
  }

  /** Tells whether it counts the wall clock of the option {@code zone}, rather than UTC. */
  public boolean isWallClock() {
    return clock == Clock.WALL;
  }

  /** Tells whether it is meant for dates, with no time of day. */
  public boolean isDate() {
    return isWallClock() && unit == Unit.DAY;
  }

  /** Returns a phrase such as "the seconds since 1960-01-01". */
  public String description() {
    return switch (this) {
      case JDE -> "a JD Edwards date (CYYDDD)";
      case TAI64N -> "a TAI64N label of 24 hexadecimal digits";
      case JULIAN -> "the Julian date";
      default -> "the " + unit.plural + " since " + origin.toLocalDate();
    };
  }
}
