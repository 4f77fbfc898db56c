package dev.stampmill.internal.infer;

import dev.stampmill.internal.Utf8;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A timestamp, with the row in which it occurs. */
record Occurrence(Row row, Stamp stamp) {
  static double weight(List<Occurrence> occurrences) {
    return weight(occurrences, stamp -> true);
  }

  static double weight(List<Occurrence> occurrences, Predicate<Stamp> test) {
    return occurrences.stream()
        .filter(each -> test.test(each.stamp))
        .mapToDouble(each -> each.row.weight)
        .sum();
  }

  static double share(List<Occurrence> occurrences, Stamp.Trait trait) {
    return weight(occurrences, stamp -> stamp.is(trait)) / weight(occurrences);
  }

  static List<Occurrence> valid(List<Occurrence> occurrences) {
    return occurrences.stream().filter(each -> each.stamp.is(Stamp.Trait.VALID)).toList();
  }

  /** Returns the groups with equal keys, the heaviest first. */
  static List<List<Occurrence>> group(
      List<Occurrence> occurrences, Function<Occurrence, String> key) {
    return occurrences.stream()
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.<List<Occurrence>>comparingDouble(group -> -weight(group))
                .thenComparingInt(group -> -group.get(0).stamp.tokens().size()))
        .toList();
  }

  /** Tells whether these are timestamps, and not numbers of which some happen to be dates. */
  static boolean areCredible(List<Occurrence> occurrences) {
    double valid = share(occurrences, Stamp.Trait.VALID);
    if (occurrences.get(0).stamp.is(Stamp.Trait.EPOCH)) {
      return valid >= 0.8 && Epochs.areCredible(occurrences);
    }
    return valid > (share(occurrences, Stamp.Trait.MAY_BE_NUMBER) > 0.5 ? 0.6 : 0);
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
