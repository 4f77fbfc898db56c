package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.zone.ZoneMeaning;
import java.util.function.UnaryOperator;

/** Under {@code strict}, holds the letters of a zone or an offset to the case that is printed. */
record ZoneCaseScanner(TextScanner inner, String directive, boolean lower, boolean upper)
    implements TextScanner {
  /** The tz database's one abbreviation that is not all capitals. */
  private static final byte[] CHAMORRO = Utf8.bytes("ChST");

  static TextScanner of(TextScanner inner, String directive, UnaryOperator<String> letterCase) {
    return new ZoneCaseScanner(
        inner, directive, letterCase.apply("A").equals("a"), letterCase.apply("a").equals("A"));
  }

  @Override
  public boolean isTraceable() {
    return inner.isTraceable();
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = inner.scan(data, at, end, fields);
    if (after == FAILED || isAsPrinted(data, at, after, fields)) {
      return after;
    }
    return fields
        .failure()
        .expected(
            ErrorCode.UNEXPECTED_TEXT, at, end, directive, "a zone in the case that is printed");
  }

  private boolean isAsPrinted(byte[] data, int start, int end, Fields fields) {
    boolean isId = fields.has(Field.ZONE_ID) && fields.start(Field.ZONE_ID) == start;
    ZoneMeaning region = isId && !lower && !upper ? fields.zone(Field.ZONE_ID) : null;
    String id = region == null ? null : region.table().zone().getId();
    for (int at = start; at < end; at++) {
      boolean wrong =
          id != null
              ? at - start >= id.length() || data[at] != id.charAt(at - start)
              : Utf8.isAsciiLetter(data[at]) && (data[at] >= 'a') != lower;
      if (wrong) {
        return !lower && !upper && Utf8.startsWith(data, start, end, CHAMORRO);
      }
    }
    return true;
  }
}
