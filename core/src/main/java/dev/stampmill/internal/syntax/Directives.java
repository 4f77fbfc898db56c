package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Step;
import java.util.List;

/** Gives steps that were compiled through strftime the directive that the user wrote. */
final class Directives {
  private Directives() {}

  static Step rename(Step step, String directive) {
    if (step instanceof Step.Numeric number) {
      return new Step.Numeric(
          directive,
          number.field(),
          number.width(),
          number.pad(),
          number.fewestDigits(),
          number.zero());
    } else if (step instanceof Step.Name name) {
      return new Step.Name(directive, name.field(), name.names());
    } else if (step instanceof Step.Fraction fraction) {
      return new Step.Fraction(
          directive,
          fraction.digits(),
          fraction.pad(),
          fraction.dotted(),
          fraction.vanishingMark());
    } else if (step instanceof Step.Epoch epoch) {
      return new Step.Epoch(
          directive,
          epoch.scale(),
          epoch.width(),
          epoch.pad(),
          epoch.separator(),
          epoch.fraction() == null ? null : (Step.Fraction) rename(epoch.fraction(), directive));
    } else if (step instanceof Step.Count counted) {
      return new Step.Count(directive, counted.count());
    } else if (step instanceof Step.Offset offset) {
      return new Step.Offset(
          directive,
          offset.prefix(),
          offset.colons(),
          offset.fewestParts(),
          offset.mostParts(),
          offset.zero(),
          offset.width(),
          offset.pad());
    } else if (step instanceof Step.Utc) {
      return new Step.Utc(directive);
    } else if (step instanceof Step.Zone zone) {
      return new Step.Zone(directive, zone.style(), zone.letterCase());
    } else if (step instanceof Step.Choice choice) {
      return new Step.Choice(
          rename(choice.printed(), directive),
          choice.read().stream().map(branch -> rename(branch, directive)).toList());
    }
    return step;
  }

  static List<Step> rename(List<Step> steps, String directive) {
    return steps.stream().map(step -> rename(step, directive)).toList();
  }
}
