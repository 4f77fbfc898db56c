package dev.stampmill.internal.scan;

import dev.stampmill.ErrorCode;
import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.util.List;
import java.util.stream.Stream;

/** Reads a signed count from 1970. A fraction counts away from zero, as in any decimal number. */
final class EpochScanner implements TextScanner {
  private static final int MOST_SECOND_DIGITS = 18;

  private final Step.Epoch step;
  private final boolean anywhere;
  private final TextScanner fraction;

  /** The digits at the end of the run that belong to the steps that follow. */
  private final int reserved;

  /** {@code {epoch}} does. As in C, {@code %s} does not. */
  private final boolean takesExponent;

  /** Whether a count of less than seconds may have a fraction of its own. */
  private final boolean takesFraction;

  /** What reads a number with either: as seconds, milli-, micro- or nanoseconds. */
  private final List<CountScanner> byScale;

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
    takesExponent =
        step.scale() == Step.Epoch.BY_LENGTH && !neighbours.nextLiteral().matches("[eE][-+]?");
    takesFraction =
        step.scale() == Step.Epoch.BY_LENGTH && !neighbours.nextLiteral().startsWith(".");
    byScale =
        Stream.of(EpochCount.SECONDS, EpochCount.MILLIS, EpochCount.MICROS, EpochCount.NANOS)
            .map(count -> new CountScanner(new Step.Count(step.directive(), count), anywhere))
            .toList();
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
    int start = CountScanner.skipSign(data, sign, end, fields, anywhere);
    int dot = Utf8.skipDigits(data, start, end);
    if (takesExponent && dot > start) {
      int stop = Decimals.endOfFraction(data, dot, end);
      int exponentEnd = Decimals.endOfExponent(data, stop, end);
      if (exponentEnd > stop) {
        int digits = dot - start - Decimals.leadingZeros(data, start, stop);
        int scale = scale(digits + Decimals.exponent(data, stop, exponentEnd));
        return scale < 0
            ? fail(start, end, fields)
            : byScale.get(scale / 3).scan(data, sign, end, fields);
      }
    }
    int after = dot - reserved;
    int scale = scale(after - start);
    if (scale < 0) {
      return fail(start, end, fields);
    }
    if (takesFraction && scale > 0 && Decimals.endOfFraction(data, after, end) > after) {
      return byScale.get(scale / 3).scan(data, sign, end, fields);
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
    if (data[sign] == '-') {
      fields.set(Field.EPOCH_NEGATIVE, 1, sign, start);
    }
    if (scale == 0) {
      return fraction.scan(data, after, end, fields);
    }
    fields.set(
        Field.EPOCH_NANO, Utf8.number(data, point, after) * Digits.power(9 - scale), point, after);
    return after;
  }

  private int fail(int at, int end, Fields fields) {
    return fields
        .failure()
        .expected(ErrorCode.EXPECTED_NUMBER, at, end, step.directive(), expected);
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
