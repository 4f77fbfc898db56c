package dev.stampmill.internal.infer;

import dev.stampmill.InferredPattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.syntax.Syntaxes;
import dev.stampmill.support.BoundedCache;
import dev.stampmill.support.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Selects the pattern for a sample, and counts the rows that it reads. It belongs to one thread.
 *
 * <p>A streaming aggregate asks after every row. So a column's pattern is selected from a few rows
 * of each kind, with rounded weights: those seldom change, and the selection for them is kept.
 */
final class PatternSelector {
  private static final int MOST_MISFITS = 5;
  private static final int KEPT_ROWS = 4096;
  private static final int KEPT_SELECTIONS = 256;

  /** Clears all but the first six bits of a double's fraction. */
  private static final long ROUNDING = -1L << 46;

  private record Evidence(String text, double weight) {}

  private record Selected(Selection selection, CandidatePattern pattern) {}

  private final Options options;
  private final boolean lines;
  private final StampFinder finder;
  private final BoundedCache<String, Row> knownRows = new BoundedCache<>(KEPT_ROWS);
  private final BoundedCache<List<Evidence>, Selected> knownSelections =
      new BoundedCache<>(KEPT_SELECTIONS);

  PatternSelector(Options given, boolean lines) {
    this.options = given.withDefault("match", lines ? "anywhere" : "whole");
    this.lines = lines;
    finder = new StampFinder(Settings.of(options), lines);
  }

  /** Finds the timestamps of a row that may never come again. */
  Row examine(String text) {
    return new Row(text, finder);
  }

  /** Returns a row that the sample has kept. */
  Row kept(String text, double weight) {
    return new Row(knownRows.get(text, this::examine), weight);
  }

  InferredPattern result(List<Row> rows, long total) {
    Selected selected =
        lines ? select(rows) : knownSelections.get(evidence(rows, total), this::selectFrom);
    Selection selection = selected.selection();
    boolean open = selection.ambiguity() != null;
    double matched = 0;
    List<String> misfits = new ArrayList<>();
    for (Row row : rows) {
      if (selected.pattern().reads(row) || (open && isValid(row))) {
        matched += row.weight;
      } else if (misfits.size() < MOST_MISFITS) {
        misfits.add(row.text);
      }
    }
    return new InferredPattern(
        open || matched == 0 ? null : Syntaxes.join(selection.alternatives()),
        Math.round(matched),
        total,
        selection.ambiguity(),
        List.copyOf(misfits));
  }

  private static boolean isValid(Row row) {
    return row.stamps.stream().anyMatch(stamp -> stamp.is(Stamp.Trait.VALID));
  }

  /** Returns the first rows of each kind, and one for each further way to pad or spell it. */
  private static List<Evidence> evidence(List<Row> rows, long total) {
    Map<String, List<Row>> kinds = new LinkedHashMap<>();
    for (Row row : rows) {
      kinds
          .computeIfAbsent(row.hasDigit() ? row.signature : "words", key -> new ArrayList<>())
          .add(row);
    }
    List<Evidence> evidence = new ArrayList<>();
    for (List<Row> kind : kinds.values()) {
      Set<Map<Integer, String>> styles = new HashSet<>();
      List<Row> chosen = new ArrayList<>();
      for (Row row : kind) {
        boolean newStyle = !row.stamps.isEmpty() && styles.add(row.stamps.get(0).styles());
        if (newStyle || chosen.size() < Fractions.ROWS_TO_BE_SURE) {
          chosen.add(row);
        }
      }
      long share = Double.doubleToLongBits(Row.weight(kind) / total);
      double each = Double.longBitsToDouble((share - ROUNDING / 2) & ROUNDING) / chosen.size();
      chosen.forEach(row -> evidence.add(new Evidence(row.text, each)));
    }
    return evidence;
  }

  private Selected selectFrom(List<Evidence> evidence) {
    return select(evidence.stream().map(each -> kept(each.text(), each.weight())).toList());
  }

  private Selected select(List<Row> rows) {
    Selection selection = selectUnder(options, rows);
    if (options.isOn("strict")) {
      selection = explainedUnderStrict(selection, rows);
    }
    return new Selected(selection, new CandidatePattern(selection.alternatives(), options));
  }

  private Selection selectUnder(Options settings, List<Row> rows) {
    return lines
        ? new LinePatterns(rows, settings).choose()
        : new ValuePatterns(rows, settings).choose();
  }

  /** Says so where only {@code strict} stands between the rows and their pattern. */
  private Selection explainedUnderStrict(Selection strict, List<Row> rows) {
    if (!strict.alternatives().isEmpty() && refusal(strict) == null) {
      return strict;
    }
    Selection lenient = selectUnder(options.with("strict", "false"), rows);
    if (lenient.alternatives().isEmpty()) {
      return lenient;
    }
    String refusal = refusal(lenient);
    return new Selection(
        List.of(),
        "the rows fit "
            + Quoting.quote(Syntaxes.join(lenient.alternatives()))
            + (refusal == null ? " only without strict" : ", which is refused: " + refusal));
  }

  private @Nullable String refusal(Selection selection) {
    try {
      CompiledPattern.of(selection.alternatives(), options).checkParses(Target.BEST, true);
      return null;
    } catch (PatternException e) {
      return e.getMessage();
    }
  }
}
