package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Source;
import java.util.Optional;

/** Refuses, with the fix named, a program that cannot read a right value. It may still print. */
public final class Mistakes {
  private final Program program;
  private final Settings settings;
  private final Slips slips;
  private final long fields;

  private Mistakes(Program program, Settings settings) {
    this.program = program;
    this.settings = settings;
    slips = new Slips(program, settings);
    fields = program.fields();
  }

  /** Takes whether each row will bring a reference time. */
  public static void checkParses(
      Program program, Target target, Settings settings, boolean rowReference) {
    if (target == Target.FIELDS) {
      return;
    }
    Mistakes mistakes = new Mistakes(program, settings);
    Optional<PatternException> slip = mistakes.slip(true);
    if (slip.isPresent()) {
      throw slip.get();
    }
    mistakes.checkYear(target, rowReference);
  }

  /** Returns the mistake that shows in a program's printed text too. */
  public static Optional<PatternException> inPrinting(Program program, Settings settings) {
    return new Mistakes(program, settings).slip(false);
  }

  private Optional<PatternException> slip(boolean reading) {
    Optional<PatternException> slip =
        slips.first(reading).map(mistake -> refusal(mistake.index(), mistake.reason()));
    if (slip.isPresent() || has(reading ? ~Field.ZONE : -1)) {
      return slip;
    }
    return Optional.of(
        refusal(
            -1,
            Mnemonics.lacksBraces(program.text())
                .orElse(
                    "it has no directive for a date or a time; write one such as " + wholeDate())));
  }

  private void checkYear(Target target, boolean rowReference) {
    boolean needsDate =
        target != Target.LOCAL_TIME
            && (target != Target.BEST || has(Field.DATE))
            && !has(Field.EPOCH_SECOND.bit() | Field.DAY_NUMBERS);
    boolean referenced = rowReference || settings.has(OptionKey.REFERENCE_TIME);
    if (needsDate && !referenced && !has(Field.BEYOND_DAY)) {
      throw refusal(
          -1,
          "it has no year and no month; add " + wholeDate() + ", or set the option reference_time");
    }
    if (needsDate
        && !referenced
        && !settings.has(OptionKey.YEAR)
        && !has(Field.CALENDAR_YEARS | Field.WEEK_YEARS)) {
      throw refusal(
          -1,
          "it has no year; add "
              + slips.spell(Field.YEAR)
              + ", or set the option year or reference_time");
    }
    if (has(Field.YEAR_OF_ERA.bit())
        && !has(Field.mask(Field.ERA, Field.YEAR))
        && settings.calendar().equals("japanese")) {
      throw refusalOf(Field.YEAR_OF_ERA.bit(), "is a year of an era; add %EC for the era");
    }
    long twoDigits = Field.mask(Field.YEAR_OF_CENTURY, Field.WEEK_YEAR_OF_CENTURY);
    if (settings.strict()
        && has(twoDigits)
        && !has(Field.mask(Field.CENTURY, Field.ORDINAL_CENTURY, Field.YEAR, Field.WEEK_YEAR))
        && !settings.has(OptionKey.PIVOT_YEAR)) {
      throw refusalOf(twoDigits, "has two digits; under strict, set the option pivot_year");
    }
  }

  private String wholeDate() {
    return slips.spell(Field.YEAR) + "-" + slips.spell(Field.MONTH) + "-" + slips.spell(Field.DAY);
  }

  private boolean has(long any) {
    return (fields & any) != 0;
  }

  private PatternException refusalOf(long subject, String reason) {
    Slots slots = new Slots(program.source());
    int slot = slots.first(subject);
    return refusal(
        slot < 0 ? -1 : slots.get(slot).token().start(),
        program.directiveOf(subject) + " " + reason);
  }

  /** Takes the fault's index in the source, or -1. */
  private PatternException refusal(int index, String reason) {
    Source source = program.source();
    if (!source.pattern().equals(program.text())) {
      // The user's own syntax has translated the text, so places and corrections do not fit it.
      return Syntaxes.mistake(program.text(), reason);
    }
    return Advice.addTo(
        index < 0
            ? Syntaxes.mistake(program.text(), reason)
            : Syntaxes.mistake(program.text(), index, reason),
        source,
        settings);
  }
}
