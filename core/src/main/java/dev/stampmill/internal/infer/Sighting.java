package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A timestamp in its row. */
record Sighting(Row row, Stamp stamp) {
  static double weight(List<Sighting> sightings) {
    return weight(sightings, stamp -> true);
  }

  static double weight(List<Sighting> sightings, Predicate<Stamp> test) {
    return sightings.stream()
        .filter(each -> test.test(each.stamp))
        .mapToDouble(each -> each.row.weight)
        .sum();
  }

  static double share(List<Sighting> sightings, Stamp.Trait trait) {
    return weight(sightings, stamp -> stamp.is(trait)) / weight(sightings);
  }

  static List<Sighting> valid(List<Sighting> sightings) {
    return sightings.stream().filter(each -> each.stamp.is(Stamp.Trait.VALID)).toList();
  }

  /** Returns the groups with equal keys, the heaviest first. */
  static List<List<Sighting>> group(List<Sighting> sightings, Function<Sighting, String> key) {
    return sightings.stream()
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.<List<Sighting>>comparingDouble(group -> -weight(group))
                .thenComparingInt(group -> -group.get(0).stamp.tokens().size()))
        .toList();
  }

  /** Tells whether these are timestamps, and not numbers of which some happen to be dates. */
  static boolean areCredible(List<Sighting> sightings) {
    double valid = share(sightings, Stamp.Trait.VALID);
    if (sightings.get(0).stamp.is(Stamp.Trait.EPOCH)) {
      return valid >= 0.8 && Epochs.areCredible(sightings);
    }
    return valid > (share(sightings, Stamp.Trait.WEAK) > 0.5 ? 0.6 : 0);
  }

  String before() {
    return Utf8.text(row.bytes, 0, stamp.start());
  }

  String after() {
    return Utf8.text(row.bytes, stamp.end(), row.bytes.length);
  }

  String text() {
    return Utf8.text(row.bytes, stamp.start(), stamp.end());
  }
}
