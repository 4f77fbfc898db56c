package dev.stampmill.internal.syntax;

import dev.stampmill.Options;
import dev.stampmill.internal.names.Vocabulary;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.time.chrono.IsoChronology;
import java.time.chrono.MinguoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What the syntaxes share while one alternative is compiled. */
final class Context {
  /** Preferred forms may name each other, which could otherwise multiply a pattern's size. */
  private static final int MOST_EXPANDED_CHARACTERS = 16_384;

  private final Settings settings;
  private final Vocabulary vocabulary;
  private final Set<OptionKey> expanding = new HashSet<>();
  private int expandedCharacters;
  private WeekFields weeks = WeekFields.ISO;
  private int pivotYear;

  Context(Settings settings) {
    this.settings = settings;
    vocabulary = Vocabulary.of(settings);
    pivotYear = settings.pivotYear();
  }

  Settings settings() {
    return settings;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns what Internet formats are compiled in, whatever the locale. */
  static Context english() {
    return new Context(Settings.of(Options.NONE));
  }

  boolean hasEras() {
    return !(vocabulary.chronology() instanceof IsoChronology);
  }

  /** Java's week letters follow the locale, where one is given. */
  void useLocaleWeeks() {
    if (settings.has(OptionKey.LOCALE) && !settings.posixLocale()) {
      useWeeks(WeekFields.of(settings.locale()));
    }
  }

  void useWeeks(WeekFields rule) {
    weeks = rule;
  }

  /** Sets where the syntax turns two-digit years, unless the option {@code pivot_year} does. */
  void usePivotYear(int year) {
    pivotYear = settings.has(OptionKey.PIVOT_YEAR) ? settings.pivotYear() : year;
  }

  int pivotYear() {
    return pivotYear;
  }

  WeekFields weeks() {
    return weeks;
  }

  UnaryOperator<String> upperCase() {
    Locale locale = settings.locale();
    return text -> text.toUpperCase(locale);
  }

  UnaryOperator<String> lowerCase() {
    Locale locale = settings.locale();
    return text -> text.toLowerCase(locale);
  }

  Step.Numeric number(String directive, Field field, int width, Pad pad) {
    Step.Numeric number = Step.Numeric.of(directive, field, width, pad);
    // This calendar's years have three digits.
    return field == Field.YEAR && vocabulary.chronology() instanceof MinguoChronology
        ? new Step.Numeric(directive, field, width, pad, 1, '0')
        : number;
  }

  /** Returns what {@code %c}, {@code %x} or {@code %X} stands for, with or without the era. */
  List<Step> preferred(OptionKey form, boolean era) {
    String given = settings.text(form);
    if (given == null) {
      return byDefault(form, era && hasEras());
    }
    if (!expanding.add(form)) {
      throw Syntaxes.mistake(
          given, form.key() + " stands for itself; write it without %c, %x and %X");
    }
    Syntaxes.checkLength(given);
    expandedCharacters += given.length();
    if (expandedCharacters > MOST_EXPANDED_CHARACTERS) {
      throw Syntaxes.mistake(given, "the preferred forms expand to more than 16,384 characters");
    }
    List<Step> steps = Syntax.detect(given).compile(given, this, new ArrayList<>());
    expanding.remove(form);
    return steps;
  }

  private List<Step> byDefault(OptionKey form, boolean era) {
    boolean both = form == OptionKey.PREFERRED_DATETIME;
    boolean date = form == OptionKey.PREFERRED_DATE;
    boolean partGiven =
        settings.has(OptionKey.PREFERRED_DATE) || settings.has(OptionKey.PREFERRED_TIME);
    if (both && (partGiven || !settings.has(OptionKey.LOCALE))) {
      return Strftime.compile(era ? "%Ex %EX" : "%x %X", this);
    }
    if (settings.posixLocale()) {
      return Strftime.compile(both ? "%a %b %e %T %Y" : date ? "%D" : "%T", this);
    }
    if (!settings.has(OptionKey.LOCALE)) {
      return Strftime.compile(!date ? "%T" : era ? "%EY-%m-%d" : "%F", this);
    }
    return JavaLetters.compileLocaleForm(
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            both || date ? FormatStyle.MEDIUM : null,
            date ? null : FormatStyle.MEDIUM,
            era ? vocabulary.chronology() : IsoChronology.INSTANCE,
            settings.locale()),
        this);
  }
}
