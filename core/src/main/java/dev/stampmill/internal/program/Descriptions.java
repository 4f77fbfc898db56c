package dev.stampmill.internal.program;

import java.util.List;
import java.util.stream.Collectors;

/** Says in plain words what steps read. */
public final class Descriptions {
  private Descriptions() {}

  /** Returns a phrase such as "the month, 1 to 12", or "" for steps that are only text. */
  public static String of(List<Step> steps, Program program) {
    List<Step> fields =
        Steps.printed(steps).stream().filter(Step.Directive.class::isInstance).toList();
    if (fields.size() > 1) {
      return fields.stream()
          .map(step -> Field.first(Program.fieldsOf(step)).label())
          .distinct()
          .collect(Collectors.joining(", ", "the ", ""));
    }
    return fields.isEmpty() ? "" : of(fields.get(0), program);
  }

  private static String of(Step step, Program program) {
    if (step instanceof Step.Numeric number) {
      return of(number.field(), program.pivotYear());
    } else if (step instanceof Step.Name name) {
      boolean digits = name.names().printed().get(0).matches("[0-9].*");
      return name.field() == Field.AM_PM
          ? "am or pm"
          : (digits ? "the " : "the name of the ") + name.field().label();
    } else if (step instanceof Step.Fraction fraction) {
      return fraction.dotted()
          ? "a fraction of a second with its dot, if any"
          : "a fraction of a second";
    } else if (step instanceof Step.Epoch epoch) {
      return epoch.scale() == Step.Epoch.BY_LENGTH
          ? "a count from 1970, whose length tells its unit"
          : (epoch.scale() == 0 ? EpochCount.SECONDS : EpochCount.MILLIS).description();
    } else if (step instanceof Step.Count counted) {
      return counted.count().description()
          + (counted.count().isWallClock() ? ", on the wall clock" : "");
    } else if (step instanceof Step.Serial) {
      return "a spreadsheet's serial number";
    }
    return step instanceof Step.Zone
        ? "a zone's abbreviation, id or offset"
        : "the offset from UTC";
  }

  private static String of(Field field, int pivotYear) {
    String name = "the " + field.label();
    return switch (field) {
      case YEAR, WEEK_YEAR, YEAR_OF_ERA, MODIFIED_JULIAN_DAY, JULIAN_DAY -> name;
      case YEAR_OF_CENTURY, WEEK_YEAR_OF_CENTURY ->
          name + " in two digits, " + (1900 + pivotYear) + " to " + (1999 + pivotYear);
      case YEAR_OF_MILLENNIUM, WEEK_YEAR_OF_MILLENNIUM -> name + "'s last three digits";
      case YEAR_OF_DECADE, WEEK_YEAR_OF_DECADE -> name + "'s last digit";
      case WEEK -> "the week of the week-based year, 1 to 53";
      case SUNDAY_WEEK -> "the week, from the year's first Sunday";
      case MONDAY_WEEK -> "the week, from the year's first Monday";
      case DAY -> "the day of the month, 1 to 31";
      case WEEKDAY -> "the weekday, 1 for Monday";
      case WEEKDAY_FROM_SUNDAY -> "the weekday, 0 for Sunday";
      case SECOND -> "the second, 0 to 59";
      case NANO -> "a count of nanoseconds";
      default -> name + ", " + field.least() + " to " + field.most();
    };
  }
}
