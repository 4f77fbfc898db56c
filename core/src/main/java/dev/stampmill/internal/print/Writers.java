package dev.stampmill.internal.print;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Turns steps into their writers. */
record Writers(Locale locale, boolean isoCalendar) {
  private static final class Sequence implements Writer {
    private final Writer[] parts;

    Sequence(List<Writer> parts) {
      this.parts = parts.toArray(Writer[]::new);
    }

    @Override
    public int write(Value value, byte[] out, int start) {
      int at = start;
      for (Writer part : parts) {
        at = part.write(value, out, at);
      }
      return at;
    }

    @Override
    public int longest() {
      return Stream.of(parts).mapToInt(Writer::longest).sum();
    }
  }

  private record Padded(Step.Padded step, Writer inner) implements Writer {
    @Override
    public int write(Value value, byte[] out, int at) {
      int end = inner.write(value, out, at);
      int missing = step.width() - Utf8.count(out, at, end);
      if (missing <= 0) {
        return end;
      }
      System.arraycopy(out, at, out, at + missing, end - at);
      return Numbers.fill(out, at, missing, step.pad()) + end - at;
    }

    @Override
    public int longest() {
      return step.width() + inner.longest();
    }
  }

  private record Numeric(Step.Numeric step) implements Writer {
    @Override
    public int write(Value value, byte[] out, int at) {
      long number = value.moment.get(step.field());
      return Numbers.write(
          out, at, number < 0 ? '-' : 0, Math.abs(number), step.width(), step.pad(), step.zero());
    }

    @Override
    public int longest() {
      return 3 * (step.mostDigits() + 2);
    }
  }

  private static final class Name implements Writer {
    private final Step.Name step;
    private final byte[][] names;

    Name(Step.Name step) {
      this.step = step;
      names = step.names().printed().stream().map(Utf8::bytes).toArray(byte[][]::new);
    }

    @Override
    public int write(Value value, byte[] out, int at) {
      return copy(names[(int) value.moment.get(step.field()) - step.names().first()], out, at);
    }

    @Override
    public int longest() {
      return Stream.of(names).mapToInt(name -> name.length).max().orElseThrow();
    }
  }

  static int copy(byte[] text, byte[] out, int at) {
    System.arraycopy(text, 0, out, at, text.length);
    return at + text.length;
  }

  Writer sequence(List<Step> steps) {
    List<Writer> parts = new ArrayList<>();
    TemplateWriter.Builder template = new TemplateWriter.Builder(isoCalendar, parts);
    for (Step step : flatten(steps)) {
      if (!template.add(step)) {
        template.endRun();
        parts.add(writer(step));
      }
    }
    template.endRun();
    return parts.size() == 1 ? parts.get(0) : new Sequence(parts);
  }

  private static List<Step> flatten(List<Step> steps) {
    return steps.stream()
        .flatMap(
            step ->
                step instanceof Step.Choice choice
                    ? flatten(choice.printed()).stream()
                    : Stream.of(step))
        .toList();
  }

  private Writer writer(Step step) {
    if (step instanceof Step.Numeric number) {
      return new Numeric(number);
    } else if (step instanceof Step.Name name) {
      return new Name(name);
    } else if (step instanceof Step.Fraction fraction) {
      return new FractionWriter(fraction);
    } else if (step instanceof Step.Epoch epoch) {
      return new EpochWriter(epoch);
    } else if (step instanceof Step.Count counted) {
      return new CountWriter(counted.count());
    } else if (step instanceof Step.Serial serial) {
      return new SerialWriter(serial);
    } else if (step instanceof Step.Offset offset) {
      return new OffsetWriter(offset);
    } else if (step instanceof Step.Zone zone) {
      return new ZoneWriter(zone, locale);
    }
    Step.Padded padded = (Step.Padded) step;
    return new Padded(padded, sequence(padded.steps()));
  }
}
