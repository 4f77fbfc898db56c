package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.OffsetScanner;
import java.util.List;

/** Reads PDF's {@code D:20220423074109+05'30'}, which may stop after any field. */
final class PdfDateLink implements Link {
  private static final List<Field> AFTER_YEAR =
      List.of(Field.MONTH, Field.DAY, Field.HOUR, Field.MINUTE, Field.SECOND);
  private static final byte[] NO_OFFSET = Utf8.bytes("00'00");
  private static final OffsetScanner USUAL_OFFSET = OffsetScanner.of("");

  private final Cursor in;

  PdfDateLink(boolean whole) {
    in = new Cursor(whole);
  }

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    return data[at] == 'D' && Utf8.byteAt(data, at + 1, end) == ':';
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    in.start(data, at + 2, end, fields);
    int digits = in.digits();
    // In a line, fewer digits are more often an id.
    boolean fits = in.whole ? digits >= 4 : digits >= "yyyyMMddHHmm".length() && in.isModernYear(0);
    if (!fits || digits % 2 != 0 || digits > "yyyyMMddHHmmss".length()) {
      in.expected(ErrorCode.EXPECTED_NUMBER, "a date such as 20220423074109");
      return FAILED;
    }
    in.number(Field.YEAR, 4);
    for (int i = 0; i < (digits - 4) / 2; i++) {
      in.number(AFTER_YEAR.get(i), 2);
    }
    int start = in.at;
    if (in.take('Z')) {
      fields.set(Field.OFFSET, 0, start, in.at);
      if (in.take(NO_OFFSET)) {
        in.take('\'');
      }
    } else if (Utf8.isSign(in.peek()) && in.isShortNumber(1) && in.peek(1 + in.digits(1)) != ':') {
      offset();
    } else if (OffsetScanner.startsWithSign(data, start, end)) {
      return USUAL_OFFSET.scan(data, start, end, fields);
    }
    return in.at;
  }

  private void offset() {
    int sign = in.at++;
    long hours = number();
    long minutes = in.take('\'') && in.digits() == 2 ? number() : 0;
    in.take('\'');
    long size = minutes > 59 ? Integer.MAX_VALUE : hours * 3600 + minutes * 60;
    in.fields.set(Field.OFFSET, in.data[sign] == '+' ? size : -size, sign, in.at);
  }

  private long number() {
    int start = in.at;
    in.at += in.digits();
    return Utf8.number(in.data, start, in.at);
  }
}
