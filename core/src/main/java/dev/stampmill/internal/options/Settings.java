package dev.stampmill.internal.options;

import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.Match;
import dev.stampmill.Options;
import dev.stampmill.internal.zone.ZoneTable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The typed values of {@link Options}, with their defaults. Immutable. Not for per-row use. */
public final class Settings {
  private static final ZoneId UTC = ZoneId.of("UTC");

  private final Options options;
  private final Map<OptionKey, Object> values = new EnumMap<>(OptionKey.class);

  private Settings(Options options) {
    this.options = options;
    options
        .asMap()
        .forEach(
            (name, value) -> {
              OptionKey key = OptionKey.of(name);
              values.put(key, key.read(value));
            });
  }

  public static Settings of(Options options) {
    return new Settings(options);
  }

  public Options options() {
    return options;
  }

  public boolean has(OptionKey key) {
    return values.containsKey(key);
  }

  /** Returns the value of an option that is free text or one of a few words. */
  public @Nullable String text(OptionKey key) {
    return (String) values.get(key);
  }

  /** Returns the value of an option that is a list of names. */
  @SuppressWarnings("unchecked")
  public @Nullable List<String> list(OptionKey key) {
    return (List<String>) values.get(key);
  }

  public ZoneId zone() {
    return (ZoneId) values.getOrDefault(OptionKey.ZONE, UTC);
  }

  /** Returns the user's zones by their abbreviations, which are in upper case. */
  @SuppressWarnings("unchecked")
  public Map<String, ZoneId> zoneAbbreviations() {
    return (Map<String, ZoneId>) values.getOrDefault(OptionKey.ZONE_ABBREVIATIONS, Map.of());
  }

  public DstGap gap() {
    return (DstGap) values.getOrDefault(OptionKey.DST_GAP, DstGap.FORWARD);
  }

  public DstOverlap overlap() {
    return (DstOverlap) values.getOrDefault(OptionKey.DST_OVERLAP, DstOverlap.EARLIER);
  }

  /**
   * Places a wall clock in a zone by {@code dst_gap} and {@code dst_overlap}.
   *
   * @throws DateTimeException where the option that applies is {@code error}
   */
  public ZonedDateTime atZone(LocalDateTime wallClock, ZoneId zone) {
    long local = wallClock.toEpochSecond(ZoneOffset.UTC);
    int offset = ZoneTable.of(zone).offsetOfWallClock(local, gap(), overlap());
    if (ZoneTable.isRefusal(offset)) {
      throw new DateTimeException(ZoneTable.describeRefusal(offset, local, zone.getId()));
    }
    return ZonedDateTime.ofInstant(wallClock, ZoneOffset.ofTotalSeconds(offset), zone);
  }

  public int pivotYear() {
    return (Integer) values.getOrDefault(OptionKey.PIVOT_YEAR, 69);
  }

  public @Nullable Integer year() {
    return (Integer) values.get(OptionKey.YEAR);
  }

  public boolean referenceIsNow() {
    return OptionValues.NOW.equals(values.get(OptionKey.REFERENCE_TIME));
  }

  /** Returns the reference time, or null if there is none or it follows the clock. */
  public @Nullable Instant referenceTime() {
    return instant(OptionKey.REFERENCE_TIME);
  }

  public @Nullable Instant minTime() {
    return instant(OptionKey.MIN_TIME);
  }

  public @Nullable Instant maxTime() {
    return instant(OptionKey.MAX_TIME);
  }

  private @Nullable Instant instant(OptionKey key) {
    Object value = values.get(key);
    if (value instanceof LocalDateTime wallClock) {
      return wallClock.atZone(zone()).toInstant();
    }
    return value instanceof Instant instant ? instant : null;
  }

  public @Nullable Duration maxFuture() {
    return (Duration) values.get(OptionKey.MAX_FUTURE);
  }

  public Match match() {
    return (Match) values.getOrDefault(OptionKey.MATCH, Match.WHOLE);
  }

  public boolean ignoreRest() {
    return (Boolean) values.getOrDefault(OptionKey.IGNORE_REST, false);
  }

  public boolean strict() {
    return (Boolean) values.getOrDefault(OptionKey.STRICT, false);
  }

  public Locale locale() {
    return (Locale) values.getOrDefault(OptionKey.LOCALE, Locale.ENGLISH);
  }

  /** Returns the zero of the digits that the locale names with {@code -u-nu-}, or else ASCII's. */
  public char namedZeroDigit() {
    return LocaleExtensions.zeroDigit(locale());
  }

  public boolean posixLocale() {
    return locale().equals(OptionValues.POSIX);
  }

  /** Returns the calendar's name as the option spells it, such as {@code iso} or {@code 4-4-5}. */
  public String calendar() {
    return LocaleExtensions.calendar(locale(), text(OptionKey.CALENDAR));
  }

  public @Nullable Month fiscalStartMonth() {
    return (Month) values.get(OptionKey.FISCAL_START_MONTH);
  }

  public DayOfWeek weekStart() {
    return (DayOfWeek) values.getOrDefault(OptionKey.WEEK_START, DayOfWeek.MONDAY);
  }

  public int dayStartHour() {
    return (Integer) values.getOrDefault(OptionKey.DAY_START_HOUR, 0);
  }

  public boolean checkWeekday() {
    return (Boolean) values.getOrDefault(OptionKey.CHECK_WEEKDAY, true);
  }

  public Charset encoding() {
    return (Charset) values.getOrDefault(OptionKey.ENCODING, StandardCharsets.UTF_8);
  }

  public boolean isOn(OptionKey key) {
    return Boolean.TRUE.equals(values.get(key));
  }
}
