package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import java.util.List;
import java.util.Optional;

/** Refuses, with the fix named, a program that cannot read a right value. It may still print. */
public final class Mistakes {
  private static final long OF_CALENDAR_YEAR =
      Field.mask(Field.MONTH, Field.DAY, Field.DAY_OF_YEAR, Field.SUNDAY_WEEK, Field.MONDAY_WEEK);

  private final Program program;
  private final long fields;

  private Mistakes(Program program) {
    this.program = program;
    fields = program.fields();
  }

  /** Takes whether each row will bring a reference time. */
  public static void checkParses(
      Program program, Target target, Settings settings, boolean rowReference) {
    Mistakes mistakes = new Mistakes(program);
    if (target == Target.FIELDS) {
      return;
    }
    if (mistakes.fields == 0) {
      throw mistakes.refusal(
          Mnemonics.lacksBraces(program.text())
              .orElse(
                  "it has no directive, so it reads no date or time; write one such as %Y-%m-%d"));
    }
    mistakes.checkSwappedLetters();
    mistakes.checkWeeks();
    mistakes.checkHours();
    mistakes.checkFraction();
    mistakes.checkYear(target, settings, rowReference);
  }

  /** Returns the mistake that a program makes in printing too. */
  public static Optional<PatternException> inPrinting(Program program, Settings settings) {
    Mistakes mistakes = new Mistakes(program);
    try {
      mistakes.checkSwappedLetters();
      mistakes.checkFraction();
      return Optional.empty();
    } catch (PatternException mistake) {
      return Optional.of(mistake);
    }
  }

  private void checkSwappedLetters() {
    boolean hour = has(Field.HOURS);
    boolean minuteForMonth =
        has(Field.MINUTE.bit())
            && !has(Field.mask(Field.MONTH, Field.DAY_OF_YEAR, Field.WEEK))
            && (hour
                ? count(Field.MINUTE) > 1
                : has(Field.CALENDAR_YEARS | Field.WEEK_YEARS | Field.DAY.bit()));
    if (minuteForMonth
        || hasMinuteInDate()
        || (has(Field.MINUTE.bit()) && has(Field.DAY_OF_YEAR.bit()) && !hour)) {
      throw refusal(
          Field.MINUTE.bit(), "is the minute; for the month write " + spell("%m", "{0M}", "MM"));
    }
    if (has(Field.DAY_OF_YEAR.bit()) && has(Field.MONTH.bit()) && !has(Field.DAY.bit())) {
      throw refusal(
          Field.DAY_OF_YEAR.bit(),
          "is the day of the year; for the day of the month write "
              + spell("%d", "{0D}", "dd")
              + (has(Field.WEEK_YEARS) && !has(Field.CALENDAR_YEARS)
                  ? ", and for the year " + spell("%Y", "{YYYY}", "yyyy")
                  : ""));
    }
    List<Step> leaves = program.leaves();
    for (int i = 2; i < leaves.size(); i++) {
      if (leaves.get(i) instanceof Step.Numeric month
          && month.field() == Field.MONTH
          && leaves.get(i - 1).equals(new Step.Literal(":"))
          && (Program.fieldsOf(leaves.get(i - 2)) & Field.HOURS) != 0) {
        throw refusal(
            month.directive() + " is the month; for the minute write " + spell("%M", "{m}", "mm"));
      }
    }
  }

  /** Tells whether the minute stands between year and day, and any month right after the hour. */
  private boolean hasMinuteInDate() {
    long[] order =
        program.leaves().stream().mapToLong(Program::fieldsOf).filter(each -> each != 0).toArray();
    boolean inDate = false;
    boolean monthMisplaced = !has(Field.MONTH.bit());
    for (int i = 1; i < order.length; i++) {
      long around = order[i - 1] | (i + 1 < order.length ? order[i + 1] : 0);
      inDate |=
          order[i] == Field.MINUTE.bit()
              && (around & Field.CALENDAR_YEARS) != 0
              && (around & Field.DAY.bit()) != 0;
      monthMisplaced |= order[i] == Field.MONTH.bit() && (order[i - 1] & Field.HOURS) != 0;
    }
    return inDate && monthMisplaced;
  }

