package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;

/** Reads a run of blanks, which may be empty except between two digits. */
record BlankScanner() implements TextScanner {
  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    return at + 1 < end && data[at] == ' ' && data[at + 1] > ' '
        ? at + 1
        : scanRun(data, at, end, fields);
  }

  private static int scanRun(byte[] data, int at, int end, Fields fields) {
    int after = Utf8.skipBlanks(data, at, end);
    if (after == at
        && at > fields.textStart()
        && Utf8.isDigit(data[at - 1])
        && Utf8.isDigit(Utf8.byteAt(data, at, end))) {
      return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a blank");
    }
    return after;
  }
}
