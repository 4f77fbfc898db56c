package dev.stampmill.internal.infer;

import dev.stampmill.Options;
import dev.stampmill.internal.Utf8;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the alternatives for a column, where each row is one timestamp. */
record ValuePatterns(List<Row> rows, Options options) {
  /** A rarer way to write the date is a misfit, and earns no alternative. */
  private static final double RARE = 0.01;

  /** From this share on, an ambiguous kind of date makes the whole column ambiguous. */
  private static final double NOTABLE = 0.05;

  /** The share that bare numbers, or words around a date, need to be more than chance. */
  private static final double COMMON = 0.3;

  Choice choose() {
    List<Sighting> all =
        rows.stream()
            .flatMap(row -> row.stamps.stream().map(stamp -> new Sighting(row, stamp)))
            .toList();
    List<Reading> readings =
        Sighting.group(withoutProse(all), each -> each.stamp().family()).stream()
            .filter(Sighting::areCredible)
            .map(family -> Reading.of(family, options))
            .toList();
    double dated = readings.stream().mapToDouble(Reading::weight).sum();
    if (readings.stream().allMatch(ValuePatterns::isWeak) && dated < COMMON * withDigits()) {
      return Choice.NONE;
    }
    List<Variant> variants = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.ambiguity() != null && reading.weight() >= NOTABLE * dated) {
        return new Choice(List.of(), reading.ambiguity());
      }
      if (reading.ambiguity() == null && reading.weight() >= RARE * dated) {
        variants.addAll(reading.variants());
      }
    }
    variants.sort(Comparator.comparingDouble(variant -> -variant.weight()));
    // A time of day among dates has no date, and must not be given one.
    if (!variants.isEmpty()) {
      boolean dates = isDated(variants.get(0));
      variants.removeIf(variant -> isDated(variant) != dates);
    }
    return new Choice(needed(variants), null);
  }

  private static boolean isDated(Variant variant) {
    return variant.sightings().get(0).stamp().is(Stamp.Trait.DATED);
  }

  private static boolean isWeak(Reading reading) {
    return reading.variants().get(0).sightings().get(0).stamp().is(Stamp.Trait.WEAK);
  }

  private double withDigits() {
    return Row.weight(
        rows.stream().filter(row -> row.text.chars().anyMatch(Utf8::isDigit)).toList());
  }

  /** Words around a date belong to the pattern only if many rows have the same ones. */
  private List<Sighting> withoutProse(List<Sighting> all) {
    double least = COMMON * withDigits();
    return Sighting.group(all, each -> (each.before() + each.after()).replaceAll("\\P{L}", ""))
        .stream()
        .filter(
            group ->
                !hasWords(group.get(0)) || (group.size() > 1 && Sighting.weight(group) >= least))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasWords(Sighting sighting) {
    return (sighting.before() + sighting.after()).codePoints().anyMatch(Character::isLetter);
  }

  /** Leaves out the shapes that a commoner one's pattern reads too. */
  private List<String> needed(List<Variant> variants) {
    List<String> alternatives = new ArrayList<>();
    Trial chosen = new Trial(alternatives, options);
    for (Variant variant : variants) {
      List<Row> unread = new ArrayList<>(variant.sightings().stream().map(Sighting::row).toList());
      unread.removeIf(chosen::reads);
      if (!unread.isEmpty() && alternatives.size() < Choice.MOST_ALTERNATIVES) {
        String pattern = variant.pattern();
        if (unread.stream().anyMatch(new Trial(List.of(pattern), options)::reads)) {
          alternatives.add(pattern);
          chosen = new Trial(alternatives, options);
        }
      }
    }
    return alternatives;
  }
}
