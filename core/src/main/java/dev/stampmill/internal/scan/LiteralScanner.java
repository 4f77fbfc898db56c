package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Folding;
import dev.stampmill.internal.Utf8;
import dev.stampmill.support.Quoting;

/** Reads exact text. {@code only} is its byte if it has just one, and otherwise no byte's value. */
@SuppressWarnings("ArrayRecordComponent")
record LiteralScanner(int only, byte[] bytes, String expected) implements TextScanner {
  static LiteralScanner of(String text) {
    byte[] bytes = Utf8.bytes(Folding.STANDARD.fold(text));
    return new LiteralScanner(bytes.length == 1 ? bytes[0] : 256, bytes, Quoting.quote(text));
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    return at < end && data[at] == only ? at + 1 : scanAll(data, at, end, fields);
  }

  @Override
  public boolean mayStartWith(byte first) {
    return bytes.length == 0 || bytes[0] == first;
  }

  private int scanAll(byte[] data, int at, int end, Fields fields) {
    int same = 0;
    while (same < bytes.length && at + same < end && data[at + same] == bytes[same]) {
      same++;
    }
    if (same == bytes.length) {
      return at + same;
    }
    while (same > 0 && Utf8.isContinuation(bytes[same])) {
      same--;
    }
    return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at + same, end, null, expected);
  }
}
