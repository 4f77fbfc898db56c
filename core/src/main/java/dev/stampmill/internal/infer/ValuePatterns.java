package dev.stampmill.internal.infer;

import dev.stampmill.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the alternatives for a column, where each row is one timestamp. */
record ValuePatterns(List<Row> rows, Options options) {
  /** A rarer way to write the date is a misfit, and earns no alternative. */
  private static final double RARE = 0.01;

  /** From this share on, an ambiguous kind of date makes the whole column ambiguous. */
  private static final double SPOILS_COLUMN = 0.05;

  /** The share that bare numbers, or words around a date, need to be more than chance. */
  private static final double BEYOND_CHANCE = 0.3;

  Selection choose() {
    List<Occurrence> all =
        rows.stream()
            .flatMap(row -> row.stamps.stream().map(stamp -> new Occurrence(row, stamp)))
            .toList();
    List<Interpretation> interpretations =
        Occurrence.group(withoutProse(all), each -> each.stamp().family()).stream()
            .filter(Occurrence::areCredible)
            .map(family -> Interpretation.of(family, options))
            .toList();
    double dated = interpretations.stream().mapToDouble(Interpretation::weight).sum();
    if (interpretations.stream().allMatch(ValuePatterns::mayBeNumbers)
        && dated < BEYOND_CHANCE * withDigits()) {
      return Selection.NONE;
    }
    List<Variant> variants = new ArrayList<>();
    for (Interpretation interpretation : interpretations) {
      if (interpretation.ambiguity() != null && interpretation.weight() >= SPOILS_COLUMN * dated) {
        return new Selection(List.of(), interpretation.ambiguity());
      }
      if (interpretation.ambiguity() == null && interpretation.weight() >= RARE * dated) {
        variants.addAll(interpretation.variants());
      }
    }
    variants.sort(Comparator.comparingDouble(variant -> -variant.weight()));
    // A time of day among dates has no date, and must not be given one.
    if (!variants.isEmpty()) {
      boolean dates = isDated(variants.get(0));
      variants.removeIf(variant -> isDated(variant) != dates);
    }
    return new Selection(needed(variants), null);
  }

  private static boolean isDated(Variant variant) {
    return variant.occurrences().get(0).stamp().is(Stamp.Trait.DATED);
  }

  private static boolean mayBeNumbers(Interpretation interpretation) {
    return interpretation
        .variants()
        .get(0)
        .occurrences()
        .get(0)
        .stamp()
        .is(Stamp.Trait.MAY_BE_NUMBER);
  }

  private double withDigits() {
    return Row.weight(rows.stream().filter(Row::hasDigit).toList());
  }

  /** Words around a date belong to the pattern only if many rows have the same ones. */
  private List<Occurrence> withoutProse(List<Occurrence> all) {
    double least = BEYOND_CHANCE * withDigits();
    return Occurrence.group(all, each -> (each.before() + each.after()).replaceAll("\\P{L}", ""))
        .stream()
        .filter(
            group ->
                !hasWords(group.get(0)) || (group.size() > 1 && Occurrence.weight(group) >= least))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasWords(Occurrence occurrence) {
    return (occurrence.before() + occurrence.after()).codePoints().anyMatch(Character::isLetter);
  }

  /** Leaves out the shapes that a commoner one's pattern reads too. */
  private List<String> needed(List<Variant> variants) {
    List<String> alternatives = new ArrayList<>();
    CandidatePattern chosen = new CandidatePattern(alternatives, options);
    for (Variant variant : variants) {
      List<Row> unread =
          new ArrayList<>(variant.occurrences().stream().map(Occurrence::row).toList());
      unread.removeIf(chosen::reads);
      if (!unread.isEmpty() && alternatives.size() < Selection.MOST_ALTERNATIVES) {
        String pattern = variant.pattern();
        if (unread.stream().anyMatch(new CandidatePattern(List.of(pattern), options)::reads)) {
          alternatives.add(pattern);
          chosen = new CandidatePattern(alternatives, options);
        }
      }
    }
    return alternatives;
  }
}
