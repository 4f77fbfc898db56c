package dev.stampmill.internal.engine;

import dev.stampmill.Match;
import dev.stampmill.Target;
import dev.stampmill.internal.fast.Candidate;
import dev.stampmill.internal.fast.Layout;
import dev.stampmill.internal.fast.LayoutCache;
import dev.stampmill.internal.fast.LayoutReader;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.resolve.Reference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Now and then learns a layout from a row that no layout fitted. It waits for such rows to keep
 * coming, so a pattern that is used a few times never costs a class.
 */
final class LayoutLearner {
  private static final int MISSES_BETWEEN_ATTEMPTS = 128;

  /** After this many layouts, new ones are learnt ever more rarely. */
  private static final int PROMPT_LAYOUTS = 32;

  /** The most bytes on either side of a match in a line that a layout may hold. */
  private static final int WIDEST_MARGIN = 4;

  private final CompiledPattern pattern;
  private final Candidate.Factory candidates;
  private final boolean enabled;
  private final LayoutCache wholeRows;
  private final LineLayouts inLines;
  private @Nullable LayoutVerifier verifier;

  private long interval = MISSES_BETWEEN_ATTEMPTS;
  private long missesToAttempt = MISSES_BETWEEN_ATTEMPTS;
  private int learnt;

  LayoutLearner(
      CompiledPattern pattern,
      Target target,
      Reference reference,
      LayoutCache wholeRows,
      LineLayouts inLines) {
    this.pattern = pattern;
    this.wholeRows = wholeRows;
    this.inLines = inLines;
    candidates = new Candidate.Factory(pattern.settings(), target, reference);
    enabled = candidates.isEnabled();
  }

  /** Counts a valid row that the general parser has just scanned. */
  void countMiss(byte[] data, int from, int to, GeneralParser general) {
    if (enabled && --missesToAttempt <= 0 && candidates.accepts(general.fields())) {
      boolean added = isWhole() ? learnRow(data, from, to) : learnInLine(data, from, general);
      // Learning allocates, so attempts that bring nothing are spaced ever wider.
      interval = added && ++learnt < PROMPT_LAYOUTS ? MISSES_BETWEEN_ATTEMPTS : 2 * interval;
      missesToAttempt = interval;
    }
  }

  private boolean isWhole() {
    return pattern.settings().match() == Match.WHOLE;
  }

  private boolean learnRow(byte[] data, int from, int to) {
    if (!Layout.mayHaveLength(to - from)) {
      return false;
    }
    byte[] row = Arrays.copyOfRange(data, from, to);
    Excerpt excerpt = new Excerpt(0, row.length, true, true);
    return learn(row, excerpt, true) || learn(row, excerpt, false);
  }

  /** Learns from the narrowest excerpt around the match that scanning stays within. */
  private boolean learnInLine(byte[] data, int from, GeneralParser general) {
    for (int after = 1; after <= WIDEST_MARGIN; after++) {
      for (int before = 1; before <= WIDEST_MARGIN; before++) {
        int start = Math.max(from, general.matchStart() - before);
        int end = Math.min(general.textEnd(), general.matchEnd() + after);
        if (!Layout.mayHaveLength(end - start)) {
          return false;
        }
        byte[] bytes = Arrays.copyOfRange(data, start, end);
        Excerpt excerpt =
            new Excerpt(
                general.matchStart() - start, end - start, start == from, end == general.textEnd());
        if (verifier().read(bytes, excerpt)) {
          return learn(bytes, excerpt, true) || learn(bytes, excerpt, false);
        }
      }
    }
    return false;
  }

  /**
   * Adds the layout of an excerpt, if it is new and passes.
   *
   * @param anyCentury false for a second try, since some scanners take only a modern year for one
   */
  private boolean learn(byte[] bytes, Excerpt excerpt, boolean anyCentury) {
    LayoutVerifier checks = verifier();
    GeneralParser general = checks.general();
    if (!checks.read(bytes, excerpt) || !checks.allowsLayout()) {
      return false;
    }
    Candidate candidate = trace(bytes, anyCentury);
    if (candidate == null
        || isKnown(candidate, excerpt)
        || (!anyCentury
            && (!general.fields().has(Field.YEAR) || isKnown(trace(bytes, true), excerpt)))) {
      return false;
    }
    long fields = general.fields().present();
    boolean endsInSeconds = general.endsInSeconds();
    int matchLength = general.matchEnd() - excerpt.lead();
    if (!checks.accepts(candidate, bytes, excerpt)) {
      return false;
    }
    LayoutReader reader = candidate.reader().specialized();
    if (isWhole()) {
      wholeRows.add(reader);
    } else {
      inLines.add(new LineLayouts.Entry(reader, excerpt, matchLength, fields, endsInSeconds));
    }
    return true;
  }

  private @Nullable Candidate trace(byte[] bytes, boolean anyCentury) {
    GeneralParser general = verifier().general();
    return candidates.trace(
        bytes, general.fields(), verifier().outcome(), general.alternative(), anyCentury);
  }

  private boolean isKnown(@Nullable Candidate candidate, Excerpt excerpt) {
    if (candidate == null) {
      return false;
    }
    Layout layout = candidate.reader().layout();
    return isWhole() ? wholeRows.contains(layout) : inLines.contains(layout, excerpt);
  }

  private LayoutVerifier verifier() {
    if (verifier == null) {
      verifier = new LayoutVerifier(pattern, candidates.target(), candidates.reference());
    }
    return verifier;
  }
}
