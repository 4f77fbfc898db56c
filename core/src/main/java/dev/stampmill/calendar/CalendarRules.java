package dev.stampmill.calendar;

import dev.stampmill.DateTimePattern;
import dev.stampmill.DstGap;
import dev.stampmill.DstOverlap;
import dev.stampmill.Options;
import dev.stampmill.ParsedFields;
import dev.stampmill.calendar.spi.Phrasebook;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.chronology.CalendarSystem;
import dev.stampmill.internal.chronology.Calendars;
import dev.stampmill.internal.chronology.FiscalCalendars;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the options mean to the calendar functions, worked out once. Thread-safe. */
final class CalendarRules {
  /**
   * Any other option could change what a directive means, as a fiscal calendar renumbers months.
   */
  private static final List<OptionKey> SPELLING_OF_NAMES =
      List.of(
          OptionKey.LOCALE,
          OptionKey.STRICT,
          OptionKey.MONTH_NAMES,
          OptionKey.ABBREVIATED_MONTH_NAMES,
          OptionKey.DAY_OF_WEEK_NAMES,
          OptionKey.ABBREVIATED_DAY_OF_WEEK_NAMES);

  private final Settings settings;
  private final Settings lenientSettings;
  private final ZoneId zone;
  private final Chronology chronology;
  private final @Nullable CalendarSystem fiscal;
  private final int firstWeekday;

  /** Loaded on first use, since its jar is optional. */
  private volatile @Nullable Phrasebook phrasebook;

  /** Refuses options that do not fit together. */
  CalendarRules(Options options) {
    settings = Settings.of(options);
    lenientSettings = withoutRefusals(settings);
    zone = settings.zone();
    chronology = Calendars.chronology(settings);
    fiscal = FiscalCalendars.ifChosen(settings);
    boolean fiscalWeeks =
        settings.has(OptionKey.FISCAL_YEAR_END) && !settings.has(OptionKey.WEEK_START);
    firstWeekday =
        fiscal != null && fiscalWeeks
            ? Days.weekday(fiscal.startOfMonth(2000, 1))
            : settings.weekStart().getValue();
  }

  /** The value in the form that the functions work on. */
  CalendarValue read(Temporal value) {
    if (Comparison.infinity(value) != 0) {
      throw new DateTimeException(
          value + " stands for the distant past or future, and can only be compared");
    }
    return CalendarValue.of(value, zone, chronology);
  }

  /** The field that a strftime directive reads from the name of a month or a weekday. */
  ParsedFields readName(String directive, CharSequence name) {
    Map<String, String> spelling = new HashMap<>(settings.options().asMap());
    spelling.keySet().retainAll(SPELLING_OF_NAMES.stream().map(OptionKey::key).toList());
    DateTimePattern pattern = DateTimePattern.compile(directive, Options.of(spelling));
    // Fields come unchecked. This refuses a name that two values share, and needs no year.
    pattern.parseLocalTime(name);
    return pattern.parseFields(name);
  }

  /** The words of the locale. */
  Phrasebook phrasebook() {
    Phrasebook loaded = phrasebook;
    if (loaded == null) {
      loaded = Wording.load(settings.locale());
      phrasebook = loaded;
    }
    return loaded;
  }

  ZoneId zone() {
    return zone;
  }

  /** What ISO values count their months and years in. A fiscal calendar leaves this ISO. */
  Chronology chronology() {
    return chronology;
  }

  @Nullable CalendarSystem fiscal() {
    return fiscal;
  }

  /** The first day of the week that holds an epoch day. */
  long startOfWeek(long epochDay) {
    // Day 0 was a Thursday, which is weekday 4.
    return epochDay - Math.floorMod(epochDay + 4 - firstWeekday, 7);
  }

  /** Places a wall clock by {@code dst_gap} and {@code dst_overlap}. */
  ZonedDateTime atZone(LocalDateTime wallClock, ZoneId in) {
    return in instanceof ZoneOffset ? wallClock.atZone(in) : settings.atZone(wallClock, in);
  }

  /** As {@link #atZone}, but with the default in place of {@code error}. */
  ZonedDateTime atZoneLeniently(LocalDateTime wallClock, ZoneId in) {
    return in instanceof ZoneOffset ? wallClock.atZone(in) : lenientSettings.atZone(wallClock, in);
  }

  private static Settings withoutRefusals(Settings settings) {
    Options options = settings.options();
    if (settings.gap() == DstGap.ERROR) {
      options = options.with(OptionKey.DST_GAP.key(), "forward");
    }
    if (settings.overlap() == DstOverlap.ERROR) {
      options = options.with(OptionKey.DST_OVERLAP.key(), "earlier");
    }
    return Settings.of(options);
  }
}
