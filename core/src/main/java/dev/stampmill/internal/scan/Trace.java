package dev.stampmill.internal.scan;

import dev.stampmill.internal.program.Field;
import java.util.Arrays;

/**
 * The way that scanning took through one row: where each step stopped or failed, in alternatives
 * and optional parts that lost too, and then where the fields of the first match lie. It holds no
 * values, so two rows with equal traces were split into fields in the same way, for the same
 * reasons.
 */
public final class Trace {
  private long[] entries = new long[64];
  private int size;
  private int matches;
  private boolean allTraceable = true;

  /** Starts another row. */
  public void clear() {
    size = 0;
    matches = 0;
    allTraceable = true;
  }

  void addStep(TextScanner scanner, int after, Failure failure) {
    allTraceable &= scanner.isTraceable();
    add(after == TextScanner.FAILED ? ~failure.position() : after);
  }

  void addMatch(Fields fields) {
    add(fields.present());
    add(fields.conflicts());
    add(fields.isRefused() ? 1 : 0);
    for (long rest = fields.present(); rest != 0; rest &= rest - 1) {
      add(fields.start(Field.first(rest)));
      add(fields.end(Field.first(rest)));
    }
    matches++;
  }

  private void add(long entry) {
    if (matches > 0) {
      return;
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = entry;
  }

  /**
   * Tells whether a layout may be learnt from this row: every step declared that it may be traced,
   * and no earlier match was passed over for its values.
   */
  public boolean allowsLayout() {
    return allTraceable && matches == 1;
  }

  /** Returns what was recorded, for {@link #isSameAs}. */
  public long[] snapshot() {
    return Arrays.copyOf(entries, size);
  }

  public boolean isSameAs(long[] snapshot) {
    return Arrays.equals(entries, 0, size, snapshot, 0, snapshot.length);
  }
}
