package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.scan.CountScanner;
import dev.stampmill.internal.scan.Fields;

/** Reads as {@code {tai64n}} does a label that stands alone and starts as those of our era do. */
public record Tai64Link() implements Link {
  private static final int LENGTH = 24;
  private static final byte[] START = Utf8.bytes("40000000");
  private static final CountScanner LABEL =
      new CountScanner(new Step.Count("", EpochCount.TAI64N), false);

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return end - at >= LENGTH && Utf8.startsWith(data, data[at] == '@' ? at + 1 : at, end, START);
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = LABEL.scan(data, at, end, fields);
    return after == FAILED || Character.isLetterOrDigit(Utf8.characterAt(data, after, end))
        ? fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a date")
        : after;
  }
}
