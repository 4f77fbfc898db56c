package dev.stampmill.internal.print;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import org.jspecify.annotations.Nullable;

/** Prints an offset from UTC. Parts that the step has no room for are cut. */
final class OffsetWriter implements Writer {
  private final Step.Offset step;
  private final byte[] prefix;
  private final byte @Nullable [] zero;
  private final boolean plain;

  OffsetWriter(Step.Offset step) {
    this.step = step;
    prefix = Utf8.bytes(step.prefix());
    zero = step.zero() == null ? null : Utf8.bytes(step.zero());
    plain = step.width() == 0 && step.pad() == Pad.ZERO;
  }

  @Override
  public int write(Value value, byte[] out, int start) {
    int size = Math.abs(value.offset);
    int hours = size / 3600;
    int minutes = size / 60 - hours * 60;
    int seconds = step.mostParts() == 3 ? size % 60 : 0;
    boolean none = (hours | minutes | seconds) == 0;
    if (zero != null && none) {
      return Writers.copy(zero, out, start);
    }
    int parts =
        Math.max(
            step.fewestParts(),
            Math.min(step.mostParts(), seconds != 0 ? 3 : minutes != 0 ? 2 : 1));
    int at = prefix.length == 0 ? start : Writers.copy(prefix, out, start);
    int sign = value.offset < 0 ? '-' : '+';
    if (plain) {
      out[at] = (byte) sign;
      at = Numbers.writePair(out, at + 1, hours);
    } else if (none && !step.colons()) {
      // GNU date pads hours and minutes as one number.
      return Numbers.write(out, at, sign, 0, step.width() == 0 ? 5 : step.width(), step.pad(), '0');
    } else {
      int rest = (parts - 1) * (step.colons() ? 3 : 2);
      at =
          Numbers.write(
              out, at, sign, hours, step.width() == 0 ? 3 : step.width() - rest, step.pad(), '0');
    }
    at = parts > 1 ? writePart(out, at, minutes) : at;
    return parts > 2 ? writePart(out, at, seconds) : at;
  }

  private int writePart(byte[] out, int at, int part) {
    out[at] = ':';
    return Numbers.writePair(out, step.colons() ? at + 1 : at, part);
  }

  @Override
  public int longest() {
    return prefix.length + step.width() + 9;
  }
}