  private void checkFraction() {
    if (has(Field.NANO.bit())
        && has(Field.MINUTE.bit())
        && !has(Field.mask(Field.SECOND, Field.EPOCH_SECOND))) {
      throw refusal(
          Field.NANO.bit(),
          "is a fraction of a second; for the second write " + spell("%S", "{s}", "ss"));
    }
  }

  private void checkWeeks() {
    boolean calendarYear = has(Field.CALENDAR_YEARS);
    if (has(Field.WEEK_YEARS)
        && !calendarYear
        && (!has(Field.WEEK.bit()) || has(OF_CALENDAR_YEAR))) {
      throw refusal(
          Field.WEEK_YEARS,
          "is the week-based year, which differs around New Year; for the calendar year write "
              + spell("%Y", "{YYYY}", "yyyy"));
    }
    boolean fullDate =
        has(Field.DAY_OF_YEAR.bit()) || (has(Field.MONTH.bit()) && has(Field.DAY.bit()));
    if (has(Field.WEEK.bit()) && calendarYear && !has(Field.WEEK_YEARS) && !fullDate) {
      throw refusal(
          Field.WEEK.bit(),
          "counts weeks of the week-based year, which differs around New Year; write the year as "
              + spell("%G", "{WYYYY}", "YYYY"));
    }
  }

  private void checkHours() {
    if (has(Field.HALF_DAY_HOURS)
        && !has(
            Field.mask(
                Field.AM_PM, Field.DAY_PERIOD, Field.HOUR, Field.CLOCK_HOUR, Field.EPOCH_SECOND))) {
      throw refusal(
          Field.HALF_DAY_HOURS,
          "is an hour of the 12-hour clock; add "
              + spell("%p", "{AM}", "a")
              + " for am or pm, or write "
              + spell("%H", "{h24}", "HH"));
    }
  }

  private void checkYear(Target target, Settings settings, boolean rowReference) {
    boolean needsDate = target != Target.LOCAL_TIME && (target != Target.BEST || has(Field.DATE));
    boolean whole = has(Field.mask(Field.EPOCH_SECOND, Field.MODIFIED_JULIAN_DAY));
    boolean supplied =
        rowReference || settings.has(OptionKey.YEAR) || settings.has(OptionKey.REFERENCE_TIME);
    boolean referenced = rowReference || settings.has(OptionKey.REFERENCE_TIME);
    if (needsDate && !whole && !referenced && !has(Field.BEYOND_DAY)) {
      throw refusal(
          "it has no year and no month; add "
              + spell("%Y-%m-%d", "{YYYY}-{0M}-{0D}", "yyyy-MM-dd")
              + ", or set the option reference_time");
    }
    if (needsDate && !whole && !supplied && !has(Field.CALENDAR_YEARS | Field.WEEK_YEARS)) {
      throw refusal(
          "it has no year; add "
              + spell("%Y", "{YYYY}", "yyyy")
              + ", or set the option year or reference_time");
    }
    if (has(Field.YEAR_OF_ERA.bit())
        && !has(Field.mask(Field.ERA, Field.YEAR))
        && settings.calendar().equals("japanese")) {
      throw refusal(
          Field.YEAR_OF_ERA.bit(),
          "is a year of an era; add " + spell("%EC", "%EC", "G") + " for the era");
    }
    long twoDigits = Field.mask(Field.YEAR_OF_CENTURY, Field.WEEK_YEAR_OF_CENTURY);
    if (settings.strict()
        && has(twoDigits)
        && !has(Field.mask(Field.CENTURY, Field.YEAR, Field.WEEK_YEAR))
        && !settings.has(OptionKey.PIVOT_YEAR)) {
      throw refusal(twoDigits, "has two digits; under strict, set the option pivot_year");
    }
  }

  private boolean has(long any) {
    return (fields & any) != 0;
  }

  private long count(Field field) {
    return program.leaves().stream().filter(step -> Program.fieldsOf(step) == field.bit()).count();
  }

  /** Returns a fix in the syntax that the pattern is in. */
  private String spell(String strftime, String mnemonic, String java) {
    String directive = String.valueOf(program.directiveOf(fields));
    return directive.startsWith("%") ? strftime : directive.startsWith("{") ? mnemonic : java;
  }

  private PatternException refusal(long subject, String reason) {
    return refusal(program.directiveOf(subject) + " " + reason);
  }

  private PatternException refusal(String reason) {
    return Syntaxes.mistake(program.text(), reason);
  }
}
