package dev.stampmill.internal.fast;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.stampmill.internal.Days;
import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Word;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The arithmetic of {@link WordKernel} with one row a lane.
 *
 * <p>Each step is a short loop over the block that takes the layout as plain numbers, so one
 * compiled copy serves every layout. No vector is passed to a method or carried round a loop:
 * either can make it an object. A fault is a top bit in any byte of {@link #faults}, which every
 * negative number has.
 */
final class VectorLanes implements Lanes {
  private static final VectorSpecies<Long> LONGS =
      Vectors.FORCED_BITS == null
          ? LongVector.SPECIES_PREFERRED
          : VectorSpecies.of(long.class, VectorShape.forBitSize(Vectors.FORCED_BITS));
  private static final VectorSpecies<Integer> INTS = LONGS.withLanes(int.class);
  private static final int STEP = LONGS.length();
  private static final int ROWS = Blocks.ROWS;
  private static final int[] NO_EXCESS = new int[ROWS];
  private static final long MICROS = 1_000_000;

  /** The bit that each of three letters has, in either case. */
  private static final long LETTER_CLASS = 0x40_4040;

  private static final long[] WEEKDAY_LETTERS = lettersByNumber(ShortNames.WEEKDAYS, 7);

  /**
   * Called through an array so that each is compiled on its own. Inlined into one method, they can
   * use up the compiler's budget, and the vectors of the last ones become objects.
   */
  private static final Stage[] STAGES = {
    (lanes, layout, micros, first) -> lanes.checkWords(layout.words()),
    (lanes, layout, micros, first) -> lanes.convertMonthName(layout.date().monthName()),
    (lanes, layout, micros, first) -> lanes.convertYears(layout.date()),
    (lanes, layout, micros, first) -> lanes.convertDate(layout.date()),
    (lanes, layout, micros, first) -> lanes.checkWeekday(layout.date().weekdayName()),
    VectorLanes::convertClock,
    (lanes, layout, micros, first) -> lanes.addFraction(layout.clock(), micros, first),
    (lanes, layout, micros, first) -> lanes.subtractOffset(layout.offset(), micros, first),
    (lanes, layout, micros, first) -> lanes.keepTopBits()
  };

  private interface Stage {
    void run(VectorLanes lanes, Layout layout, long[] micros, int first);
  }

  private final long[] words = new long[Layout.MOST_WORDS * ROWS];
  private final long[][] pairs = new long[Layout.MOST_WORDS][ROWS];
  private final long[] faults = new long[ROWS];
  private final int[] excess = new int[ROWS];
  private final long[] days = new long[ROWS];

  /** Months, weekdays or hours that a step has worked out for the next. */
  private final long[] worked = new long[ROWS];

  private final long[] zeros = new long[ROWS];
  private final long[] ones = new long[ROWS];

  VectorLanes() {
    Arrays.fill(ones, 1);
  }

  /** With two lanes, the scalar path is the faster one. */
  static boolean pays() {
    return STEP >= 4;
  }

  /**
   * Returns, for each of a name's three letters, the low five bits of that letter in every name.
   */
  private static long[] lettersByNumber(int[] names, int count) {
    long[] letters = new long[3];
    for (int letter = 0; letter < letters.length; letter++) {
      for (int number = 1; number <= count; number++) {
        letters[letter] |= (names[number] >> Byte.SIZE * letter & 31L) << 5 * (number - 1);
      }
    }
    return letters;
  }

  @Override
  public void convert(
      Kernel kernel, byte[] data, int[] offsets, int first, long[] micros, long[] validity) {
    Layout layout = kernel.layout;
    if (allHaveLength(offsets, first, layout.length())) {
      kernel.gather(data, offsets[first], words);
    } else {
      kernel.gather(data, offsets, first, words);
    }
    for (Stage stage : STAGES) {
      stage.run(this, layout, micros, first);
    }
    for (int row = 0; row < ROWS; row += Long.SIZE) {
      validity[(first + row) / Long.SIZE] = hasFaults(row) ? faultless(row) : -1;
    }
  }

  private void checkWords(Layout.Loads loads) {
    for (int i = 0; i < loads.count(); i++) {
      checkWord(loads.get(i), i == 0 ? zeros : faults, pairs[i]);
    }
  }

  private void convertClock(Layout layout, long[] micros, int first) {
    Layout.Clock clock = layout.clock();
    long[] hours = pairsOf(clock.hour());
    int hourShift = clock.hour().shift();
    if (clock.half().exists()) {
      convertHalfDayHours(hours, hourShift, clock.half());
      hours = worked;
      hourShift = 0;
    }
    addClock(layout, hours, hourShift, micros, first);
  }

  private boolean allHaveLength(int[] offsets, int first, int length) {
    int[] excess = this.excess;
    for (int i = 0; i < ROWS; i += INTS.length()) {
      IntVector.fromArray(INTS, offsets, first + i + 1)
          .sub(IntVector.fromArray(INTS, offsets, first + i))
          .sub(length)
          .intoArray(excess, i);
    }
    return Arrays.equals(excess, NO_EXCESS);
  }

  /** Goes row by row: JDK 17 often makes objects of the vectors of a lookup by shifts. */
  private void convertMonthName(Place name) {
    if (name.exists()) {
      int start = name.word().index() * ROWS;
      int shift = name.shift();
      for (int i = 0; i < ROWS; i++) {
        worked[i] = ShortNames.month(words[start + i] >>> shift);
      }
    }
  }

  private void convertDate(Layout.Date date) {
    long[] numbers = date.month().exists() ? pairsOf(date.month()) : ones;
    convertDays(
        date.monthName().exists() ? worked : numbers,
        date.month().shift(),
        date.day().exists() ? pairsOf(date.day()) : ones,
        date.day().shift());
  }

  private void checkWeekday(Place name) {
    if (name.exists()) {
      findWeekdays();
      checkNames(name, WEEKDAY_LETTERS);
    }
  }

  private long[] pairsOf(Place place) {
    return place.exists() ? pairs[place.word().index()] : zeros;
  }

  private void checkWord(Word word, long[] faultsSoFar, long[] result) {
    long[] words = this.words;
    int start = word.index() * ROWS;
    long template = word.template();
    long checked = word.checked();
    long ceilings = word.ceilings();
    long tens = word.tens();
    long pairCeilings = word.pairCeilings();
    long[] faults = this.faults;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector digits =
          LongVector.fromArray(LONGS, words, start + i).lanewise(XOR, template).and(checked);
      LongVector paired = digits.and(tens).mul(10L << Byte.SIZE).add(digits);
      paired.intoArray(result, i);
      LongVector.fromArray(LONGS, faultsSoFar, i)
          .or(digits)
          .or(digits.add(ceilings))
          .or(paired.add(pairCeilings))
          .intoArray(faults, i);
    }
  }

  /** Checks three bytes against the name of the number that has been worked out. */
  private void checkNames(Place place, long[] letters) {
    long[] words = this.words;
    int start = place.word().index() * ROWS;
    int shift = place.shift();
    long[] numbers = worked;
    long[] faults = this.faults;
    long firsts = letters[0];
    long seconds = letters[1];
    long thirds = letters[2];
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector bit = LongVector.fromArray(LONGS, numbers, i).mul(5).sub(5);
      LongVector wanted =
          LongVector.broadcast(LONGS, firsts)
              .lanewise(LSHR, bit)
              .and(31)
              .or(
                  LongVector.broadcast(LONGS, seconds)
                      .lanewise(LSHR, bit)
                      .and(31)
                      .lanewise(LSHL, 8))
              .or(
                  LongVector.broadcast(LONGS, thirds)
                      .lanewise(LSHR, bit)
                      .and(31)
                      .lanewise(LSHL, 16))
              .or(LETTER_CLASS);
      LongVector found =
          LongVector.fromArray(LONGS, words, start + i)
              .lanewise(LSHR, shift)
              .and(ShortNames.LETTERS & ~ShortNames.LOWER_CASE);
      LongVector wrong = LongVector.zero(LONGS).sub(found.lanewise(XOR, wanted));
      LongVector.fromArray(LONGS, faults, i).or(wrong).intoArray(faults, i);
    }
  }

  /** Leaves each row's year in {@link #days}. */
  private void convertYears(Layout.Date date) {
    long[] centuries = pairsOf(date.century());
    long[] years = pairsOf(date.year());
    int centuryShift = date.century().shift();
    int yearShift = date.year().shift();
    long[] result = days;
    if (date.century().exists()) {
      for (int i = 0; i < ROWS; i += STEP) {
        LongVector century =
            LongVector.fromArray(LONGS, centuries, i).lanewise(LSHR, centuryShift).and(0xFF);
        LongVector.fromArray(LONGS, years, i)
            .lanewise(LSHR, yearShift)
            .and(0xFF)
            .add(century.mul(100))
            .intoArray(result, i);
      }
      return;
    }
    long base = date.baseYear();
    long pivot = date.year().exists() ? base % 100 : 0;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector sincePivot =
          LongVector.fromArray(LONGS, years, i).lanewise(LSHR, yearShift).and(0xFF).sub(pivot);
      sincePivot.lanewise(LSHR, 32).and(100).add(sincePivot).add(base).intoArray(result, i);
    }
  }

  /** Turns the years in {@link #days} into days, as {@link Days#of} does but for its last shift. */
  private void convertDays(long[] months, int monthShift, long[] daysOfMonth, int dayShift) {
    long[] days = this.days;
    long[] faults = this.faults;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector month =
          LongVector.fromArray(LONGS, months, i).lanewise(LSHR, monthShift).and(0xFF);
      LongVector day =
          LongVector.fromArray(LONGS, daysOfMonth, i).lanewise(LSHR, dayShift).and(0xFF).sub(1);
      // Odd months are long until July, and even ones from August.
      LongVector february = month.lanewise(XOR, 2).sub(1).lanewise(LSHR, 32).and(2);
      LongVector lastDay = month.lanewise(LSHR, 3).add(month).and(1).add(29).sub(february);
      LongVector.fromArray(LONGS, faults, i)
          .or(month.sub(1))
          .or(day)
          .or(lastDay.sub(day))
          .intoArray(faults, i);
      LongVector early = month.sub(3).lanewise(LSHR, 63);
      LongVector year = LongVector.fromArray(LONGS, days, i).sub(early).add(Days.YEAR_SHIFT);
      LongVector century = year.mul(5243).lanewise(LSHR, 19);
      LongVector beforeYear =
          year.mul(1461).lanewise(LSHR, 2).sub(century).add(century.lanewise(LSHR, 2));
      LongVector beforeMonth = early.mul(12).add(month).mul(979).sub(2919).lanewise(LSHR, 5);
      beforeYear.add(beforeMonth).add(day).intoArray(days, i);
    }
  }

  private void findWeekdays() {
    long[] days = this.days;
    long[] weekdays = worked;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector day = LongVector.fromArray(LONGS, days, i).add(2);
      LongVector weeks = day.mul((1L << 32) / 7 + 1).lanewise(LSHR, 32);
      day.sub(weeks.mul(7)).add(1).intoArray(weekdays, i);
    }
  }

  private void convertHalfDayHours(long[] hours, int hourShift, Place half) {
    long[] words = this.words;
    int start = half.word().index() * ROWS;
    int halfShift = half.shift();
    long[] result = worked;
    long[] faults = this.faults;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector hour = LongVector.fromArray(LONGS, hours, i).lanewise(LSHR, hourShift).and(0xFF);
      LongVector letter =
          LongVector.fromArray(LONGS, words, start + i)
              .lanewise(LSHR, halfShift)
              .and(0xFF)
              .or(0x20);
      LongVector afternoon = letter.and(1).lanewise(XOR, 1);
      LongVector wrong =
          LongVector.zero(LONGS).sub(afternoon.mul('p' - 'a').add('a').lanewise(XOR, letter));
      LongVector.fromArray(LONGS, faults, i).or(wrong).or(hour.sub(1)).intoArray(faults, i);
      hour.sub(12).lanewise(LSHR, 32).and(hour).add(afternoon.mul(12)).intoArray(result, i);
    }
  }

  private void addClock(Layout layout, long[] hours, int hourShift, long[] micros, int first) {
    Layout.Clock clock = layout.clock();
    long[] days = this.days;
    long[] minutes = pairsOf(clock.minute());
    long[] seconds = pairsOf(clock.second());
    int minuteShift = clock.minute().shift();
    int secondShift = clock.second().shift();
    long perDay = layout.date().counts() ? Days.SECONDS * MICROS : 0;
    long perSecond = clock.counts() ? MICROS : 0;
    long perMinute = 60 * perSecond;
    long perHour = 60 * perMinute;
    long start = -Days.DAY_SHIFT * perDay - layout.shift() * MICROS;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector.fromArray(LONGS, days, i)
          .mul(perDay)
          .add(start)
          .add(
              LongVector.fromArray(LONGS, hours, i)
                  .lanewise(LSHR, hourShift)
                  .and(0xFF)
                  .mul(perHour))
          .add(
              LongVector.fromArray(LONGS, minutes, i)
                  .lanewise(LSHR, minuteShift)
                  .and(0xFF)
                  .mul(perMinute))
          .add(
              LongVector.fromArray(LONGS, seconds, i)
                  .lanewise(LSHR, secondShift)
                  .and(0xFF)
                  .mul(perSecond))
          .intoArray(micros, first + i);
    }
  }

  private void addFraction(Layout.Clock clock, long[] micros, int first) {
    if (!clock.first().place().exists()) {
      return;
    }
    long[] highs = pairsOf(clock.first().place());
    long[] middles = pairsOf(clock.middle().place());
    long[] lows = pairsOf(clock.last().place());
    int highShift = clock.first().place().shift();
    int middleShift = clock.middle().place().shift();
    int lowShift = clock.last().place().shift();
    long perHigh = clock.first().nanos() / 1000;
    long perMiddle = clock.middle().nanos() / 1000;
    long perLow = clock.last().nanos() / 1000;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector.fromArray(LONGS, micros, first + i)
          .add(
              LongVector.fromArray(LONGS, highs, i)
                  .lanewise(LSHR, highShift)
                  .and(0xFF)
                  .mul(perHigh))
          .add(
              LongVector.fromArray(LONGS, middles, i)
                  .lanewise(LSHR, middleShift)
                  .and(0xFF)
                  .mul(perMiddle))
          .add(LongVector.fromArray(LONGS, lows, i).lanewise(LSHR, lowShift).and(0xFF).mul(perLow))
          .intoArray(micros, first + i);
    }
  }

  private void subtractOffset(Layout.Offset offset, long[] micros, int first) {
    if (!offset.sign().exists()) {
      return;
    }
    long[] words = this.words;
    int start = offset.sign().word().index() * ROWS;
    long[] hours = pairsOf(offset.hours());
    long[] minutes = pairsOf(offset.minutes());
    long[] faults = this.faults;
    int signShift = offset.sign().shift();
    int hourShift = offset.hours().shift();
    int minuteShift = offset.minutes().shift();
    long perMinute = offset.counts() ? 60 * MICROS : 0;
    for (int i = 0; i < ROWS; i += STEP) {
      // 0 for a plus, 2 for a minus.
      LongVector sign =
          LongVector.fromArray(LONGS, words, start + i)
              .lanewise(LSHR, signShift)
              .and(0xFF)
              .sub('+');
      LongVector wrong = LongVector.zero(LONGS).sub(sign.and(0xFD));
      LongVector.fromArray(LONGS, faults, i).or(wrong).intoArray(faults, i);
      LongVector size =
          LongVector.fromArray(LONGS, hours, i)
              .lanewise(LSHR, hourShift)
              .and(0xFF)
              .mul(60)
              .add(LongVector.fromArray(LONGS, minutes, i).lanewise(LSHR, minuteShift).and(0xFF));
      LongVector.fromArray(LONGS, micros, first + i)
          .add(size.mul(sign.sub(1)).mul(perMinute))
          .intoArray(micros, first + i);
    }
  }

  private void keepTopBits() {
    long[] faults = this.faults;
    for (int i = 0; i < ROWS; i += STEP) {
      LongVector.fromArray(LONGS, faults, i).and(Layout.TOPS).intoArray(faults, i);
    }
  }

  private boolean hasFaults(int row) {
    return !Arrays.equals(faults, row, row + Long.SIZE, zeros, 0, Long.SIZE);
  }

  private long faultless(int row) {
    long rows = 0;
    for (int i = 0; i < Long.SIZE; i++) {
      rows |= ((faults[row + i] >>> 1) - 1 >>> 63) << i;
    }
    return rows;
  }
}
