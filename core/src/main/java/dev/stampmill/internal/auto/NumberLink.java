package dev.stampmill.internal.auto;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.scan.Decimals;
import dev.stampmill.internal.scan.Fields;
import dev.stampmill.internal.scan.Scanners;
import dev.stampmill.internal.scan.TextScanner;
import dev.stampmill.internal.syntax.Syntaxes;

/** Reads a bare number as {@code {epoch}} or {@code {serial}} does. In a line it must be first. */
record NumberLink(TextScanner scanner, int fewestDigits, boolean whole) implements Link {
  private static final TextScanner EPOCH = compile("{epoch}", Options.NONE);

  static Link epoch(boolean whole) {
    return new NumberLink(EPOCH, 10, whole);
  }

  static Link serial(String system, boolean whole) {
    return new NumberLink(compile("{serial}", Options.NONE.with("serial", system)), 1, whole);
  }

  private static TextScanner compile(String pattern, Options options) {
    Settings settings = Settings.of(options);
    return Scanners.of(Syntaxes.compile(pattern, settings), settings);
  }

  @Override
  public boolean preflight(byte[] data, int at, int end, Fields fields) {
    int first = Utf8.isSign(data[at]) ? at + 1 : at;
    boolean longEnough =
        end - first >= fewestDigits
            && Utf8.isDigit(data[first + (fewestDigits - 1) / 2])
            && Utf8.isDigit(data[first + fewestDigits - 1]);
    return (longEnough || hasExponent(data, first, end))
        && (whole || Link.opensRow(data, at, fields));
  }

  private static boolean hasExponent(byte[] data, int first, int end) {
    int point = Utf8.skipDigits(data, first, end);
    int stop = Decimals.endOfFraction(data, point, end);
    return point > first && Decimals.endOfExponent(data, stop, end) > stop;
  }

  @Override
  public boolean isTraceable() {
    return scanner.isTraceable();
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    if (whole) {
      return scanner.scan(data, at, end, fields);
    }
    // In a line a comma starts the next column, and other punctuation makes the number a date's.
    int point = Utf8.skipDigits(data, at + 1, end);
    int stop = Decimals.endOfExponent(data, Decimals.endOfFraction(data, point, end), end);
    int next = Utf8.characterAt(data, stop, end);
    boolean alone = stop == end || Utf8.isBlank(next) || "])>\"',;|".indexOf(next) >= 0;
    return alone && scanner.scan(data, at, stop, fields) == stop
        ? stop
        : fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a date");
  }
}
