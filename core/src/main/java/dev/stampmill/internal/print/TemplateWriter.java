package dev.stampmill.internal.print;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.Words;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints a run of steps of fixed width: copies its text, then sets the digits two at a time. */
final class TemplateWriter implements Writer {
  /** The fields whose two digits {@link #write} packs into one long, a byte each. */
  private static final List<Field> PACKED =
      List.of(
          Field.CENTURY,
          Field.YEAR_OF_CENTURY,
          Field.MONTH,
          Field.DAY,
          Field.HOUR,
          Field.MINUTE,
          Field.SECOND);

  private final long[] words;
  private final int length;

  /** For each pair of digits, its position times 64 plus its shift in the packed fields. */
  private final int[] pairs;

  static final class Builder {
    private final boolean isoCalendar;
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> pairs = new ArrayList<>();
    private int length;

    Builder(boolean isoCalendar) {
      this.isoCalendar = isoCalendar;
    }

    /** Takes a step, or returns false if its width is not fixed. */
    boolean add(Step step) {
      if (step instanceof Step.Numeric number) {
        return add(number);
      }
      String literal =
          step instanceof Step.Literal each
              ? each.text()
              : step instanceof Step.Blank each
                  ? each.text()
                  : step instanceof Step.Utc ? "Z" : null;
      if (literal != null) {
        text.append(literal);
        length += Utf8.bytes(literal).length;
      }
      return literal != null;
    }

    private boolean add(Step.Numeric number) {
      Field field = number.field();
      boolean plain =
          isoCalendar
              && number.pad() == Pad.ZERO
              && number.zero() == '0'
              && number.width() == field.digits();
      if (plain && field == Field.YEAR) {
        addPair(Field.CENTURY);
        addPair(Field.YEAR_OF_CENTURY);
      } else if (plain && PACKED.contains(field)) {
        addPair(field);
      } else {
        return false;
      }
      return true;
    }

    private void addPair(Field field) {
      pairs.add(length * Long.SIZE + PACKED.indexOf(field) * Byte.SIZE);
      text.append("00");
      length += 2;
    }

    void moveTo(List<Writer> writers) {
      if (length > 0) {
        writers.add(new TemplateWriter(Utf8.bytes(text.toString()), pairs));
      }
      text.setLength(0);
      pairs.clear();
      length = 0;
    }
  }

  private TemplateWriter(byte[] text, List<Integer> pairs) {
    length = text.length;
    byte[] padded = Arrays.copyOf(text, length + Long.BYTES);
    words =
        IntStream.range(0, (length + 7) / Long.BYTES)
            .mapToLong(i -> Words.getLong(padded, i * Long.BYTES))
            .toArray();
    this.pairs = pairs.stream().mapToInt(pair -> pair).toArray();
  }

  @Override
  public int write(Value value, byte[] out, int at) {
    for (int i = 0; i < words.length; i++) {
      Words.putLong(out, at + i * Long.BYTES, words[i]);
    }
    if (pairs.length > 0) {
      long packed = pack(value.moment);
      for (int pair : pairs) {
        Numbers.writePair(out, at + (pair >>> 6), (int) (packed >>> pair));
      }
    }
    return at + length;
  }

  private static long pack(Moment moment) {
    int year = Math.max(moment.year(), 0);
    int century = year / 100;
    int minutes = moment.secondOfDay() / 60;
    int hour = minutes / 60;
    return century
        | (year - century * 100) << 8
        | moment.month() << 16
        | moment.day() << 24
        | (long) (hour | (minutes - hour * 60) << 8 | (moment.secondOfDay() - minutes * 60) << 16)
            << 32;
  }

  @Override
  public int longest() {
    return length;
  }
}
