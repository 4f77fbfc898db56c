package dev.stampmill.internal.print;

import dev.stampmill.internal.Digits;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Step;
import org.jspecify.annotations.Nullable;

/** Prints a count from 1970. */
final class EpochWriter implements Writer {
  /** {@code {epoch}} tells seconds from smaller units by their ten or eleven digits. */
  private static final int SECOND_DIGITS = 10;

  private final Step.Epoch step;
  private final byte[] separator;
  private final @Nullable FractionWriter fraction;

  EpochWriter(Step.Epoch step) {
    this.step = step;
    separator = Utf8.bytes(step.separator());
    fraction = step.fraction() == null ? null : new FractionWriter(step.fraction());
  }

  @Override
  public int write(Value value, byte[] out, int start) {
    long count = value.epochSecond;
    int nano = value.moment.nano();
    boolean negative = count < 0;
    if (step.scale() > 0) {
      count = count * Digits.power(step.scale()) + nano / Digits.power(9 - step.scale());
    } else if (negative && nano > 0 && fraction != null && fraction.step().dotted()) {
      // A decimal number, unlike GNU's %s.%N, whose seconds round down.
      count++;
      nano = 1_000_000_000 - nano;
    }
    int width =
        step.scale() == Step.Epoch.BY_LENGTH ? SECOND_DIGITS + (negative ? 1 : 0) : step.width();
    int at = Numbers.write(out, start, negative ? '-' : 0, Math.abs(count), width, step.pad(), '0');
    return fraction == null ? at : fraction.write(nano, out, Writers.copy(separator, out, at));
  }

  @Override
  public int longest() {
    return step.width() + 20 + (fraction == null ? 0 : fraction.longest());
  }
}
