package dev.stampmill.internal.fast;

import dev.stampmill.internal.Words;
import dev.stampmill.internal.chronology.Days;
import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Term;
import dev.stampmill.internal.fast.Layout.Word;
import dev.stampmill.internal.resolve.Outcome;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Checks and converts a row eight bytes at a time.
 *
 * <p>In a copy of this class whose layout is a constant, the JIT compiler folds every test of the
 * layout away and shares what the methods compute twice. For that each method must stay under its
 * inlining limit of 325 bytes, and take the layout from {@link #layout()}. The six words travel as
 * arguments, which keeps them in registers.
 */
final class WordKernel extends Kernel {
  private static final long NOT_MINE = Long.MIN_VALUE;
  private static final @Nullable Layout CONSTANT = classData();

  WordKernel(Layout layout) {
    super(layout);
  }

  private static @Nullable Layout classData() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Layout.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class may always read its own data", e);
    }
  }

  private Layout layout() {
    return CONSTANT != null ? CONSTANT : layout;
  }

  @Override
  boolean parse(byte[] data, int at, Outcome outcome) {
    Layout.Loads words = layout().words();
    long a = load(words.first(), data, at);
    long b = load(words.second(), data, at);
    long c = load(words.third(), data, at);
    long d = load(words.fourth(), data, at);
    long e = load(words.fifth(), data, at);
    long f = load(words.sixth(), data, at);
    long second = second(a, b, c, d, e, f);
    outcome.second = second;
    outcome.nano = nanos(a, b, c, d, e, f);
    return second != NOT_MINE;
  }

  @Override
  long parse(byte[] data, int[] offsets, int first, int count, long[] micros) {
    long misses = 0;
    for (int row = first; row < first + count; row++) {
      int at = offsets[row];
      long value = offsets[row + 1] - at == layout().length() ? micros(data, at) : NOT_MINE;
      micros[row] = value;
      if (value == NOT_MINE) {
        misses |= 1L << (row - first);
      }
    }
    return ~misses & (-1L >>> -count);
  }

  private long micros(byte[] data, int at) {
    Layout.Loads words = layout().words();
    long a = load(words.first(), data, at);
    long b = load(words.second(), data, at);
    long c = load(words.third(), data, at);
    long d = load(words.fourth(), data, at);
    long e = load(words.fifth(), data, at);
    long f = load(words.sixth(), data, at);
    long second = second(a, b, c, d, e, f);
    return second == NOT_MINE ? NOT_MINE : second * 1_000_000 + wholeMicros(a, b, c, d, e, f);
  }

  @Override
  void gather(byte[] data, int[] offsets, int first, long[][] words) {
    Layout.Loads loads = layout().words();
    long[] a = words[0];
    long[] b = words[1];
    long[] c = words[2];
    long[] d = words[3];
    long[] e = words[4];
    long[] f = words[5];
    for (int i = 0; i < Blocks.ROWS; i++) {
      int at = offsets[first + i];
      if (offsets[first + i + 1] - at == layout().length()) {
        copy(loads.first(), data, at, a, i);
        copy(loads.second(), data, at, b, i);
        copy(loads.third(), data, at, c, i);
        copy(loads.fourth(), data, at, d, i);
        copy(loads.fifth(), data, at, e, i);
        copy(loads.sixth(), data, at, f, i);
      } else {
        a[i] = ~loads.first().template();
      }
    }
  }

  private static void copy(Word word, byte[] data, int at, long[] words, int index) {
    if (word.exists()) {
      words[index] = Words.getLong(data, at + word.at());
    }
  }

  private static long load(Word word, byte[] data, int at) {
    return word.exists() ? Words.getLong(data, at + word.at()) : 0;
  }

  private long second(long a, long b, long c, long d, long e, long f) {
    Layout.Loads words = layout().words();
    long faults =
        faults(words.first(), a)
            | faults(words.second(), b)
            | faults(words.third(), c)
            | faults(words.fourth(), d)
            | faults(words.fifth(), e)
            | faults(words.sixth(), f);
    if ((faults & Layout.TOPS) != 0) {
      return NOT_MINE;
    }
    long day = day(a, b, c, d, e, f);
    long clock = clock(a, b, c, d, e, f);
    long offset = offset(a, b, c, d, e, f);
    if (day == NOT_MINE
        || clock == NOT_MINE
        || offset == NOT_MINE
        || !hasWeekday(day, a, b, c, d, e, f)) {
      return NOT_MINE;
    }
    return (layout().date().counts() ? day * Days.SECONDS : 0)
        + (layout().clock().counts() ? clock : 0)
        - (layout().offset().counts() ? offset : 0)
        - layout().shift();
  }

  private long day(long a, long b, long c, long d, long e, long f) {
    Layout.Date date = layout().date();
    int month = date.month().exists() ? pair(date.month(), a, b, c, d, e, f) : 1;
    if (date.monthName().exists()) {
      month = ShortNames.month(bytes(date.monthName(), a, b, c, d, e, f));
    }
    int day = date.day().exists() ? pair(date.day(), a, b, c, d, e, f) : 1;
    // February 29 is rare enough to leave to the general parser.
    if (((month - 1) | (day - 1) | (Days.commonLength(month) - day)) < 0) {
      return NOT_MINE;
    }
    return Days.of(year(a, b, c, d, e, f), month, day);
  }

  private int year(long a, long b, long c, long d, long e, long f) {
    Layout.Date date = layout().date();
    int year = pair(date.year(), a, b, c, d, e, f);
    if (date.century().exists()) {
      return pair(date.century(), a, b, c, d, e, f) * 100 + year;
    }
    int sincePivot = year - date.baseYear() % 100;
    return date.baseYear() + (date.year().exists() ? sincePivot + (sincePivot >> 31 & 100) : 0);
  }

  private boolean hasWeekday(long day, long a, long b, long c, long d, long e, long f) {
    Place name = layout().date().weekdayName();
    return !name.exists() || ShortNames.isWeekday(bytes(name, a, b, c, d, e, f), Days.weekday(day));
  }

  private long clock(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    int hour = pair(clock.hour(), a, b, c, d, e, f);
    if (clock.half().exists()) {
      int letter = (int) bytes(clock.half(), a, b, c, d, e, f) & 0xFF | 0x20;
      int afternoon = ~letter & 1;
      if (hour == 0 || letter != 'a' + afternoon * ('p' - 'a')) {
        return NOT_MINE;
      }
      hour = (hour & (hour - 12) >> 31) + 12 * afternoon;
    }
    return hour * 3600L
        + pair(clock.minute(), a, b, c, d, e, f) * 60L
        + pair(clock.second(), a, b, c, d, e, f);
  }

  private long offset(long a, long b, long c, long d, long e, long f) {
    Layout.Offset offset = layout().offset();
    if (!offset.sign().exists()) {
      return 0;
    }
    // The comma lies between the plus and the minus, so this is 1 or -1.
    int sign = ',' - ((int) bytes(offset.sign(), a, b, c, d, e, f) & 0xFF);
    int size =
        pair(offset.hours(), a, b, c, d, e, f) * 3600
            + pair(offset.minutes(), a, b, c, d, e, f) * 60;
    return ((sign + 1) & ~2) != 0 ? NOT_MINE : (long) sign * size;
  }

  private int wholeMicros(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    return term(clock.first(), 1000, a, b, c, d, e, f)
        + term(clock.middle(), 1000, a, b, c, d, e, f)
        + term(clock.last(), 1000, a, b, c, d, e, f);
  }

  private int nanos(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    return wholeMicros(a, b, c, d, e, f) * 1000
        + term(clock.seventh(), 1, a, b, c, d, e, f)
        + term(clock.ninth(), 1, a, b, c, d, e, f);
  }

  private static int term(Term term, int unit, long a, long b, long c, long d, long e, long f) {
    return pair(term.place(), a, b, c, d, e, f) * (term.nanos() / unit);
  }

  /** Returns the value of the one or two digits that end at a place, or 0 if there is no place. */
  private static int pair(Place place, long a, long b, long c, long d, long e, long f) {
    return (int)
            (pairs(place.word(), word(place.word().index(), a, b, c, d, e, f)) >>> place.shift())
        & 0xFF;
  }

  private static long bytes(Place place, long a, long b, long c, long d, long e, long f) {
    return word(place.word().index(), a, b, c, d, e, f) >>> place.shift();
  }

  private static long word(int index, long a, long b, long c, long d, long e, long f) {
    return index == 0 ? a : index == 1 ? b : index == 2 ? c : index == 3 ? d : index == 4 ? e : f;
  }

  private static long digits(Word word, long bytes) {
    return (bytes ^ word.template()) & word.checked();
  }

  /** Adds ten times each first digit of a pair to the byte after it. */
  private static long pairs(Word word, long bytes) {
    long digits = digits(word, bytes);
    return digits + (digits & word.tens()) * (10 << Byte.SIZE);
  }

  /** Sets the top bit of each byte that is a wrong literal, no digit, or a pair too large. */
  private static long faults(Word word, long bytes) {
    long digits = digits(word, bytes);
    return digits | (digits + word.ceilings()) | (pairs(word, bytes) + word.pairCeilings());
  }
}
