package dev.stampmill.internal.fast;

import static dev.stampmill.internal.fast.RowValue.ABSENT;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MUL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.SUB;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.stampmill.internal.ClassCopies;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.fast.Layout.Word;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The arithmetic of {@link WordKernel} with one row a lane. Only copies of this class are used,
 * each with its layout as a constant.
 *
 * <p>AVX2 cannot multiply 64-bit lanes, so the arithmetic is done in 32-bit ones, which also
 * doubles the rows a step. Two such lanes share a 64-bit lane: row i has its low half and row i +
 * 32 its high half. So going from one width to the other takes shifts and masks, and no shuffle.
 *
 * <p>No method passes a vector to another: a few vector operations use up the JIT compiler's budget
 * for inlining, and a vector that is passed after that becomes an object. On JDK 17 so does one
 * that goes through {@code sub}, {@code mul} or {@code and} of two vectors, which are therefore
 * spelled with {@code lanewise}.
 */
final class LaneKernel implements VectorKernel {
  private static final Layout LAYOUT =
      Objects.requireNonNull(ClassCopies.value(MethodHandles.lookup(), Layout.class));

  private static final VectorSpecies<Long> LONGS = VectorWidth.LONGS;
  private static final VectorSpecies<Integer> INTS = LONGS.withLanes(int.class);
  private static final int STEP = LONGS.length();
  private static final int HALF = ROWS / 2;
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  // A store is compiled to one instruction only if its vector's class is known beforehand.
  private static final Class<? extends LongVector> LONG_CLASS = LongVector.zero(LONGS).getClass();
  private static final Class<? extends IntVector> INT_CLASS = IntVector.zero(INTS).getClass();

  // The bit of each lane's first row.
  private static final long[] LONG_LANE_BITS = {1, 2, 4, 8, 16, 32, 64, 128};
  private static final int[] INT_LANE_BITS = {
    1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128
  };

  private static final int LENGTH = LAYOUT.length();
  private static final int WORDS = LAYOUT.words().count();
  private static final Shape A = new Shape(LAYOUT.words().first());
  private static final Shape B = new Shape(LAYOUT.words().second());
  private static final Shape C = new Shape(LAYOUT.words().third());
  private static final Shape D = new Shape(LAYOUT.words().fourth());
  private static final Shape E = new Shape(LAYOUT.words().fifth());
  private static final Shape F = new Shape(LAYOUT.words().sixth());

  private static final Layout.Date DATE = LAYOUT.date();
  private static final Layout.Clock CLOCK = LAYOUT.clock();
  private static final Layout.Offset OFFSET = LAYOUT.offset();

  // Where each value of the rows starts in the workspace, unless it is absent.
  private static final RowValue.Table TABLE = new RowValue.Table();
  private static final int CENTURY = TABLE.addDigits(DATE.century());
  private static final int YEAR = TABLE.addDigits(DATE.year());
  private static final int MONTH =
      DATE.month().exists()
          ? TABLE.addDigits(DATE.month())
          : TABLE.addName(DATE.monthName(), Workspace.MONTHS);
  private static final int DAY = TABLE.addDigits(DATE.day());
  private static final int WEEKDAY = TABLE.addName(DATE.weekdayName(), Workspace.WEEKDAYS);
  private static final int HOUR = TABLE.addDigits(CLOCK.hour());
  private static final int AM_PM = TABLE.addCharacter(CLOCK.amPm());
  private static final int MINUTE = TABLE.addDigits(CLOCK.minute());
  private static final int SECOND = TABLE.addDigits(CLOCK.second());
  private static final int FIRST_PAIR = TABLE.addDigits(CLOCK.firstPair().place());
  private static final int SECOND_PAIR = TABLE.addDigits(CLOCK.secondPair().place());
  private static final int THIRD_PAIR = TABLE.addDigits(CLOCK.thirdPair().place());
  private static final int SIGN = TABLE.addCharacter(OFFSET.sign());
  private static final int ZONE_HOUR = TABLE.addDigits(OFFSET.hours());
  private static final int ZONE_MINUTE = TABLE.addDigits(OFFSET.minutes());
  private static final RowValue[] VALUES = TABLE.toArray();

