package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;

/** Holds a step that ends a match in a line to {@link WholeWords}, where a blank comes before. */
record WholeWordScanner(TextScanner inner, Kind kind) implements TextScanner {
  /** What the step reads. */
  enum Kind {
    HALF,
    ZONE,
    YEAR
  }

  @Override
  public boolean isTraceable() {
    return inner.isTraceable();
  }

  @Override
  public boolean mayStartWith(byte first) {
    return inner.mayStartWith(first);
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int after = inner.scan(data, at, end, fields);
    return after == FAILED
            || after == end
            || !Utf8.isBlank(Utf8.characterBefore(data, fields.textStart(), at))
            || isWhole(data, at, after, end)
        ? after
        : fields
            .failure()
            .expected(ErrorCode.TRAILING_TEXT, after, end, null, "the end of the timestamp");
  }

  private boolean isWhole(byte[] data, int start, int after, int end) {
    return switch (kind) {
      case HALF ->
          WholeWords.isHalf(data, start, data[after - 1] == '.' ? after - 1 : after, end, false);
      case ZONE ->
          OffsetScanner.startsWithSign(data, start, end)
              ? WholeWords.isOffset(data, start + Utf8.width(data, start, end), after, end, false)
              : !(after == start + 1 && data[start] == 'z')
                  && WholeWords.isZoneName(data, after, end, Utf8.isDigit(data[after - 1]));
      case YEAR -> WholeWords.endsAt(data, after, end);
    };
  }
}
