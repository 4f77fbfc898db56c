package dev.stampmill.internal.syntax;

import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.syntax.Slots.Slot;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a pattern has one field in the place of another, or skips one between its largest and
 * its smallest. It judges fields and their order, so its rules hold in every syntax.
 */
final class Slips {
  private static final long YEAR = Field.CALENDAR_YEARS | Field.WEEK_YEARS;
  private static final long MONTH = Field.MONTH.bit();
  private static final long DAY = Field.DAY.bit();
  private static final long MINUTE = Field.MINUTE.bit();
  private static final long SECOND = Field.SECOND.bit();
  private static final long FRACTION = Field.mask(Field.NANO, Field.MILLI);
  private static final long EPOCH = Field.EPOCH_SECOND.bit();
  private static final long BESIDE_MONTH = YEAR | DAY | Field.DAY_OF_YEAR.bit();
  private static final long OF_WEEK_YEAR = Field.mask(Field.WEEK, Field.DAY_OF_WEEK_YEAR);
  private static final long WEEKS = Field.WEEK.bit() | Field.COUNTED_WEEKS;
  private static final long DAYS_IN_YEAR = Field.mask(Field.DAY_OF_YEAR, Field.DAY_OF_WEEK_YEAR);

  /** The units from the largest to the smallest. */
  private static final List<Field> UNITS =
      List.of(
          Field.YEAR, Field.MONTH, Field.DAY, Field.HOUR, Field.MINUTE, Field.SECOND, Field.NANO);

  private final Program program;
  private final Source source;
  private final Syntax syntax;
  private final Settings settings;
  private final Slots slots;

  Slips(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
    source = program.source();
    syntax = Syntax.named(source.syntax());
    slots = new Slots(source);
  }

