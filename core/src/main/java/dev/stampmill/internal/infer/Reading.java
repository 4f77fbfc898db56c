package dev.stampmill.internal.infer;

import dev.stampmill.Options;
import dev.stampmill.internal.auto.DateOrder;
import dev.stampmill.internal.options.Match;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.support.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How timestamps whose dates are written alike are read.
 *
 * @param variants their shapes, the commonest first
 * @param ambiguity what the rows cannot tell apart, and what settles it
 */
record Reading(List<Variant> variants, @Nullable String ambiguity) {
  /** The share of rows that may be put down to dirt. */
  private static final double NOISE = 0.05;

  /** Fewer epoch times than this could all spell a date and an hour by chance. */
  private static final int ROWS_AGAINST_CHANCE = 8;

  /** Fewer impossible dates than this are bad rows, and say nothing of the others. */
  private static final int DATES_AGAINST_DIRT = 3;

  private static final String SET_ORDER = "set date_order (--date-order)";

  /** Takes timestamps of which some are valid. */
  static Reading of(List<Sighting> sightings, Options options) {
    Settings settings = Settings.of(options);
    DateOrder given = DateOrder.of(settings);
    boolean inLine = settings.match() != Match.WHOLE;
    List<Sighting> valid = Sighting.valid(sightings);
    Stamp first = valid.get(0).stamp();
    if (valid.stream().allMatch(each -> each.stamp().is(Stamp.Trait.ALSO_DATE_AND_HOUR))) {
      return dateAndHour(valid, inLine);
    }
    if (!first.hasOpenOrder()) {
      return checked(
          unusual(sightings, options, inLine)
              .orElseGet(() -> variants(valid, DateOrder.YMD, inLine)));
    }
    DateOrder best =
        Collections.max(DateOrder.ALL, Comparator.comparingDouble(order -> fitting(valid, order)));
    if (given != null) {
      boolean yearless = first.family().chars().filter(unit -> unit == '#').count() == 2;
      DateOrder order = yearless && given == DateOrder.YMD ? DateOrder.MDY : given;
      return fitting(valid, order) > 0
          ? checked(variants(valid, order, inLine))
          : new Reading(
              variants(valid, best, inLine),
              "the dates fit "
                  + describe(valid, best)
                  + ", and none fits date_order="
                  + given.key());
    }
    String ambiguity = openOrder(valid, best);
    List<Variant> variants = variants(valid, best, inLine);
    return ambiguity == null ? checked(variants) : new Reading(variants, ambiguity);
  }

  /** Reads 2021-25-04 and 99-Mar-04, where many dates are impossible in the usual order. */
  private static Optional<List<Variant>> unusual(
      List<Sighting> all, Options options, boolean inLine) {
    long impossible =
        all.stream()
            .filter(each -> !each.stamp().is(Stamp.Trait.VALID))
            .map(Sighting::text)
            .distinct()
            .count();
    if (impossible < DATES_AGAINST_DIRT || Sighting.share(all, Stamp.Trait.VALID) > 1 - NOISE) {
      return Optional.empty();
    }
    for (String other : List.of("m", "y")) {
      List<Sighting> exchanged =
          all.stream()
              .map(
                  each ->
                      new Sighting(
                          each.row(),
                          each.stamp().exchanging(Token.directive("d"), Token.directive(other))))
              .toList();
      List<Variant> variants = variants(exchanged, DateOrder.YMD, inLine);
      Trial trial = new Trial(variants.stream().map(Variant::pattern).toList(), options);
      if (Sighting.weight(all.stream().filter(trial::hits).toList())
          > (1 - NOISE / 5) * Sighting.weight(all)) {
        return Optional.of(variants);
      }
    }
    return Optional.empty();
  }

  double weight() {
    return variants.stream().mapToDouble(Variant::weight).sum();
  }

