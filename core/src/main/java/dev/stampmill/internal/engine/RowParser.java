package dev.stampmill.internal.engine;

import dev.stampmill.Match;
import dev.stampmill.Target;
import dev.stampmill.internal.fast.LayoutCache;
import dev.stampmill.internal.fast.LayoutReader;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;

/** Reads one row: by a learnt layout if one fits, else by the general parser. */
public final class RowParser {
  private final GeneralParser general;
  private final Outcome outcome;
  private final LayoutCache layouts = new LayoutCache();
  private final LineLayouts inLines;
  private final LayoutLearner learner;
  private final boolean whole;

  /** Whether a layout read all of the last row, so that the general parser has not seen it. */
  private boolean skippedGeneral;

  public RowParser(CompiledPattern pattern, Target target, Reference reference, Outcome outcome) {
    this.outcome = outcome;
    whole = pattern.settings().match() == Match.WHOLE;
    general = new GeneralParser(pattern, target, reference, outcome);
    inLines = new LineLayouts(outcome);
    if (!whole) {
      general.useLayouts(inLines);
    }
    learner = new LayoutLearner(pattern, target, reference, layouts, inLines);
  }

  /** Reads a row into the outcome, and tells whether it has a value. */
  public boolean parse(byte[] data, int from, int to) {
    skippedGeneral = layouts.parse(data, from, to - from, outcome);
    return skippedGeneral || parseMiss(data, from, to);
  }

  /** Reads a row that no layout of a whole row fits. */
  boolean parseMiss(byte[] data, int from, int to) {
    skippedGeneral = false;
    boolean valid = general.parse(data, from, to);
    if (valid && !general.matchedByLayout() && !general.wasFolded()) {
      learner.countMiss(data, from, to, general);
    }
    return valid;
  }

  /** Tells whether a timestamp is all of its row, and not a part of a line. */
  public boolean matchesWholeRows() {
    return whole;
  }

  LayoutCache layouts() {
    return layouts;
  }

  LineLayouts lineLayouts() {
    return inLines;
  }

  /** Tells whether a layout read the last row. */
  boolean readByLayout() {
    return skippedGeneral || general.matchedByLayout();
  }

  /** Returns the index of the alternative that read the last row. */
  public int alternative() {
    LayoutReader latest = layouts.latest();
    return skippedGeneral && latest != null ? latest.alternative() : general.alternative();
  }

  /** Returns the general parser, which knows a bad row's failure and what lies beside a match. */
  public GeneralParser general() {
    return general;
  }

  /** Returns the general parser after it has scanned the last row, which was valid. */
  public GeneralParser inFull(byte[] data, int from, int to) {
    if (skippedGeneral) {
      general.parse(data, from, to);
      skippedGeneral = false;
    } else if (general.matchedByLayout()) {
      general.parseAt(data, from, general.matchStart(), general.textEnd());
    }
    return general;
  }
}
