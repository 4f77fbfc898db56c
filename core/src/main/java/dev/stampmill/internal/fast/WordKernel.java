package dev.stampmill.internal.fast;

import dev.stampmill.internal.ClassCopies;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.fast.Layout.FractionPair;
import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Word;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.support.Words;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Checks and converts a row eight bytes at a time.
 *
 * <p>In a copy of this class whose layout is a constant, the JIT compiler folds every test of the
 * layout away and shares what the methods compute twice. For that each method must stay under its
 * inlining limit of 325 bytes, and take the layout from {@link #layout()}. The six words travel as
 * the arguments {@code a} to {@code f}, which keeps them in registers. A method named for faults
 * returns a negative number, or sets a top bit, where the row is a miss.
 */
final class WordKernel extends Kernel {
  private static final @Nullable Layout CONSTANT =
      ClassCopies.value(MethodHandles.lookup(), Layout.class);

  private static final long TEN_IN_NEXT_BYTE = 10 << Byte.SIZE;

  WordKernel(Layout layout) {
    super(layout);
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
    if (faults(a, b, c, d, e, f) < 0) {
      return false;
    }
    outcome.second = second(a, b, c, d, e, f);
    outcome.nano = nanos(a, b, c, d, e, f);
    return true;
  }

  @Override
  long parseBlock(byte[] data, int[] offsets, int first, int count, long wanted, long[] micros) {
    if (wanted != -1L >>> -count || !haveItsLength(offsets, first, count)) {
      long chosen = wanted & rowsOfItsLength(offsets, first, count);
      return parseChosen(data, offsets, first, chosen, micros);
    }
    long misses = 0;
    int start = offsets[first];
    for (int i = 0; i < count; i++) {
      misses |= parse(data, start + i * layout().length(), micros, first + i) << i;
    }
    return wanted & ~misses;
  }

  /** Tells whether all rows have the layout's length. A loop over them then checks bounds once. */
  private boolean haveItsLength(int[] offsets, int first, int count) {
    int excess = 0;
    for (int row = first; row < first + count; row++) {
      excess |= offsets[row + 1] - offsets[row] - layout().length();
    }
    return excess == 0;
  }

  @Override
  long rowsOfItsLength(int[] offsets, int first, int count) {
    long rows = 0;
    for (int row = first; row < first + count; row++) {
      long excess = Integer.toUnsignedLong(offsets[row + 1] - offsets[row] - layout().length());
      rows |= excess - 1 >>> 63 << row;
    }
    return rows;
  }

  @Override
  long keepLikely(byte[] data, int[] offsets, int first, long chosen) {
    Layout.Loads words = layout().words();
    long misses = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      int at = offsets[row];
      long bytes =
          shapeFaults(words.first(), load(words.first(), data, at))
              | shapeFaults(words.second(), load(words.second(), data, at));
      misses |= -((bytes & Layout.TOPS) >>> 1) >>> 63 << row;
    }
    return chosen & ~misses;
  }

  @Override
  long parseChosen(byte[] data, int[] offsets, int first, long chosen, long[] micros) {
    long misses = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int row = first + Long.numberOfTrailingZeros(rest);
      misses |= parse(data, offsets[row], micros, row) << row;
    }
    return chosen & ~misses;
  }

  /**
   * Returns 1 for a row that is not this layout's. It has no branch for dirty data to mispredict.
   */
  private long parse(byte[] data, int at, long[] micros, int row) {
    Layout.Loads words = layout().words();
    long a = load(words.first(), data, at);
    long b = load(words.second(), data, at);
    long c = load(words.third(), data, at);
    long d = load(words.fourth(), data, at);
    long e = load(words.fifth(), data, at);
    long f = load(words.sixth(), data, at);
    micros[row] = second(a, b, c, d, e, f) * 1_000_000 + wholeMicros(a, b, c, d, e, f);
    return faults(a, b, c, d, e, f) >>> 63;
  }

  @Override
  void gatherAll(byte[] data, int start, long[] words) {
    for (int i = 0; i < VectorKernel.ROWS; i++) {
      copy(data, start + i * layout().length(), words, i);
    }
  }

  @Override
  void gather(byte[] data, int[] offsets, int first, long chosen, long[] words) {
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      copy(data, offsets[first + i], words, i);
    }
  }

  private void copy(byte[] data, int at, long[] words, int row) {
    Layout.Loads loads = layout().words();
    copy(loads.first(), data, at, words, row);
    copy(loads.second(), data, at, words, row);
    copy(loads.third(), data, at, words, row);
    copy(loads.fourth(), data, at, words, row);
    copy(loads.fifth(), data, at, words, row);
    copy(loads.sixth(), data, at, words, row);
    Layout.Date date = layout().date();
    if (date.monthName().exists()) {
      words[Workspace.MONTHS + row] = ShortNames.month(bytes(date.monthName(), data, at));
    }
    if (date.weekdayName().exists()) {
      words[Workspace.WEEKDAYS + row] = ShortNames.weekday(bytes(date.weekdayName(), data, at));
    }
  }

  private static void copy(Word word, byte[] data, int at, long[] words, int row) {
    if (word.exists()) {
      words[word.index() * VectorKernel.ROWS + row] = Words.getLong(data, at + word.at());
    }
  }

  private static long load(Word word, byte[] data, int at) {
    return word.exists() ? Words.getLong(data, at + word.at()) : 0;
  }

  /** Returns a negative number for a row that is not this layout's. */
  private long faults(long a, long b, long c, long d, long e, long f) {
    Layout.Loads words = layout().words();
    long bytes =
        faults(words.first(), a)
            | faults(words.second(), b)
            | faults(words.third(), c)
            | faults(words.fourth(), d)
            | faults(words.fifth(), e)
            | faults(words.sixth(), f);
    return -((bytes & Layout.TOPS) >>> 1)
        | dateFaults(a, b, c, d, e, f)
        | signFaults(a, b, c, d, e, f)
        | amPmFaults(a, b, c, d, e, f);
  }

  /** February 29 counts as a fault: it is rare enough to leave to the general parser. */
  private int dateFaults(long a, long b, long c, long d, long e, long f) {
    int month = month(a, b, c, d, e, f);
    int day = dayOfMonth(a, b, c, d, e, f);
    int faults = (day - 1) | (DayTables.commonLength(month) - day);
    Layout.Ending ending = layout().date().monthEnding();
    if (ending.place().exists()) {
      faults |=
          ShortNames.endingFaults(bytes(ending.place(), a, b, c, d, e, f), ending.length(), month);
    }
    Place name = layout().date().weekdayName();
    return !name.exists()
            || ShortNames.weekday(bytes(name, a, b, c, d, e, f))
                == Days.weekday(day(a, b, c, d, e, f))
        ? faults
        : -1;
  }

  private int signFaults(long a, long b, long c, long d, long e, long f) {
    return layout().offset().sign().exists() ? -((sign(a, b, c, d, e, f) + 1) & 0xFD) : 0;
  }

  private int amPmFaults(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    if (!clock.amPm().exists()) {
      return 0;
    }
    int letter = (int) bytes(clock.amPm(), a, b, c, d, e, f) & 0xFF | 0x20;
    return -(letter ^ ('a' + (~letter & 1) * ('p' - 'a')))
        | (pair(clock.hour(), a, b, c, d, e, f) - 1);
  }

  private long second(long a, long b, long c, long d, long e, long f) {
    return (layout().date().inValue() ? day(a, b, c, d, e, f) * Days.SECONDS : 0)
        + (layout().clock().inValue() ? clock(a, b, c, d, e, f) : 0)
        - (layout().offset().inValue() ? offset(a, b, c, d, e, f) : 0)
        - layout().fixedOffset();
  }

  private long day(long a, long b, long c, long d, long e, long f) {
    return DayTables.epochDay(
        year(a, b, c, d, e, f), month(a, b, c, d, e, f), dayOfMonth(a, b, c, d, e, f));
  }

  private int month(long a, long b, long c, long d, long e, long f) {
    Layout.Date date = layout().date();
    if (date.monthName().exists()) {
      return ShortNames.month(bytes(date.monthName(), a, b, c, d, e, f));
    }
    return date.month().exists() ? pair(date.month(), a, b, c, d, e, f) : 1;
  }

  private int dayOfMonth(long a, long b, long c, long d, long e, long f) {
    Place day = layout().date().day();
    return day.exists() ? pair(day, a, b, c, d, e, f) : 1;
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

  private int clock(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    int hour = pair(clock.hour(), a, b, c, d, e, f);
    if (clock.amPm().exists()) {
      // An A is odd and a P even.
      hour = (hour & (hour - 12) >> 31) + 12 * (~(int) bytes(clock.amPm(), a, b, c, d, e, f) & 1);
    }
    return (hour * 60 + pair(clock.minute(), a, b, c, d, e, f)) * 60
        + pair(clock.second(), a, b, c, d, e, f);
  }

  private int offset(long a, long b, long c, long d, long e, long f) {
    Layout.Offset offset = layout().offset();
    return (pair(offset.hours(), a, b, c, d, e, f) * 60 + pair(offset.minutes(), a, b, c, d, e, f))
        * 60
        * sign(a, b, c, d, e, f);
  }

  /** The comma lies between the plus and the minus, so those give 1 and -1. */
  private int sign(long a, long b, long c, long d, long e, long f) {
    return ',' - ((int) bytes(layout().offset().sign(), a, b, c, d, e, f) & 0xFF);
  }

  private int wholeMicros(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    return fraction(clock.firstPair(), 1000, a, b, c, d, e, f)
        + fraction(clock.secondPair(), 1000, a, b, c, d, e, f)
        + fraction(clock.thirdPair(), 1000, a, b, c, d, e, f);
  }

  private int nanos(long a, long b, long c, long d, long e, long f) {
    Layout.Clock clock = layout().clock();
    return wholeMicros(a, b, c, d, e, f) * 1000
        + fraction(clock.fourthPair(), 1, a, b, c, d, e, f)
        + fraction(clock.fifthPair(), 1, a, b, c, d, e, f);
  }

  private static int fraction(
      FractionPair digits, int unit, long a, long b, long c, long d, long e, long f) {
    return pair(digits.place(), a, b, c, d, e, f) * (digits.nanos() / unit);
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

  private static long bytes(Place place, byte[] data, int at) {
    return load(place.word(), data, at) >>> place.shift();
  }

  private static long word(int index, long a, long b, long c, long d, long e, long f) {
    return index == 0 ? a : index == 1 ? b : index == 2 ? c : index == 3 ? d : index == 4 ? e : f;
  }

  private static long digits(Word word, long bytes) {
    return (bytes ^ word.template()) & word.checked();
  }

  /** Adds ten times each digit to the byte after it, which leaves a pair's value in its second. */
  private static long pairs(Word word, long bytes) {
    long digits = digits(word, bytes);
    return digits * (1 + TEN_IN_NEXT_BYTE) - (digits & word.beforeSingles()) * TEN_IN_NEXT_BYTE;
  }

  /** Sets the top bit of each byte that is a wrong literal, no digit, or a pair too large. */
  private static long faults(Word word, long bytes) {
    return shapeFaults(word, bytes) | (pairs(word, bytes) + word.pairCeilings());
  }

  private static long shapeFaults(Word word, long bytes) {
    long digits = digits(word, bytes);
    return digits | (digits + word.ceilings());
  }
}
