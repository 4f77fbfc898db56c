package dev.stampmill.internal.print;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Moment;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Step;
import dev.stampmill.support.Words;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prints a run of steps of fixed width: copies its text, then sets its digits and names. It has no
 * loops and few branches: a field that the run lacks is written past its end.
 */
final class TemplateWriter implements Writer {
  private static final int LONGEST = 4 * Long.BYTES;
  private static final int NAME_BYTES = 3;
  private static final List<Field> PAIRS =
      List.of(
          Field.CENTURY,
          Field.YEAR_OF_CENTURY,
          Field.MONTH,
          Field.DAY,
          Field.HOUR,
          Field.MINUTE,
          Field.SECOND);

  private final long firstWord;
  private final long secondWord;
  private final long thirdWord;
  private final long fourthWord;
  private final int length;
  private final int centuryAt;
  private final int yearAt;
  private final int monthAt;
  private final int dayAt;
  private final int hourAt;
  private final int minuteAt;
  private final int secondAt;
  private final @Nullable Name monthName;
  private final @Nullable Name weekdayName;

  /** Names that all have three bytes. */
  private static final class Name {
    private final int position;
    private final int[] words = new int[16];

    Name(int position, List<String> printed) {
      this.position = position;
      for (int i = 0; i < printed.size(); i++) {
        words[i + 1] = Words.getInt(Utf8.bytes(printed.get(i) + ' '), 0);
      }
    }

    void write(int number, byte[] out, int at) {
      int word = words[number & 15];
      Words.putShort(out, at + position, (short) word);
      out[at + position + 2] = (byte) (word >>> 16);
    }
  }

  private static final class Text implements Writer {
    private final byte[] bytes;

    Text(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int write(Value value, byte[] out, int at) {
      if (bytes.length > 1) {
        return Writers.copy(bytes, out, at);
      }
      out[at] = bytes[0];
      return at + 1;
    }

    @Override
    public int longest() {
      return bytes.length;
    }
  }

  /** Turns steps into as few writers as it can, and adds them to a list. */
  static final class Builder {
    private final boolean isoCalendar;
    private final List<Writer> writers;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final Map<Field, Integer> pairs = new EnumMap<>(Field.class);
    private final Map<Field, Name> names = new EnumMap<>(Field.class);

    Builder(boolean isoCalendar, List<Writer> writers) {
      this.isoCalendar = isoCalendar;
      this.writers = writers;
    }

    /** Takes a step, or returns false if its width is not fixed. */
    boolean add(Step step) {
      if (step instanceof Step.Numeric number) {
        return add(number);
      } else if (step instanceof Step.Name name) {
        return add(name);
      }
      String literal =
          step instanceof Step.Literal each
              ? each.text()
              : step instanceof Step.Blank each
                  ? each.text()
                  : step instanceof Step.Utc ? "Z" : null;
      if (literal != null) {
        append(Utf8.bytes(literal), false);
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
      List<Field> parts =
          field == Field.YEAR ? List.of(Field.CENTURY, Field.YEAR_OF_CENTURY) : List.of(field);
      if (!plain || !PAIRS.containsAll(parts)) {
        return false;
      }
      for (Field part : parts) {
        int position = append(new byte[2], pairs.containsKey(part));
        pairs.put(part, position);
      }
      return true;
    }

    private boolean add(Step.Name name) {
      Field field = name.field();
      List<String> printed = name.names().printed();
      if ((field != Field.MONTH && field != Field.WEEKDAY)
          || printed.stream().anyMatch(each -> Utf8.bytes(each).length != NAME_BYTES)) {
        return false;
      }
      int position = append(new byte[NAME_BYTES], names.containsKey(field));
      names.put(field, new Name(position, printed));
      return true;
    }

    /** Returns where the bytes lie in the run, which is a new one if the last cannot take them. */
    private int append(byte[] bytes, boolean repeated) {
      if (repeated || text.size() + bytes.length > LONGEST) {
        endRun();
      }
      text.writeBytes(bytes);
      return text.size() - bytes.length;
    }

    void endRun() {
      if (text.size() > 0) {
        writers.add(
            pairs.isEmpty() && names.isEmpty()
                ? new Text(text.toByteArray())
                : new TemplateWriter(this));
      }
      text.reset();
      pairs.clear();
      names.clear();
    }
  }

  private TemplateWriter(Builder run) {
    length = run.text.size();
    byte[] text = Arrays.copyOf(run.text.toByteArray(), LONGEST);
    firstWord = Words.getLong(text, 0);
    secondWord = Words.getLong(text, Long.BYTES);
    thirdWord = Words.getLong(text, 2 * Long.BYTES);
    fourthWord = Words.getLong(text, 3 * Long.BYTES);
    centuryAt = run.pairs.getOrDefault(Field.CENTURY, length);
    yearAt = run.pairs.getOrDefault(Field.YEAR_OF_CENTURY, length);
    monthAt = run.pairs.getOrDefault(Field.MONTH, length);
    dayAt = run.pairs.getOrDefault(Field.DAY, length);
    hourAt = run.pairs.getOrDefault(Field.HOUR, length);
    minuteAt = run.pairs.getOrDefault(Field.MINUTE, length);
    secondAt = run.pairs.getOrDefault(Field.SECOND, length);
    monthName = run.names.get(Field.MONTH);
    weekdayName = run.names.get(Field.WEEKDAY);
  }

  @Override
  public int write(Value value, byte[] out, int at) {
    Words.putLong(out, at, firstWord);
    Words.putLong(out, at + Long.BYTES, secondWord);
    Words.putLong(out, at + 2 * Long.BYTES, thirdWord);
    Words.putLong(out, at + 3 * Long.BYTES, fourthWord);
    Moment moment = value.moment;
    int year = Math.max(moment.year(), 0);
    int century = year / 100;
    int minutes = moment.secondOfDay() / 60;
    int hour = minutes / 60;
    Numbers.writePair(out, at + centuryAt, century);
    Numbers.writePair(out, at + yearAt, year - century * 100);
    Numbers.writePair(out, at + monthAt, moment.month());
    Numbers.writePair(out, at + dayAt, moment.day());
    Numbers.writePair(out, at + hourAt, hour);
    Numbers.writePair(out, at + minuteAt, minutes - hour * 60);
    Numbers.writePair(out, at + secondAt, moment.secondOfDay() - minutes * 60);
    if (monthName != null) {
      monthName.write(moment.month(), out, at);
    }
    if (weekdayName != null) {
      weekdayName.write((int) moment.get(Field.WEEKDAY), out, at);
    }
    return at + length;
  }

  @Override
  public int longest() {
    return LONGEST;
  }
}
