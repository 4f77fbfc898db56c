package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;

/** Reads a TAI64N label as daemontools writes it: 2^62 + 10 + the Unix time, then nanoseconds. */
public record Tai64Link() implements Link {
  private static final int LENGTH = 24;
  private static final byte[] START = Utf8.bytes("40000000");
  private static final int AHEAD_OF_UTC = 10;

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return end - at >= LENGTH && Utf8.startsWith(data, data[at] == '@' ? at + 1 : at, end, START);
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int start = data[at] == '@' ? at + 1 : at;
    int after = start + LENGTH;
    long seconds = hexadecimal(data, start + 8, end) - AHEAD_OF_UTC;
    long nanos = hexadecimal(data, start + 16, end);
    if (seconds < 0 || nanos < 0 || Character.isLetterOrDigit(Utf8.characterAt(data, after, end))) {
      return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a date");
    }
    fields.set(Field.EPOCH_SECOND, seconds, start, start + 16);
    fields.set(Field.EPOCH_NANO, nanos, start + 16, after);
    return after;
  }

  /** Returns the value of eight digits, or a negative number. */
  private static long hexadecimal(byte[] data, int start, int end) {
    long value = 0;
    for (int at = start; at < start + 8; at++) {
      value = value << 4 | Character.digit(Utf8.byteAt(data, at, end), 16);
    }
    return value;
  }
}