  private static final int BASE_YEAR = DATE.baseYear();
  private static final int PIVOT = YEAR == ABSENT ? 0 : BASE_YEAR % 100;
  private static final int LAST_HOUR = CLOCK.hour().most();
  private static final int LAST_ZONE_HOUR = OFFSET.hours().most();
  private static final boolean DATED = DATE.inValue();
  private static final boolean TIMED = CLOCK.inValue();
  private static final boolean PLACED = OFFSET.inValue();
  private static final int PER_FIRST_PAIR = CLOCK.firstPair().nanos() / 1000;
  private static final int PER_SECOND_PAIR = CLOCK.secondPair().nanos() / 1000;
  private static final int PER_THIRD_PAIR = CLOCK.thirdPair().nanos() / 1000;
  private static final int MICROS = 1_000_000;
  private static final long START =
      ((DATED ? -Days.DAY_SHIFT * (long) Days.SECONDS : 0) - LAYOUT.fixedOffset()) * MICROS;

  /** The double whose last 52 bits, when a whole number is added to it, are that number. */
  private static final double WHOLE = 0x1p52;

  private static final long WHOLE_BITS = Double.doubleToRawLongBits(WHOLE);

  /** The microseconds of 16 minutes, but for a factor of 2 to the 12th. */
  private static final double COARSE_FACTOR = 16 * 60 * MICROS >> 12;

  /** A word again, nested here so that its fields can be read without a call. */
  private record Shape(int start, long template, long ceilings) {
    Shape(Word word) {
      this(word.index() * ROWS, word.template(), word.ceilings());
    }
  }

  @Override
  public boolean haveItsLength(int[] offsets, int first) {
    IntVector excess = IntVector.zero(INTS);
    for (int i = 0; i < ROWS; i += 2 * STEP) {
      IntVector ends = IntVector.fromArray(INTS, offsets, first + i).add(LENGTH);
      excess = excess.or(ends.lanewise(XOR, IntVector.fromArray(INTS, offsets, first + i + 1)));
    }
    return excess.reduceLanes(OR) == 0;
  }

  @Override
  public long convert(Workspace workspace, long[] micros, int first) {
    long misses = checkShapes(workspace.words);
    extractValues(workspace.words, workspace.values);
    return ~(misses | compute(workspace.values, micros, first));
  }

  /** Returns a bit for each row that has a wrong literal, or something else in a digit's place. */
  private static long checkShapes(long[] words) {
    LongVector misses = LongVector.zero(LONGS);
    for (int i = 0; i < ROWS; i += STEP) {
      // A fault is the top bit of any byte.
      LongVector bytes = LongVector.fromArray(LONGS, words, i).lanewise(XOR, A.template);
      LongVector faults = bytes.or(bytes.add(A.ceilings));
      if (WORDS > 1) {
        bytes = LongVector.fromArray(LONGS, words, B.start + i).lanewise(XOR, B.template);
        faults = faults.or(bytes).or(bytes.add(B.ceilings));
      }
      if (WORDS > 2) {
        bytes = LongVector.fromArray(LONGS, words, C.start + i).lanewise(XOR, C.template);
        faults = faults.or(bytes).or(bytes.add(C.ceilings));
      }
      if (WORDS > 3) {
        bytes = LongVector.fromArray(LONGS, words, D.start + i).lanewise(XOR, D.template);
        faults = faults.or(bytes).or(bytes.add(D.ceilings));
      }
      if (WORDS > 4) {
        bytes = LongVector.fromArray(LONGS, words, E.start + i).lanewise(XOR, E.template);
        faults = faults.or(bytes).or(bytes.add(E.ceilings));
      }
      if (WORDS > 5) {
        bytes = LongVector.fromArray(LONGS, words, F.start + i).lanewise(XOR, F.template);
        faults = faults.or(bytes).or(bytes.add(F.ceilings));
      }
      // Each lane collects a bit for each of its rows, a step apart. There is no branch, since the
      // first bad row would throw the compiled code away.
      LongVector missed = faults.and(Layout.TOPS).lanewise(LSHR, 1).add(Long.MAX_VALUE);
      misses = misses.lanewise(LSHR, STEP).or(missed.and(Long.MIN_VALUE));
    }
    LongVector laneBits = LongVector.fromArray(LONGS, LONG_LANE_BITS, 0);
    return misses.lanewise(LSHR, STEP - 1).lanewise(MUL, laneBits).reduceLanes(OR);
  }