  /** Returns the first slip. To print, {@code hh:mm} and {@code YYYY} may stand with no date. */
  Optional<Mistake> first(boolean reading) {
    ForeignTokens foreign = new ForeignTokens(source, slots);
    return source.tokens().stream()
        .map(foreign::judge)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> slots.indexes().mapToObj(this::lookAlike).filter(Objects::nonNull).findFirst())
        .or(() -> Optional.ofNullable(wrongYear(reading)))
        .or(() -> Optional.ofNullable(skippedUnit()))
        .or(() -> Optional.ofNullable(reading || slots.has(DAY) ? halfDay() : null));
  }

  private @Nullable Mistake lookAlike(int i) {
    if (!slots.get(i).alone()) {
      return null;
    } else if (isMonthInClock(i)) {
      return swap(i, "the month", Field.MINUTE);
    } else if (isMinuteInDate(i) && (slots.count(MINUTE) > 1 || lacksMonth())) {
      return swap(i, "the minute", Field.MONTH);
    } else if (slots.is(i, Field.DAY_OF_YEAR.bit()) && slots.has(MONTH) && !slots.has(DAY)) {
      return swap(i, "the day of the year", Field.DAY);
    } else if (slots.get(i).step() instanceof Step.Name
        && slots.is(i, MONTH)
        && slots.is(i + 1, MINUTE)
        && slots.follows(i + 1, ":")
        && !slots.has(Field.HOURS)) {
      return swap(i, "the month's name", slots.has(Field.AM_PM.bit()) ? Field.HOUR_12 : Field.HOUR);
    } else if (slots.is(i, Field.HOURS) && slots.is(i - 1, Field.HOURS) && slots.follows(i, ":")) {
      return swap(i, "the hour again", Field.MINUTE);
    } else if (isInPlaceOfSecond(i)) {
      return slots.is(i, FRACTION)
          ? swap(i, "a fraction of a second", Field.SECOND)
          : swap(i, slots.is(i, EPOCH) ? "a count from 1970" : "the minute again", Field.SECOND);
    } else if (isInPlaceOfFraction(i)) {
      return swap(i, slots.is(i, EPOCH) ? "a count from 1970" : "the second again", Field.NANO);
    }
    return null;
  }

  private boolean isMonthInClock(int i) {
    if (!slots.is(i, MONTH)) {
      return false;
    }
    if (!slots.is(i - 1, Field.HOURS)) {
      return slots.is(i + 1, SECOND) && slots.follows(i + 1, ":") && !slots.has(MINUTE);
    }
    // A date may follow a bare hour, as in "HH MM/dd/yyyy".
    boolean spare = slots.count(MONTH) > Math.max(1, Math.max(slots.count(DAY), slots.count(YEAR)));
    boolean undated = !slots.has(DAY) && !slots.is(i + 1, BESIDE_MONTH);
    boolean swapped =
        slots.has(MINUTE)
            && slots.indexes().allMatch(each -> !slots.is(each, MINUTE) || isMinuteInDate(each));
    return slots.follows(i, ":")
        || slots.is(i + 1, SECOND | Field.AM_PM.bit())
        || (slots.get(i).joint().length() <= 1 && (spare || undated || swapped));
  }

  private boolean isMinuteInDate(int i) {
    return slots.is(i, MINUTE)
        && !slots.is(i - 1, Field.HOURS)
        && !slots.is(i + 1, SECOND)
        && (slots.is(i - 1, BESIDE_MONTH) || slots.is(i + 1, BESIDE_MONTH));
  }

  private boolean lacksMonth() {
    return !(slots.has(WEEKS | DAYS_IN_YEAR) && slots.has(Field.HOURS))
        && slots.indexes().allMatch(i -> !slots.is(i, MONTH) || isMonthInClock(i));
  }

  /** The second's place is after the minute, joined to it as the minute is to the hour. */
  private boolean isInPlaceOfSecond(int i) {
    Slot slot = slots.get(i);
    if (!slots.is(i - 1, MINUTE)
        || !slots.is(i, slots.has(SECOND) ? FRACTION : FRACTION | EPOCH | MINUTE)) {
      return false;
    }
    return slots.follows(i, ":")
        || (slots.is(i - 2, Field.HOURS)
            && slots.get(i - 1).alone()
            && slots.follows(i - 1, slot.joint())
            && !slots.is(i, MINUTE)
            && !(slot.step() instanceof Step.Fraction fraction && fraction.dotted()));
  }

  private boolean isInPlaceOfFraction(int i) {
    if (!slots.is(i - 1, SECOND)) {
      return false;
    }
    // An epoch may stand beside a compact time in a file's name, or after a comma in a table.
    boolean afterClock = slots.follows(i - 1, ":") || !slots.get(i - 1).alone();
    return slots.is(i, SECOND)
        ? slots.get(i).joint().matches("[.,:]?")
        : slots.is(i, EPOCH) && slots.follows(i, ".") && afterClock;
  }

  private @Nullable Mistake wrongYear(boolean reading) {
    boolean calendarYear = slots.has(Field.CALENDAR_YEARS);
    int weekYear = slots.first(Field.WEEK_YEARS);
    if (weekYear >= 0
        && !calendarYear
        && (slots.has(MONTH | DAY | Field.DAY_OF_YEAR.bit() | Field.COUNTED_WEEKS)
            || (reading && !slots.has(OF_WEEK_YEAR)))) {
      return swap(
          weekYear,
          "the week-based year, which differs around New Year",
          slots.is(weekYear, Field.WEEK_YEAR.bit()) ? Field.YEAR : Field.YEAR_OF_CENTURY);
    }
    boolean fullDate = slots.has(Field.DAY_OF_YEAR.bit()) || (slots.has(MONTH) && slots.has(DAY));
    if (slots.has(OF_WEEK_YEAR) && calendarYear && weekYear < 0 && !fullDate) {
      int year = slots.first(Field.CALENDAR_YEARS);
      return replace(
          year,
          slots.get(slots.first(OF_WEEK_YEAR)).step().directive()
              + " counts weeks of the week-based year, which differs around New Year",
          "; write the year as ",
          slots.is(year, Field.YEAR_OF_CENTURY.bit())
              ? Field.WEEK_YEAR_OF_CENTURY
              : Field.WEEK_YEAR);
    }
    return null;
  }

  private @Nullable Mistake halfDay() {
    int hour = slots.first(Field.HALF_DAY_HOURS);
    if (hour < 0
        || slots.has(
            Field.mask(Field.AM_PM, Field.DAY_PERIOD, Field.HOUR, Field.CLOCK_HOUR) | EPOCH)) {
      return null;
    }
    // In Moment.js and Day.js, A is am or pm.
    int capital = syntax == Syntax.JAVA ? slots.first(Field.MILLI_OF_DAY.bit()) : -1;
    return capital >= 0
        ? swap(capital, "the millisecond of the day", Field.AM_PM)
        : replace(
            hour,
            slots.get(hour).step().directive() + " is an hour of the 12-hour clock",
            "; add " + spell(Field.AM_PM) + " for am or pm, or write ",
            Field.HOUR);
  }

  private @Nullable Mistake skippedUnit() {
    int[] settledBy = UNITS.stream().mapToInt(unit -> slots.first(settling(unit))).toArray();
    int[] settled = IntStream.range(0, UNITS.size()).filter(unit -> settledBy[unit] >= 0).toArray();
    for (int i = 1; i < settled.length; i++) {
      if (settled[i] > settled[i - 1] + 1) {
        return skipped(
            UNITS.get(settled[i - 1] + 1), settledBy[settled[i - 1]], settledBy[settled[i]]);
      }
    }
    return null;
  }

  /** Returns the fields of which any one settles a unit. */
  private long settling(Field unit) {
    long date = EPOCH | Field.DAY_NUMBERS;
    long time = EPOCH | Field.mask(Field.MILLI_OF_DAY, Field.NANO_OF_DAY, Field.SECOND_OF_DAY);
    long day = DAY | DAYS_IN_YEAR | Field.mask(Field.WEEK_OF_MONTH, Field.ALIGNED_WEEK);
    return switch (unit) {
      case YEAR -> date | YEAR;
      case MONTH -> date | MONTH | DAYS_IN_YEAR | WEEKS;
      case DAY -> date | day | (slots.has(WEEKS) ? Field.WEEKDAYS : 0);
      case HOUR -> time | Field.HOURS;
      case NANO -> FRACTION;
      default -> time | unit.bit();
    };
  }

  private Mistake skipped(Field missing, int largerIndex, int smallerIndex) {
    Slot larger = slots.get(largerIndex);
    Slot smaller = slots.get(smallerIndex);
    boolean weekday = missing == Field.DAY && !slots.is(largerIndex, MONTH);
    String token = spell(weekday ? Field.WEEKDAY : missing);
    boolean inDate = (missing.bit() & Field.DATE) != 0;
    String usual = inDate ? "-" : ":";
    String firstJoint = slots.get(1).alone() ? slots.get(1).joint() : usual;
    String joint =
        firstJoint.isEmpty() || (inDate && firstJoint.matches("[./]")) ? firstJoint : usual;
    String corrected;
    if (UNITS.stream().anyMatch(unit -> slots.count(unit.bit()) > 1)) {
      // A field that stands twice may be the missing one, misspelt.
      corrected = null;
    } else if (missing == Field.HOUR
        || (missing == Field.MONTH && smallerIndex < largerIndex && slots.is(smallerIndex, DAY))) {
      int before = (missing == Field.HOUR ? smaller : larger).token().start();
      corrected = source.replace(before, before, token + joint);
    } else {
      corrected = source.replace(larger.token().end(), larger.token().end(), joint + token);
    }
    String label = weekday ? "weekday" : missing.label();
    return new Mistake(
        smaller.token().start(),
        "it has "
            + larger.step().directive()
            + " and "
            + smaller.step().directive()
            + ", but not the "
            + label
            + " between them; for the "
            + label
            + " write "
            + token,
        corrected);
  }

  private Mistake swap(int index, String meaning, Field meant) {
    String label =
        switch (meant) {
          case YEAR, YEAR_OF_CENTURY -> "calendar year";
          case DAY -> "day of the month";
          default -> meant.label();
        };
    return replace(
        index,
        slots.get(index).step().directive() + " is " + meaning,
        "; for the " + label + " write ",
        meant);
  }

  /** Returns a mistake that another field in a slot's place corrects. */
  private Mistake replace(int index, String fault, String beforeToken, Field meant) {
    Slot slot = slots.get(index);
    String written = source.textOf(slot.token());
    Pad pad = slot.step() instanceof Step.Numeric number ? number.pad() : Pad.ZERO;
    String token = spell(meant, (meant.bit() & YEAR) != 0 ? Pad.ZERO : pad, written.length());
    token = token == null ? spell(meant, Pad.ZERO, 3) : token;
    if (token == null) {
      return new Mistake(slot.token().start(), fault, null);
    }
    if (syntax == Syntax.POSTGRES && Character.isLowerCase(written.charAt(0))) {
      token = token.toLowerCase(Locale.ROOT);
    }
    return new Mistake(
        slot.token().start(),
        fault + beforeToken + token,
        slot.alone() ? source.replace(slot.token().start(), slot.token().end(), token) : null);
  }

  /** Returns the usual token for a field in the pattern's syntax. */
  String spell(Field field) {
    return Objects.requireNonNullElse(spell(field, Pad.ZERO, 3), "its token");
  }

  /** Takes how many letters the token has where, as in Java's, they count a fraction's digits. */
  private @Nullable String spell(Field field, Pad pad, int letters) {
    Step step =
        switch (field) {
          case AM_PM -> Strftime.compile("%p", new Context(settings)).get(0);
          case NANO ->
              new Step.Fraction(
                  "",
                  syntax == Syntax.JAVA || syntax == Syntax.JODA ? letters : 6,
                  Pad.ZERO,
                  false);
          default -> Step.Numeric.of("", field, field.digits(), pad);
        };
    return UsualTokens.of(syntax, settings)
        .token(UsualTokens.meaningsOf(List.of(step), program.weeks()));
  }
}
