package dev.stampmill.internal.infer;

import dev.stampmill.Match;
import dev.stampmill.Options;
import dev.stampmill.internal.auto.NumberOrder;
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
record Interpretation(List<Variant> variants, @Nullable String ambiguity) {
  /** The share of rows that may be bad rows, and so prove nothing. */
  private static final double BAD_ROW_SHARE = 0.05;

  /** Fewer epoch times than this could all spell a date and an hour by chance. */
  private static final int FEWEST_DATES_WITH_HOUR = 8;

  /** Fewer impossible dates than this are bad rows, and say nothing of the others. */
  private static final int FEWEST_IMPOSSIBLE_DATES = 3;

  private static final String SET_ORDER = "set date_order (--date-order)";

  /** Takes timestamps of which some are valid. */
  static Interpretation of(List<Occurrence> occurrences, Options options) {
    Settings settings = Settings.of(options);
    NumberOrder given = NumberOrder.of(settings);
    boolean inLine = settings.match() != Match.WHOLE;
    List<Occurrence> valid = Occurrence.valid(occurrences);
    Stamp first = valid.get(0).stamp();
    if (valid.stream().allMatch(each -> each.stamp().is(Stamp.Trait.ALSO_DATE_AND_HOUR))) {
      return dateAndHour(valid, inLine);
    }
    if (!first.hasOpenOrder()) {
      return checked(
          withDayExchanged(occurrences, options, inLine)
              .orElseGet(() -> variants(valid, NumberOrder.YMD, inLine)));
    }
    NumberOrder best =
        Collections.max(
            NumberOrder.ALL, Comparator.comparingDouble(order -> fitting(valid, order)));
    if (given != null) {
      boolean yearless = first.family().chars().filter(unit -> unit == '#').count() == 2;
      NumberOrder order = yearless && given == NumberOrder.YMD ? NumberOrder.MDY : given;
      return fitting(valid, order) > 0
          ? checked(variants(valid, order, inLine))
          : new Interpretation(
              variants(valid, best, inLine),
              "the dates fit "
                  + describe(valid, best)
                  + ", and none fits date_order="
                  + given.key());
    }
    String ambiguity = orderAmbiguity(valid, best);
    List<Variant> variants = variants(valid, best, inLine);
    return ambiguity == null ? checked(variants) : new Interpretation(variants, ambiguity);
  }

  /** Reads 2021-25-04 and 99-Mar-04, where many dates are impossible in the usual order. */
  private static Optional<List<Variant>> withDayExchanged(
      List<Occurrence> all, Options options, boolean inLine) {
    long impossible =
        all.stream()
            .filter(each -> !each.stamp().is(Stamp.Trait.VALID))
            .map(Occurrence::text)
            .distinct()
            .count();
    if (impossible < FEWEST_IMPOSSIBLE_DATES
        || Occurrence.share(all, Stamp.Trait.VALID) > 1 - BAD_ROW_SHARE) {
      return Optional.empty();
    }
    for (String other : List.of("m", "y")) {
      List<Occurrence> exchanged =
          all.stream()
              .map(
                  each ->
                      new Occurrence(
                          each.row(),
                          each.stamp().exchanging(Token.directive("d"), Token.directive(other))))
              .toList();
      List<Variant> variants = variants(exchanged, NumberOrder.YMD, inLine);
      CandidatePattern candidate =
          new CandidatePattern(variants.stream().map(Variant::pattern).toList(), options);
      if (Occurrence.weight(all.stream().filter(candidate::takesValueFrom).toList())
          > (1 - BAD_ROW_SHARE / 5) * Occurrence.weight(all)) {
        return Optional.of(variants);
      }
    }
    return Optional.empty();
  }

  double weight() {
    return variants.stream().mapToDouble(Variant::weight).sum();
  }

  private static List<Variant> variants(List<Occurrence> valid, NumberOrder order, boolean inLine) {
    List<Occurrence> fitting =
        valid.stream().filter(each -> order.isIn(each.stamp().orders().valid())).toList();
    List<Variant> all =
        Occurrence.group(fitting, each -> Token.key(each.stamp().tokens())).stream()
            .map(group -> new Variant(group, order, inLine))
            .toList();
    return all.stream().filter(variant -> !variant.isTruncationOf(all.get(0))).toList();
  }

