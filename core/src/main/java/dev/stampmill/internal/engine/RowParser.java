package dev.stampmill.internal.engine;

import dev.stampmill.Target;
import dev.stampmill.internal.fast.FastPath;
import dev.stampmill.internal.fast.Shortcut;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import org.jspecify.annotations.Nullable;

/** Reads one row: by a learnt layout if one fits, else by the general parser. */
public final class RowParser {
  private final GeneralParser general;
  private final FastPath fast;

  private boolean readByLayout;

  public RowParser(CompiledPattern pattern, Target target, Reference reference, Outcome outcome) {
    general = new GeneralParser(pattern, target, reference, outcome);
    fast = new FastPath(pattern.settings(), target, reference, outcome);
  }

  public boolean parse(byte[] data, int from, int to) {
    return parse(data, from, to, null);
  }

  /** Takes a layout that is known not to fit the row. */
  boolean parse(byte[] data, int from, int to, @Nullable Shortcut tried) {
    readByLayout = fast.parse(data, from, to - from, tried);
    return readByLayout || parseGenerally(data, from, to);
  }

  private boolean parseGenerally(byte[] data, int from, int to) {
    boolean valid = general.parse(data, from, to);
    if (valid) {
      fast.notice(data, from, to, general.fields(), general.alternative());
    }
    return valid;
  }

  /** Returns the layout that read a row last, if any has. */
  @Nullable Shortcut latest() {
    return fast.latest();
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
