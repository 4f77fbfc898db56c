package dev.stampmill.internal.scan;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;

/** Reads steps after the blanks or zeros that fill their text up to a width. */
record PaddedScanner(Step.Padded step, TextScanner inner) implements TextScanner {
  @Override
  public boolean isTraceable() {
    return step.pad() == Pad.SPACE;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    if (step.pad() == Pad.SPACE) {
      return inner.scan(data, Utf8.skipBlanks(data, at, end), end, fields);
    }
    int start = at;
    while (start < end && start - at < step.width() && data[start] == '0') {
      start++;
    }
    // The last zeros may be the value's own.
    long present = fields.present();
    long conflicts = fields.conflicts();
    for (int fewest = Math.max(at, start - Field.YEAR.digits()); start > fewest; start--) {
      int after = inner.scan(data, start, end, fields);
      if (after != FAILED && Utf8.count(data, at, after) >= step.width()) {
        return after;
      }
      fields.restore(present, conflicts);
    }
    return inner.scan(data, start, end, fields);
  }
}