  private static List<Variant> variants(List<Sighting> valid, DateOrder order, boolean inLine) {
    List<Sighting> fitting =
        valid.stream().filter(each -> order.isIn(each.stamp().orders().valid())).toList();
    List<Variant> all =
        Sighting.group(fitting, each -> Token.key(each.stamp().tokens())).stream()
            .map(group -> new Variant(group, order, inLine))
            .toList();
    return all.stream().filter(variant -> !variant.isTornFrom(all.get(0))).toList();
  }

  private static double fitting(List<Sighting> valid, DateOrder order) {
    return Sighting.weight(valid, stamp -> order.isIn(stamp.orders().valid()));
  }

  private static @Nullable String openOrder(List<Sighting> valid, DateOrder best) {
    List<DateOrder> equal = new ArrayList<>();
    List<DateOrder> mixed = new ArrayList<>();
    for (DateOrder rival : DateOrder.ALL) {
      double against = only(valid, best, rival, Stamp.Orders::valid);
      // One February 31 is a bad row, not proof of another order; one month 13 is proof.
      boolean refuted =
          only(valid, best, rival, Stamp.Orders::inRange) > 0
              || against >= NOISE * Sighting.weight(valid);
      if (!refuted) {
        equal.add(rival);
      } else if (only(valid, rival, best, Stamp.Orders::valid) > NOISE * against) {
        mixed.add(rival);
      }
    }
    if (equal.size() > 1) {
      return "the dates fit " + describe(valid, equal, " and ") + " alike; " + SET_ORDER;
    }
    return mixed.isEmpty()
        ? null
        : "some dates fit only "
            + describe(valid, best)
            + " and others only "
            + describe(valid, mixed, " or ")
            + "; "
            + SET_ORDER
            + " to read one kind";
  }

  /** Returns the weight of the dates that are valid in one order, and lack the other in a set. */
  private static double only(
      List<Sighting> valid, DateOrder one, DateOrder other, Function<Stamp.Orders, Integer> set) {
    return Sighting.weight(
        valid, stamp -> one.isIn(stamp.orders().valid()) && !other.isIn(set.apply(stamp.orders())));
  }

  private static String describe(List<Sighting> valid, List<DateOrder> orders, String joiner) {
    return orders.stream().map(order -> describe(valid, order)).collect(Collectors.joining(joiner));
  }

  private static String describe(List<Sighting> valid, DateOrder order) {
    List<Variant> fitting = variants(valid, order, false);
    Variant shown =
        fitting.isEmpty() ? new Variant(valid.subList(0, 1), order, false) : fitting.get(0);
    return Quoting.quote(shown.pattern()) + " (date_order=" + order.key() + ")";
  }

  private static Reading checked(List<Variant> variants) {
    Variant main = variants.get(0);
    if (Sighting.share(main.sightings(), Stamp.Trait.UNKNOWN_ZONE) > 0.5) {
      Sighting example =
          main.sightings().stream()
              .filter(each -> each.stamp().is(Stamp.Trait.UNKNOWN_ZONE))
              .findFirst()
              .orElseThrow();
      return new Reading(
          variants,
          "the rows fit "
              + Quoting.quote(main.pattern())
              + ", but the name in "
              + Quoting.quote(example.text())
              + " stands for no zone, or for several; set zone_abbreviations (--zone-abbreviations)");
    }
    return new Reading(
        variants, main.rivalFraction().map(rival -> either(main.pattern(), rival)).orElse(null));
  }

  private static String either(String one, String other) {
    return "the rows fit "
        + Quoting.quote(one)
        + " and "
        + Quoting.quote(other)
        + " alike; give the pattern (--pattern)";
  }

  private static Reading dateAndHour(List<Sighting> valid, boolean inLine) {
    if (valid.stream().map(Sighting::text).distinct().count() < ROWS_AGAINST_CHANCE) {
      return new Reading(variants(valid, DateOrder.YMD, inLine), either("{epoch}", "%Y%m%d%H"));
    }
    List<Sighting> dated =
        valid.stream().map(each -> new Sighting(each.row(), each.stamp().asDateAndHour())).toList();
    return new Reading(variants(dated, DateOrder.YMD, inLine), null);
  }
}
