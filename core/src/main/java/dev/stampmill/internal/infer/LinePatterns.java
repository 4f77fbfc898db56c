package dev.stampmill.internal.infer;

import dev.stampmill.Match;
import dev.stampmill.Options;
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

  private static final double TOLERATED_WRONG_SHARE = 0.01;
  private static final int MOST_FORMATS = 4;

  Selection choose() {
    List<String> alternatives = new ArrayList<>();
    List<Occurrence> chosen = new ArrayList<>();
    List<Row> left = rows;
    for (int format = 0; format < MOST_FORMATS; format++) {
      LinePosition position = best(left, format == 0);
      if (position == null) {
        break;
      }
      Interpretation interpretation = Interpretation.of(position.occurrences(), options);
      if (interpretation.ambiguity() != null) {
        return format == 0
            ? new Selection(List.of(), interpretation.ambiguity())
            : new Selection(alternatives, null);
      }
      List<Variant> variants = variants(interpretation);
      variants.forEach(variant -> chosen.addAll(variant.occurrences()));
      List<String> more = anchored(alternatives, variants, chosen);
      if (more == null) {
        return format == 0
            ? new Selection(List.of(), whyNotAnchored(variants))
            : new Selection(alternatives, null);
      }
      alternatives = more;
      CandidatePattern candidate = new CandidatePattern(alternatives, options);
      Set<Row> taken =
          position.occurrences().stream().map(Occurrence::row).collect(Collectors.toSet());
      left = left.stream().filter(row -> !taken.contains(row) && !candidate.reads(row)).toList();
    }
    return new Selection(alternatives, null);
  }

  private String whyNotAnchored(List<Variant> variants) {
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

  private @Nullable LinePosition best(List<Row> lines, boolean first) {
    double all = Row.weight(lines);
    List<LinePosition> positions =
        LinePosition.in(lines).stream()
            .filter(
                position ->
                    first ? mayBeMainTimestamp(position, all) : mayBeFurtherFormat(position, all))
            .toList();
    double most = positions.stream().mapToDouble(LinePosition::weight).max().orElse(0);
    List<LinePosition> common =
        positions.stream().filter(position -> position.weight() >= EVERY_LINE * most).toList();
    boolean anyClear = common.stream().anyMatch(LinePosition::isClearlyATimestamp);
    return common.stream()
        .filter(position -> position.isClearlyATimestamp() || !anyClear)
        .sorted(Comparator.comparingDouble(LinePosition::averageStart))
        .reduce((left, right) -> right.isLikelierThan(left) ? right : left)
        .orElse(null);
  }

  private static boolean mayBeMainTimestamp(LinePosition position, double all) {
    if (!position.isMostly(Stamp.Trait.MAY_BE_NUMBER)) {
      return true;
    }
    boolean everyLine = position.weight() >= EVERY_LINE * all;
    return position.opensLines()
        || (position.weight() >= all / 2 && position.spansOneLog())
        || (everyLine && position.isColumnOfEpochs());
  }

  /** The lines left over may be in another format, or be the rest of a message that has dates. */
  private boolean mayBeFurtherFormat(LinePosition position, double left) {
    boolean common = position.weight() >= PART_OF_STAMP * Row.weight(rows);
    if (position.isMostly(Stamp.Trait.MAY_BE_NUMBER)) {
      return position.isClearlyATimestamp() && position.opensLines() && common;
    }
    return position.isClearlyATimestamp()
        && (position.opensLines() || (common && position.weight() >= EVERY_LINE * left));
  }

  /** Returns the shapes that earn an alternative, the longest first: the first that fits wins. */
  private static List<Variant> variants(Interpretation interpretation) {
    String main = Token.key(interpretation.variants().get(0).tokens()) + " ";
    return interpretation.variants().stream()
        .filter(
            variant ->
                variant.weight() >= PART_OF_STAMP * interpretation.weight()
                    || !Token.key(variant.tokens()).startsWith(main))
        .limit(Selection.MOST_ALTERNATIVES)
        .sorted(Comparator.comparingInt(variant -> -variant.tokens().size()))
        .toList();
  }

  /**
   * Adds the plainest alternatives that find the chosen timestamps and no earlier ones, or returns
   * null if none do.
   */
  private @Nullable List<String> anchored(
      List<String> earlier, List<Variant> variants, List<Occurrence> chosen) {
    List<String> best = null;
    double fewest = Double.MAX_VALUE;
    for (Anchors anchors : Anchors.around(variants)) {
      List<String> alternatives = new ArrayList<>(earlier);
      alternatives.addAll(anchors.patterns(variants));
      CandidatePattern candidate = new CandidatePattern(alternatives, options);
      List<Occurrence> missed =
          chosen.stream().filter(each -> !candidate.takesValueFrom(each)).toList();
      double wrong =
          Occurrence.weight(missed.stream().filter(each -> candidate.reads(each.row())).toList());
      double misses = Occurrence.weight(missed);
      if (misses < fewest && wrong <= TOLERATED_WRONG_SHARE * Occurrence.weight(chosen)) {
        best = alternatives;
        fewest = misses;
      }
      if (missed.isEmpty()) {
        break;
      }
    }
    return fewest < Occurrence.weight(chosen) ? best : null;
  }
}
