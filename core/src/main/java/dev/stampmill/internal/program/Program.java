package dev.stampmill.internal.program;

import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a pattern, compiled.
 *
 * @param text the alternative as the user wrote it
 * @param weeks the rule of the week-based year and of weeks in a month
 * @param pivotYear two-digit years from this one up are 19xx
 */
public record Program(
    String text, List<Step> steps, WeekFields weeks, int pivotYear, Source source) {
  /** Returns the same program under the text that the user's own syntax translated. */
  public Program writtenAs(String original) {
    return new Program(original, steps, weeks, pivotYear, source);
  }

  /** Returns the steps that read or print something themselves, in order. */
  public List<Step> leaves() {
    List<Step> leaves = new ArrayList<>();
    collect(steps, leaves);
    return leaves;
  }

  private static void collect(List<Step> steps, List<Step> leaves) {
    for (Step step : steps) {
      if (step instanceof Step.Choice choice) {
        choice.read().forEach(branch -> collect(branch, leaves));
      } else if (step instanceof Step.Padded padded) {
        collect(padded.steps(), leaves);
      } else {
        leaves.add(step);
      }
    }
  }

  /** Returns the fields that the program can read. */
  public long fields() {
    return leaves().stream().mapToLong(Program::fieldsOf).reduce(0, (one, other) -> one | other);
  }

  /** Returns the fields that a leaf reads. */
  public static long fieldsOf(Step step) {
    if (step instanceof Step.Numeric number) {
      return number.field().bit();
    } else if (step instanceof Step.Name name) {
      return name.field().bit();
    } else if (step instanceof Step.Fraction) {
      return Field.NANO.bit();
    } else if (step instanceof Step.Epoch) {
      return Field.EPOCH_SECOND.bit();
    } else if (step instanceof Step.Count counted) {
      return fieldsOf(counted.count());
    } else if (step instanceof Step.Serial) {
      return Field.mask(Field.YEAR, Field.MONTH, Field.DAY, Field.MILLI_OF_DAY);
    } else if (step instanceof Step.Offset || step instanceof Step.Utc) {
      return Field.OFFSET.bit();
    }
    return step instanceof Step.Zone ? Field.ZONE : 0;
  }

  private static long fieldsOf(EpochCount count) {
    if (count == EpochCount.JDE) {
      return Field.mask(Field.YEAR, Field.DAY_OF_YEAR);
    }
    return count.isWallClock()
        ? Field.mask(Field.MODIFIED_JULIAN_DAY, Field.NANO_OF_DAY)
        : Field.EPOCH_SECOND.bit();
  }

  /** Returns the first directive that reads one of the fields, or null. */
  public @Nullable String directiveOf(long fields) {
    for (Step step : leaves()) {
      if ((fieldsOf(step) & fields) != 0) {
        return ((Step.Directive) step).directive();
      }
    }
    return null;
  }

  /** Returns 0, 3, 6 or 9: the digits of a second that the program is written for. */
  public int fractionDigits() {
    int digits = leaves().stream().mapToInt(Program::fractionDigits).max().orElse(0);
    return Math.min(9, (digits + 2) / 3 * 3);
  }

  private static int fractionDigits(Step step) {
    if (step instanceof Step.Fraction fraction) {
      return fraction.digits() == 0 ? 9 : fraction.digits();
    }
    if (step instanceof Step.Epoch epoch) {
      return epoch.fraction() == null ? epoch.scale() : fractionDigits(epoch.fraction());
    }
    if (step instanceof Step.Count counted) {
      return counted.count().isDate() ? 0 : counted.count() == EpochCount.MILLIS ? 3 : 9;
    }
    long fields = fieldsOf(step);
    if ((fields & Field.mask(Field.NANO, Field.NANO_OF_DAY)) != 0) {
      return 9;
    }
    return (fields & Field.mask(Field.MILLI, Field.MILLI_OF_DAY)) != 0 ? 3 : 0;
  }
}