  private static double fitting(List<Occurrence> valid, NumberOrder order) {
    return Occurrence.weight(valid, stamp -> order.isIn(stamp.orders().valid()));
  }

  private static @Nullable String orderAmbiguity(List<Occurrence> valid, NumberOrder best) {
    List<NumberOrder> equal = new ArrayList<>();
    List<NumberOrder> mixed = new ArrayList<>();
    for (NumberOrder rival : NumberOrder.ALL) {
      double against = only(valid, best, rival, Stamp.Orders::valid);
      // One February 31 is a bad row, not proof of another order; one month 13 is proof.
      boolean refuted =
          only(valid, best, rival, Stamp.Orders::inRange) > 0
              || against >= BAD_ROW_SHARE * Occurrence.weight(valid);
      if (!refuted) {
        equal.add(rival);
      } else if (only(valid, rival, best, Stamp.Orders::valid) > BAD_ROW_SHARE * against) {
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
      List<Occurrence> valid,
      NumberOrder one,
      NumberOrder other,
      Function<Stamp.Orders, Integer> set) {
    return Occurrence.weight(
        valid, stamp -> one.isIn(stamp.orders().valid()) && !other.isIn(set.apply(stamp.orders())));
  }

  private static String describe(List<Occurrence> valid, List<NumberOrder> orders, String joiner) {
    return orders.stream().map(order -> describe(valid, order)).collect(Collectors.joining(joiner));
  }

  private static String describe(List<Occurrence> valid, NumberOrder order) {
    List<Variant> fitting = variants(valid, order, false);
    Variant shown =
        fitting.isEmpty() ? new Variant(valid.subList(0, 1), order, false) : fitting.get(0);
    return Quoting.quote(shown.pattern()) + " (date_order=" + order.key() + ")";
  }

  /** Returns the text of a timestamp that has a trait, if most of them do. */
  private static @Nullable String exampleIfMost(Variant variant, Stamp.Trait trait) {
    return Occurrence.share(variant.occurrences(), trait) <= 0.5
        ? null
        : variant.occurrences().stream()
            .filter(each -> each.stamp().is(trait))
            .findFirst()
            .orElseThrow()
            .text();
  }

  private static Interpretation checked(List<Variant> variants) {
    Variant main = variants.get(0);
    String unread = exampleIfMost(main, Stamp.Trait.PART_UNREAD);
    if (unread != null) {
      return new Interpretation(
          variants,
          "the rows fit "
              + Quoting.quote(main.pattern())
              + ", but beside "
              + Quoting.quote(unread)
              + " lies a part of the timestamp that it would leave unread; write the pattern, or set ignore_rest (--ignore-rest)");
    }
    String unknown = exampleIfMost(main, Stamp.Trait.UNKNOWN_ZONE);
    if (unknown != null) {
      return new Interpretation(
          variants,
          "the rows fit "
              + Quoting.quote(main.pattern())
              + ", but the name in "
              + Quoting.quote(unknown)
              + " stands for no zone, or for several; set zone_abbreviations (--zone-abbreviations)");
    }
    return new Interpretation(
        variants, main.rivalFraction().map(rival -> either(main.pattern(), rival)).orElse(null));
  }

  private static String either(String one, String other) {
    return "the rows fit "
        + Quoting.quote(one)
        + " and "
        + Quoting.quote(other)
        + " alike; give the pattern (--pattern)";
  }

  private static Interpretation dateAndHour(List<Occurrence> valid, boolean inLine) {
    if (valid.stream().map(Occurrence::text).distinct().count() < FEWEST_DATES_WITH_HOUR) {
      return new Interpretation(
          variants(valid, NumberOrder.YMD, inLine), either("{epoch}", "%Y%m%d%H"));
    }
    List<Occurrence> dated =
        valid.stream()
            .map(each -> new Occurrence(each.row(), each.stamp().asDateAndHour()))
            .toList();
    return new Interpretation(variants(dated, NumberOrder.YMD, inLine), null);
  }
}
