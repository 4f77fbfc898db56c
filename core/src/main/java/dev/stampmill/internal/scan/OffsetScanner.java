package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;

/**
 * Reads an offset: {@code Z}, {@code UTC}, {@code GMT+2}, {@code +05}, {@code +0530}, {@code
 * +05:30:15}.
 *
 * @param mostParts how many of hours, minutes and seconds may be read
 * @param asNumber whether it is printed as one unpadded or widened number, as {@code +530}
 * @param signNext whether a sign after a name of UTC belongs to the next step
 */
public record OffsetScanner(
    String directive, int mostParts, boolean asNumber, boolean blankPadded, boolean signNext)
    implements TextScanner {
  private static final int MINUS = 0x2212;

  /** Stands for minutes or seconds past 59, for the resolver to refuse. */
  private static final long IMPOSSIBLE = 1_000_000;

  static OffsetScanner of(Step.Offset step, Neighbours neighbours) {
    String next = neighbours.nextLiteral();
    boolean crowded = neighbours.touchesNext() || next.startsWith(":");
    return new OffsetScanner(
        step.directive(),
        crowded ? step.mostParts() : 3,
        step.pad() != Pad.ZERO || step.width() > 0,
        step.pad() == Pad.SPACE,
        !next.isEmpty() && Utf8.isSign(next.charAt(0)));
  }

  /** Returns a scanner of any usual spelling. */
  public static OffsetScanner of(String directive) {
    return new OffsetScanner(directive, 3, false, false, false);
  }

  /** Tells whether a sign and a digit are at a position. */
  public static boolean startsWithSign(byte[] data, int at, int end) {
    int character = Utf8.characterAt(data, at, end);
    return (Utf8.isSign(character) || character == MINUS)
        && Utf8.isDigit(Utf8.byteAt(data, at + Utf8.width(data, at, end), end));
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int from, int end, Fields fields) {
    int at = blankPadded ? Utf8.skipBlanks(data, from, end) : from;
    if (startsWithSign(data, at, end)) {
      return scanSigned(data, at, end, fields);
    }
    int after = UtcScanner.endOfName(data, at, end);
    if (after == FAILED) {
      return fail(at, end, fields);
    }
    if (after - at > 1 && !signNext && startsWithSign(data, after, end)) {
      return scanSigned(data, after, end, fields);
    }
    fields.set(Field.OFFSET, 0, at, after);
    return after;
  }

  private int scanSigned(byte[] data, int sign, int end, Fields fields) {
    int start = sign + Utf8.width(data, sign, end);
    int after =
        Utf8.skipDigits(data, start, Math.min(end, start + (asNumber ? 1024 : 2 * mostParts)));
    int digits = after - start;
    long hours;
    long minutes = 0;
    long seconds = 0;
    if (mostParts > 1 && (digits <= 2 || asNumber) && startsPart(data, after, end)) {
      hours = number(data, start, after);
      for (int part = 1; part < mostParts && startsPart(data, after, end); part++, after += 3) {
        if (!Utf8.isDigit(Utf8.byteAt(data, after + 2, end))) {
          return fail(sign, end, fields);
        }
        if (part == 1) {
          minutes = Utf8.number(data, after + 1, after + 3);
        } else {
          seconds = Utf8.number(data, after + 1, after + 3);
        }
      }
    } else if (asNumber && digits > 2) {
      hours = number(data, start, after - 2);
      minutes = Utf8.number(data, after - 2, after);
    } else if (digits % 2 == 0
        || (digits == 1
            && (asNumber
                || Utf8.isAsciiLetter(Utf8.characterBefore(data, fields.textStart(), sign))))) {
      hours = Utf8.number(data, start, Math.min(after, start + 2));
      minutes = digits >= 4 ? Utf8.number(data, start + 2, start + 4) : 0;
      seconds = digits >= 6 ? Utf8.number(data, start + 4, start + 6) : 0;
    } else {
      return fail(sign, end, fields);
    }
    long size = minutes > 59 || seconds > 59 ? IMPOSSIBLE : hours * 3600 + minutes * 60 + seconds;
    fields.set(Field.OFFSET, data[sign] == '+' ? size : -size, sign, after);
    return after;
  }

  private static boolean startsPart(byte[] data, int at, int end) {
    return at + 1 < end && data[at] == ':' && Utf8.isDigit(data[at + 1]);
  }

  private static long number(byte[] data, int start, int end) {
    long value = 0;
    for (int at = start; at < end; at++) {
      value = Math.min(value * 10 + (data[at] - '0'), IMPOSSIBLE);
    }
    return value;
  }

  private int fail(int at, int end, Fields fields) {
    return fields
        .failure()
        .expected(
            ErrorCode.UNEXPECTED_TEXT, at, end, directive, "an offset such as +0530, +05:30 or Z");
  }
}
