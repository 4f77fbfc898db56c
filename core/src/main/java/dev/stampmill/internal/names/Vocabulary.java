package dev.stampmill.internal.names;

import dev.stampmill.PatternException;
import dev.stampmill.internal.chronology.Calendars;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.support.BoundedCache;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.Era;
import java.time.chrono.HijrahChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DecimalStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that a pattern's options ask for: the user's own, else the locale's.
 *
 * @param firstMonth the month whose name month 1 has, or null in a calendar of whole weeks
 */
public record Vocabulary(
    Locale locale,
    Chronology chronology,
    @Nullable Month firstMonth,
    Map<OptionKey, List<String>> given) {
  private static final List<TextStyle> READ_STYLES =
      List.of(
          TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE);
  private static final BoundedCache<List<Object>, Names> CACHE = new BoundedCache<>(256);

  public static Vocabulary of(Settings settings) {
    Map<OptionKey, List<String>> given = new EnumMap<>(OptionKey.class);
    for (OptionKey key :
        List.of(
            OptionKey.MONTH_NAMES,
            OptionKey.ABBREVIATED_MONTH_NAMES,
            OptionKey.DAY_OF_WEEK_NAMES,
            OptionKey.ABBREVIATED_DAY_OF_WEEK_NAMES,
            OptionKey.AM_PM_NAMES)) {
      List<String> names = settings.list(key);
      if (names != null) {
        given.put(key, names);
      }
    }
    Month first =
        settings.calendar().equals("fiscal") ? settings.fiscalStartMonth() : Month.JANUARY;
    boolean wholeWeeks = settings.has(OptionKey.FISCAL_YEAR_END);
    return new Vocabulary(
        settings.locale(), Calendars.chronology(settings), wholeWeeks ? null : first, given);
  }

  /** Returns the months, from 1. */
  public Names months(TextStyle style) {
    return cached(
        "months",
        style,
        () -> {
          OptionKey full = OptionKey.MONTH_NAMES;
          OptionKey brief = OptionKey.ABBREVIATED_MONTH_NAMES;
          if (firstMonth == null
              && !given.containsKey(style.asNormal() == TextStyle.FULL ? full : brief)) {
            throw new PatternException(
                "The months of a calendar of whole weeks have no names; write their number, or set month_names and abbreviated_month_names");
          }
          int shift = firstMonth == null ? 0 : firstMonth.getValue() - 1;
          if (isEnglish() && !(chronology instanceof HijrahChronology)) {
            return names(
                1,
                style,
                full,
                brief,
                rotate(English.inStyle(English.MONTHS, style), shift),
                English.MONTH_FORMS.stream().map(form -> rotate(form, shift)).toList(),
                shift == 0);
          }
          ChronoLocalDate day = chronology.date(LocalDate.of(2024, 1, 15));
          return fromJdk(
              1,
              style,
              full,
              brief,
              ChronoField.MONTH_OF_YEAR,
              rotate(samples(12, i -> day.with(ChronoField.MONTH_OF_YEAR, i + 1L)), shift));
        });
  }

  private static <T> List<T> rotate(List<T> months, int shift) {
    List<T> rotated = new ArrayList<>(months);
    Collections.rotate(rotated, -shift);
    return List.copyOf(rotated);
  }

  /** Returns the weekdays, from 1 for Monday. */
  public Names weekdays(TextStyle style) {
    return cached(
        "weekdays",
        style,
        () -> {
          OptionKey full = OptionKey.DAY_OF_WEEK_NAMES;
          OptionKey brief = OptionKey.ABBREVIATED_DAY_OF_WEEK_NAMES;
          return isEnglish()
              ? names(
                  1,
                  style,
                  full,
                  brief,
                  English.inStyle(English.WEEKDAYS, style),
                  English.WEEKDAY_FORMS,
                  true)
              : fromJdk(
                  1, style, full, brief, ChronoField.DAY_OF_WEEK, List.of(DayOfWeek.values()));
        });
  }

  /** Returns am as 0 and pm as 1. */
  public Names halvesOfDay() {
    TextStyle style = TextStyle.SHORT;
    OptionKey key = OptionKey.AM_PM_NAMES;
    return cached(
        "halves",
        style,
        () ->
            isEnglish()
                ? names(0, style, key, key, English.HALVES, List.of(English.HALVES), true)
                : fromJdk(
                    0,
                    style,
                    key,
                    key,
                    ChronoField.AMPM_OF_DAY,
                    List.of(LocalTime.MIDNIGHT, LocalTime.NOON)));
  }

  /** Returns the quarters, from 1. */
  public Names quarters(TextStyle style) {
    return cached(
        "quarters",
        style,
        () ->
            fromJdk(
                1,
                style,
                null,
                null,
                IsoFields.QUARTER_OF_YEAR,
                samples(4, i -> LocalDate.of(2024, 3 * i + 1, 1))));
  }

  /** Returns the calendar's eras, by {@link Era#getValue}. */
  public Names eras(TextStyle style) {
    List<Era> eras = chronology.eras();
    // The JDK names an era only through a date in it. Year 6 of Meiji is the first that it has.
    int year = chronology instanceof HijrahChronology ? 1400 : 6;
    return cached(
        "eras",
        style,
        () ->
            fromJdk(
                eras.get(0).getValue(),
                style,
                null,
                null,
                ChronoField.ERA,
                samples(eras.size(), i -> chronology.date(eras.get(i), year, 6, 1))));
  }

  /**
   * Returns the period, such as "in the morning", of each minute of the day. A name is read as the
   * first minute that has it.
   */
  public Names dayPeriods(TextStyle style) {
    return cached(
        "periods",
        style,
        () -> {
          DateTimeFormatter formatter =
              new DateTimeFormatterBuilder().appendDayPeriodText(style).toFormatter(locale);
          List<String> byMinute =
              samples(1440, minute -> LocalTime.ofSecondOfDay(minute * 60L)).stream()
                  .map(formatter::format)
                  .toList();
          NameTable.Builder table = new NameTable.Builder();
          byMinute.stream().distinct().forEach(name -> table.add(name, byMinute.indexOf(name)));
          return new Names(0, byMinute, table.build(), false);
        });
  }

  public char zeroDigit() {
    return isEnglish() && !locale.hasExtensions() ? '0' : DecimalStyle.of(locale).getZeroDigit();
  }

  private boolean isEnglish() {
    return locale.getLanguage().equals("en");
  }

  private Names cached(String kind, TextStyle style, Supplier<Names> loader) {
    return CACHE.get(List.of(this, kind, style), key -> loader.get());
  }

  private static List<TemporalAccessor> samples(int count, IntFunction<TemporalAccessor> sample) {
    return IntStream.range(0, count).mapToObj(sample).toList();
  }

  private Names fromJdk(
      int first,
      TextStyle style,
      @Nullable OptionKey full,
      @Nullable OptionKey brief,
      TemporalField field,
      List<? extends TemporalAccessor> samples) {
    Function<TextStyle, List<String>> inStyle =
        each -> {
          DateTimeFormatter formatter =
              new DateTimeFormatterBuilder().appendText(field, each).toFormatter(locale);
          return samples.stream().map(formatter::format).toList();
        };
    // Where a locale lacks a form, the JDK gives bare numbers, which are not names.
    Predicate<List<String>> named = form -> !form.get(0).matches("-?[0-9]+");
    List<String> printed = inStyle.apply(style);
    return names(
        first,
        style,
        full,
        brief,
        named.test(printed) ? printed : inStyle.apply(style.asNormal()),
        READ_STYLES.stream().map(inStyle).filter(named).toList(),
        false);
  }

  private Names names(
      int first,
      TextStyle style,
      @Nullable OptionKey full,
      @Nullable OptionKey brief,
      List<String> printed,
      List<List<String>> forms,
      boolean english) {
    List<List<String>> own =
        Stream.of(full, brief).filter(given::containsKey).map(given::get).toList();
    List<List<String>> everywhere = full == OptionKey.AM_PM_NAMES ? English.HALF_FORMS : List.of();
    boolean narrow = style.asNormal() == TextStyle.NARROW;
    List<String> chosen =
        narrow
            ? printed
            : given.getOrDefault(style.asNormal() == TextStyle.FULL ? full : brief, printed);
    return Names.of(
        first,
        chosen,
        List.of(own, forms, everywhere),
        locale,
        english && own.isEmpty() && !narrow);
  }
}
