package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Step;

/** Passes over a run of one kind of character, which may be empty except between two digits. */
record SkipScanner(Step.Skip step) implements TextScanner {
  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    boolean separator = step.kind() == Step.Skip.Kind.SEPARATORS;
    // In 17:06-05 the sign starts an offset, and stands for no colon.
    boolean inClock = separator && at - 3 >= fields.textStart() && data[at - 3] == ':';
    int after = separator ? Utf8.skipBlanks(data, at, end) : at;
    for (int left = step.most(); left > 0 && after < end && fits(data[after], inClock); left--) {
      after = separator ? Utf8.skipBlanks(data, after + 1, end) : after + 1;
    }
    if (after == at
        && at > fields.textStart()
        && Utf8.isDigit(data[at - 1])
        && Utf8.isDigit(Utf8.byteAt(data, at, end))) {
      return fields.failure().expected(ErrorCode.UNEXPECTED_TEXT, at, end, null, "a separator");
    }
    return after;
  }

  private boolean fits(int unit, boolean inClock) {
    return switch (step.kind()) {
      case DIGITS -> Utf8.isDigit(unit);
      case LETTERS -> Utf8.isAsciiLetter(unit);
      case PUNCTUATION, SEPARATORS ->
          unit > ' '
              && unit <= '~'
              && !Character.isLetterOrDigit(unit)
              && !(inClock && Utf8.isSign(unit));
    };
  }
}
