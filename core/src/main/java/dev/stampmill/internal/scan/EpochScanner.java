package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.util.List;

/** Reads a signed count from 1970. A fraction counts away from zero, as in any decimal number. */
final class EpochScanner implements TextScanner {
  private static final int MOST_SECOND_DIGITS = 18;

  private final Step.Epoch step;
  private final boolean anywhere;
  private final TextScanner fraction;

  /** The digits at the end of the run that belong to the steps that follow. */
  private final int reserved;

  private final String expected;

  EpochScanner(Step.Epoch step, Neighbours neighbours, boolean anywhere) {
    this.step = step;
    this.anywhere = anywhere;
    Step.Fraction joined = step.fraction();
    int following = neighbours.nextWidths().stream().mapToInt(width -> width).sum();
    if (joined == null) {
      fraction = SequenceScanner.of(List.of());
      reserved = following;
    } else {
      fraction =
          SequenceScanner.of(
              List.of(
                  LiteralScanner.of(step.separator()),
                  FractionScanner.of(joined, Field.EPOCH_NANO, neighbours)));
      reserved = step.separator().isEmpty() && !joined.dotted() ? joined.digits() + following : 0;
    }
    if (step.scale() == Step.Epoch.BY_LENGTH) {
      expected = "an epoch time of 10, 11, 13, 16 or 19 digits";
    } else {
      expected = step.scale() == 0 ? "the seconds since 1970" : "the milliseconds since 1970";
    }
  }

  @Override
  public boolean isTraceable() {
    return true;
  }

  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    int sign = step.pad() == Pad.SPACE ? Utf8.skipBlanks(data, at, end) : at;
    boolean signed =
        Utf8.isSign(Utf8.byteAt(data, sign, end)) && !(anywhere && joinsWords(data, sign, fields));
    int start = signed ? sign + 1 : sign;
    int after = Utf8.skipDigits(data, start, end) - reserved;
    int scale = scale(after - start);
    if (scale < 0) {
      return fields
          .failure()
          .expected(ErrorCode.EXPECTED_NUMBER, start, end, step.directive(), expected);
    }
    int point = Math.max(start, after - scale);
    int significant = start;
    while (point - significant > MOST_SECOND_DIGITS && data[significant] == '0') {
      significant++;
    }
    long seconds =
        point - significant > MOST_SECOND_DIGITS
            ? Long.MAX_VALUE
            : Utf8.number(data, significant, point);
    fields.set(Field.EPOCH_SECOND, seconds, sign, after);
    if (signed && data[sign] == '-') {
      fields.set(Field.EPOCH_NEGATIVE, 1, sign, start);
    }
    if (scale == 0) {
      return fraction.scan(data, after, end, fields);
    }
    fields.set(
        Field.EPOCH_NANO, Utf8.number(data, point, after) * Digits.power(9 - scale), point, after);
    return after;
  }

  /** In the middle of a line, a dash after a word is a hyphen. */
  private static boolean joinsWords(byte[] data, int sign, Fields fields) {
    int before = Utf8.characterBefore(data, fields.textStart(), sign);
    return Character.isLetterOrDigit(before) || before == '_' || before == '-';
  }

  /** Returns how many of so many digits are a fraction, or -1 if they are no epoch time. */
  private int scale(int digits) {
    if (step.scale() == Step.Epoch.BY_LENGTH) {
      return switch (digits) {
        case 10, 11 -> 0;
        case 13, 16, 19 -> digits - 10;
        default -> -1;
      };
    }
    int ofSeconds = digits - step.scale();
    boolean fits =
        anywhere ? ofSeconds >= 9 && ofSeconds <= Math.max(11, step.width()) : digits > 0;
    return fits ? step.scale() : -1;
  }
}
