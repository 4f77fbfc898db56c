package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.scan.CountScanner;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import dev.stampmill.internal.scan.TextScanner;

/**
 * Reads .NET's {@code /Date(1650699669250+0200)/}, whose slashes JSON may escape. The milliseconds
 * count from 1970 in UTC, and the offset says only what the writer's wall clock showed.
 */
record JsonDateLink() implements Link {
  private static final byte[] OPENING = Utf8.bytes("/Date(");
  private static final TextScanner MILLIS =
      new CountScanner(new Step.Count("", EpochCount.MILLIS), false);
  private static final TextScanner OFFSET = OffsetScanner.of("");

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return Utf8.startsWith(data, skipEscape(data, at, end), end, OPENING);
  }

  @Override
  public int scan(byte[] data, int start, int end, Fields fields) {
    int at = MILLIS.scan(data, skipEscape(data, start, end) + OPENING.length, end, fields);
    if (at != FAILED && OffsetScanner.startsWithSign(data, at, end)) {
      at = OFFSET.scan(data, at, end, fields);
    }
    if (at == FAILED) {
      return FAILED;
    }
    int slash = skipEscape(data, at + 1, end);
    return Utf8.byteAt(data, at, end) == ')' && Utf8.byteAt(data, slash, end) == '/'
        ? slash + 1
        : fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "\")/\"");
  }

  private static int skipEscape(byte[] data, int at, int end) {
    return Utf8.byteAt(data, at, end) == '\\' ? at + 1 : at;
  }
}