  private static void extractValues(long[] words, int[] values) {
    for (int index = 0; index < VALUES.length; index++) {
      int from = VALUES[index].from();
      int shift = VALUES[index].shift();
      long mask = VALUES[index].mask();
      int weights = VALUES[index].weights();
      for (int i = 0; i < HALF; i += STEP) {
        LongVector low = LongVector.fromArray(LONGS, words, from + i);
        LongVector high = LongVector.fromArray(LONGS, words, from + HALF + i);
        low = low.lanewise(LSHR, shift).and(mask);
        high = high.lanewise(LSHR, shift).and(mask).lanewise(LSHL, Integer.SIZE);
        IntVector both = low.or(high).reinterpretAsInts().mul(weights).lanewise(LSHR, 24);
        INT_CLASS.cast(both).intoArray(values, index * ROWS + 2 * i);
      }
    }
  }

  /** Stores the rows' microseconds, and returns a bit for each row with a value out of range. */
  private static long compute(int[] values, long[] micros, int first) {
    IntVector zero = IntVector.zero(INTS);
    IntVector misses = zero;
    for (int i = 0; i < ROWS; i += 2 * STEP) {
      IntVector year = YEAR != ABSENT ? IntVector.fromArray(INTS, values, YEAR + i) : zero;
      if (CENTURY != ABSENT) {
        year = IntVector.fromArray(INTS, values, CENTURY + i).mul(100).add(year);
      } else {
        IntVector sincePivot = year.sub(PIVOT);
        year = sincePivot.lanewise(ASHR, 31).and(100).add(sincePivot).add(BASE_YEAR);
      }
      IntVector month =
          MONTH != ABSENT ? IntVector.fromArray(INTS, values, MONTH + i) : zero.add(1);
      IntVector day = DAY != ABSENT ? IntVector.fromArray(INTS, values, DAY + i).sub(1) : zero;
      // Odd months are long until July, and even ones from August.
      IntVector february = month.lanewise(XOR, 2).sub(1).lanewise(ASHR, 31).and(2);
      IntVector lastDay = month.lanewise(LSHR, 3).add(month).and(1).add(29).lanewise(SUB, february);
      // A fault is a negative number.
      IntVector faults =
          month.sub(1).or(zero.add(12).lanewise(SUB, month)).or(day).or(lastDay.lanewise(SUB, day));

      // Days.of, but for its last shift.
      IntVector early = month.sub(3).lanewise(ASHR, 31);
      year = year.add(early).add(Days.YEAR_SHIFT);
      IntVector century = year.mul(5243).lanewise(LSHR, 19);
      IntVector beforeYear =
          year.mul(1461).lanewise(LSHR, 2).lanewise(SUB, century).add(century.lanewise(LSHR, 2));
      IntVector beforeMonth = early.and(12).add(month).mul(979).sub(2919).lanewise(LSHR, 5);
      IntVector days = beforeYear.add(beforeMonth).add(day);
      if (WEEKDAY != ABSENT) {
        IntVector weekday = IntVector.fromArray(INTS, values, WEEKDAY + i);
        // Times the inverse of 7, a multiple of 7 becomes its seventh, and any other number large.
        IntVector weeks = days.add(3).lanewise(SUB, weekday).mul(0xB6DB_6DB7);
        faults = faults.or(weekday.sub(1)).or(zero.lanewise(SUB, weeks.lanewise(LSHR, 24)));
      }

      IntVector hour = HOUR != ABSENT ? IntVector.fromArray(INTS, values, HOUR + i) : zero;
      IntVector minute = MINUTE != ABSENT ? IntVector.fromArray(INTS, values, MINUTE + i) : zero;
      IntVector second = SECOND != ABSENT ? IntVector.fromArray(INTS, values, SECOND + i) : zero;
      faults = faults.or(zero.add(LAST_HOUR).lanewise(SUB, hour));
      faults = faults.or(zero.add(59).lanewise(SUB, minute.max(second)));
      if (AM_PM != ABSENT) {
        IntVector letter = IntVector.fromArray(INTS, values, AM_PM + i);
        // An A is odd and a P even.
        IntVector afternoon = letter.and(1).sub(1);
        IntVector wrong = letter.and(0xDF).lanewise(XOR, afternoon.and('P' - 'A').add('A'));
        faults = faults.or(zero.lanewise(SUB, wrong)).or(hour.sub(1));
        hour = hour.sub(12).lanewise(ASHR, 31).lanewise(AND, hour).add(afternoon.and(12));
      }
      IntVector minutes = TIMED ? hour.mul(60).add(minute) : zero;
      if (SIGN != ABSENT) {
        hour = IntVector.fromArray(INTS, values, ZONE_HOUR + i);
        minute = ZONE_MINUTE != ABSENT ? IntVector.fromArray(INTS, values, ZONE_MINUTE + i) : zero;
        // The comma lies between the plus and the minus, so those give -1 and 1.
        IntVector sign = IntVector.fromArray(INTS, values, SIGN + i).sub(',');
        faults =
            faults
                .or(zero.add(LAST_ZONE_HOUR).lanewise(SUB, hour))
                .or(zero.add(59).lanewise(SUB, minute));
        faults = faults.or(zero.lanewise(SUB, sign.add(1).and(0xFD)));
        if (PLACED) {
          minutes = minutes.add(hour.mul(60).add(minute).lanewise(MUL, sign));
        }
      }

      // Both the count of 16 minutes and the microseconds since then fit 32 bits.
      IntVector coarse = minutes.lanewise(ASHR, 4).add(DATED ? days.mul(24 * 60 / 16) : zero);
      IntVector fine = TIMED ? minutes.and(15).mul(60).add(second).mul(MICROS) : zero;
      if (FIRST_PAIR != ABSENT) {
        fine = fine.add(IntVector.fromArray(INTS, values, FIRST_PAIR + i).mul(PER_FIRST_PAIR));
      }
      if (SECOND_PAIR != ABSENT) {
        fine = fine.add(IntVector.fromArray(INTS, values, SECOND_PAIR + i).mul(PER_SECOND_PAIR));
      }
      if (THIRD_PAIR != ABSENT) {
        fine = fine.add(IntVector.fromArray(INTS, values, THIRD_PAIR + i).mul(PER_THIRD_PAIR));
      }
      // The one product too wide for that is exact in doubles, which AVX2 can multiply. Shifting it
      // by 12 completes it, and drops the double's exponent.
      LongVector coarses = coarse.reinterpretAsLongs();
      DoubleVector lower = coarses.and(LOW_HALF).or(WHOLE_BITS).reinterpretAsDoubles();
      DoubleVector upper = coarses.lanewise(LSHR, 32).or(WHOLE_BITS).reinterpretAsDoubles();
      LongVector low = lower.sub(WHOLE).mul(COARSE_FACTOR).add(WHOLE).reinterpretAsLongs();
      LongVector high = upper.sub(WHOLE).mul(COARSE_FACTOR).add(WHOLE).reinterpretAsLongs();
      LongVector fines = fine.reinterpretAsLongs();
      low = low.lanewise(LSHL, 12).add(fines.and(LOW_HALF)).add(START);
      high = high.lanewise(LSHL, 12).add(fines.lanewise(LSHR, 32)).add(START);
      LONG_CLASS.cast(low).intoArray(micros, first + i / 2);
      LONG_CLASS.cast(high).intoArray(micros, first + HALF + i / 2);

      misses = misses.lanewise(LSHR, STEP).or(faults.and(Integer.MIN_VALUE));
    }
    IntVector laneBits = IntVector.fromArray(INTS, INT_LANE_BITS, 0);
    misses = misses.lanewise(LSHR, STEP - 1).lanewise(MUL, laneBits);
    return misses.reinterpretAsLongs().reduceLanes(OR);
  }
}
