package dev.stampmill.internal.infer;

import dev.stampmill.Options;
import dev.stampmill.internal.options.Match;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.support.Quoting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the timestamp of a log's lines, and a pattern that finds that one and no other. */
record LinePatterns(List<Row> rows, Options options) {
  /** Places in at least this share of the lines of the commonest one count as in every line. */
  private static final double EVERY_LINE = 0.9;

  /** What follows the timestamp in fewer lines than this is the start of their message. */
  private static final double PART_OF_STAMP = 0.1;

  private static final double TOLERATED = 0.01;
  private static final int MOST_FORMATS = 4;

  Choice choose() {
    List<String> alternatives = new ArrayList<>();
    List<Sighting> chosen = new ArrayList<>();
    List<Row> left = rows;
    for (int format = 0; format < MOST_FORMATS; format++) {
      Slot slot = best(left, format == 0);
      if (slot == null) {
        break;
      }
      Reading reading = Reading.of(slot.sightings(), options);
      if (reading.ambiguity() != null) {
        return format == 0
            ? new Choice(List.of(), reading.ambiguity())
            : new Choice(alternatives, null);
      }
      List<Variant> variants = variants(reading);
      variants.forEach(variant -> chosen.addAll(variant.sightings()));
      List<String> more = aim(alternatives, variants, chosen);
      if (more == null) {
        return format == 0
            ? new Choice(List.of(), cannotAim(variants))
            : new Choice(alternatives, null);
      }
      alternatives = more;
      Trial trial = new Trial(alternatives, options);
      Set<Row> taken = slot.sightings().stream().map(Sighting::row).collect(Collectors.toSet());
      left = left.stream().filter(row -> !taken.contains(row) && !trial.reads(row)).toList();
    }
    return new Choice(alternatives, null);
  }

  private String cannotAim(List<Variant> variants) {
    String pattern = Quoting.quote(variants.get(0).pattern());
    if (Settings.of(options).match() != Match.ANYWHERE) {
      return "the timestamp that fits "
          + pattern
          + " lies among text that varies; set match=anywhere";
    }
    return "the lines have more than one timestamp that fits "
        + pattern
        + ", and no constant text marks the one that moves with the log; give the pattern (--pattern)";
  }

  private @Nullable Slot best(List<Row> lines, boolean first) {
    double all = Row.weight(lines);
    List<Slot> slots =
        Slot.in(lines).stream()
            .filter(slot -> first ? mayLead(slot, all) : mayJoin(slot, all))
            .toList();
    double most = slots.stream().mapToDouble(Slot::weight).max().orElse(0);
    List<Slot> common = slots.stream().filter(slot -> slot.weight() >= EVERY_LINE * most).toList();
    boolean anyStrong = common.stream().anyMatch(Slot::isStrong);
    return common.stream()
        .filter(slot -> slot.isStrong() || !anyStrong)
        .sorted(Comparator.comparingDouble(Slot::position))
        .reduce((left, right) -> right.beats(left) ? right : left)
        .orElse(null);
  }

  private static boolean mayLead(Slot slot, double all) {
    if (!slot.isMostly(Stamp.Trait.WEAK)) {
      return true;
    }
    return slot.opensLines() || (slot.weight() >= all / 2 && slot.isCloseTogether());
  }

  /** The lines left over may be in another format, or be the rest of a message that has dates. */
  private boolean mayJoin(Slot slot, double left) {
    boolean common = slot.weight() >= PART_OF_STAMP * Row.weight(rows);
    if (slot.isMostly(Stamp.Trait.WEAK)) {
      return slot.isStrong() && slot.opensLines() && common;
    }
    return slot.isStrong() && (slot.opensLines() || (common && slot.weight() >= EVERY_LINE * left));
  }

  /** Returns the shapes that earn an alternative, the longest first: the first that fits wins. */
  private static List<Variant> variants(Reading reading) {
    String main = Token.key(reading.variants().get(0).tokens()) + " ";
    return reading.variants().stream()
        .filter(
            variant ->
                variant.weight() >= PART_OF_STAMP * reading.weight()
                    || !Token.key(variant.tokens()).startsWith(main))
        .limit(Choice.MOST_ALTERNATIVES)
        .sorted(Comparator.comparingInt(variant -> -variant.tokens().size()))
        .toList();
  }

  /** Adds the plainest alternatives that hit the chosen timestamps, or returns null if none do. */
  private @Nullable List<String> aim(
      List<String> earlier, List<Variant> variants, List<Sighting> chosen) {
    List<String> best = null;
    double fewest = Double.MAX_VALUE;
    for (Anchors anchors : Anchors.around(variants)) {
      List<String> alternatives = new ArrayList<>(earlier);
      alternatives.addAll(anchors.patterns(variants));
      Trial trial = new Trial(alternatives, options);
      List<Sighting> missed = chosen.stream().filter(each -> !trial.hits(each)).toList();
      double wrong =
          Sighting.weight(missed.stream().filter(each -> trial.reads(each.row())).toList());
      double misses = Sighting.weight(missed);
      if (misses < fewest && wrong <= TOLERATED * Sighting.weight(chosen)) {
        best = alternatives;
        fewest = misses;
      }
      if (missed.isEmpty()) {
        break;
      }
    }
    return fewest < Sighting.weight(chosen) ? best : null;
  }
}
