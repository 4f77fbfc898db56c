package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.FastPath;
import dev.stampmill.internal.fast.Shortcut;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;

/** Reads one row: by a learnt layout if one fits, else by the general parser. */
public final class RowParser {
  private final GeneralParser general;
  private final FastPath fast;

  private boolean readByLayout;

  public RowParser(CompiledPattern pattern, Target target, Reference reference, Outcome outcome) {
    general = new GeneralParser(pattern, target, reference, outcome);
    fast =
        new FastPath(
            pattern.settings(),
            target,
            reference,
            outcome,
            () -> new TracedParser(pattern, target, reference));
  }

  public boolean parse(byte[] data, int from, int to) {
    readByLayout = fast.parse(data, from, to - from);
    return readByLayout || parseGenerally(data, from, to);
  }

  /** Reads a row that no layout fits. */
  boolean parseGenerally(byte[] data, int from, int to) {
    readByLayout = false;
    boolean valid = general.parse(data, from, to);
    if (valid) {
      fast.notice(data, from, to, general.fields(), general.alternative());
    }
    return valid;
  }

  FastPath fast() {
    return fast;
  }

  /** Tells whether a layout read the last row. */
  boolean readByLayout() {
    return readByLayout;
  }

  public int alternative() {
    Shortcut latest = fast.latest();
    return readByLayout && latest != null ? latest.alternative() : general.alternative();
  }

  /** Returns the general parser, which describes the last row unless a layout read that. */
  public GeneralParser general() {
    return general;
  }

  /** Returns the general parser after it has read the last row, which was valid. */
  public GeneralParser inFull(byte[] data, int from, int to) {
    if (readByLayout) {
      general.parse(data, from, to);
      readByLayout = false;
    }
    return general;
  }
}
