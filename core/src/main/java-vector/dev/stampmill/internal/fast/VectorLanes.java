package dev.stampmill.internal.fast;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MUL;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.SUB;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.stampmill.internal.ClassCopies;
import dev.stampmill.internal.Days;
import dev.stampmill.internal.fast.Layout.Place;
import dev.stampmill.internal.fast.Layout.Word;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The arithmetic of {@link WordKernel} with one row a lane. Only copies of this class are used,
 * each with its layout as a constant.
 *
 * <p>{@link #convert} is one long method because a row must stay in registers. A few vector
 * operations use up the JIT compiler's budget for inlining, and a vector that is passed to a method
 * after that becomes an object. So it calls nothing but the Vector API, not even an accessor.
 *
 * <p>On JDK 17 two more things make objects of vectors: a shift by a vector, and {@code sub},
 * {@code mul} or {@code and} of two vectors, which are therefore spelled with {@code lanewise}.
 */
final class VectorLanes implements Lanes {
  private static final Layout LAYOUT =
      Objects.requireNonNull(ClassCopies.value(MethodHandles.lookup(), Layout.class));

  private static final VectorSpecies<Long> LONGS = VectorWidth.LONGS;
  private static final int STEP = LONGS.length();
  private static final int TOP = Long.SIZE - Byte.SIZE;
  private static final long MICROS = 1_000_000;

  /** A store is compiled to one instruction only if its vector's class is known beforehand. */
  private static final Class<? extends LongVector> EXACT = LongVector.zero(LONGS).getClass();

  private static final long[] LANE_BITS = {1, 2, 4, 8, 16, 32, 64, 128};

  private static final int COUNT = LAYOUT.words().count();
  private static final Shape A = new Shape(LAYOUT.words().first());
  private static final Shape B = new Shape(LAYOUT.words().second());
  private static final Shape C = new Shape(LAYOUT.words().third());
  private static final Shape D = new Shape(LAYOUT.words().fourth());
  private static final Shape E = new Shape(LAYOUT.words().fifth());
  private static final Shape F = new Shape(LAYOUT.words().sixth());

  private static final Layout.Date DATE = LAYOUT.date();
  private static final Field CENTURY = Field.at(DATE.century());
  private static final Field YEAR = Field.at(DATE.year());
  private static final Field MONTH = Field.at(DATE.month());
  private static final Field DAY = Field.at(DATE.day());
  private static final int BASE_YEAR = DATE.baseYear();
  private static final int PIVOT = YEAR.exists ? BASE_YEAR % 100 : 0;
  private static final boolean HAS_MONTH_NAME = DATE.monthName().exists();
  private static final boolean HAS_WEEKDAY = DATE.weekdayName().exists();
  private static final long PER_DAY = DATE.inValue() ? Days.SECONDS * MICROS : 0;
  private static final long START = -Days.DAY_SHIFT * PER_DAY - LAYOUT.fixedOffset() * MICROS;

  private static final Layout.Clock CLOCK = LAYOUT.clock();
  private static final Field HOUR = Field.at(CLOCK.hour());
  private static final Field HALF = Field.at(CLOCK.half());
  private static final Field MINUTE = Field.at(CLOCK.minute());
  private static final Field SECOND = Field.at(CLOCK.second());
  private static final long PER_SECOND = CLOCK.inValue() ? MICROS : 0;
  private static final Field HIGH = Field.at(CLOCK.first().place());
  private static final Field MIDDLE = Field.at(CLOCK.middle().place());
  private static final Field LOW = Field.at(CLOCK.last().place());
  private static final long PER_HIGH = CLOCK.first().nanos() / 1000;
  private static final long PER_MIDDLE = CLOCK.middle().nanos() / 1000;
  private static final long PER_LOW = CLOCK.last().nanos() / 1000;

  private static final Field SIGN = Field.at(LAYOUT.offset().sign());
  private static final Field ZONE_HOUR = Field.at(LAYOUT.offset().hours());
  private static final Field ZONE_MINUTE = Field.at(LAYOUT.offset().minutes());
  private static final long PER_ZONE_MINUTE = LAYOUT.offset().inValue() ? 60 * MICROS : 0;

  // The layout's parts again, nested here so that their fields can be read without a call.
  private record Shape(int start, long template, long checked, long ceilings) {
    Shape(Word word) {
      this(word.index() * ROWS, word.template(), word.checked(), word.ceilings());
    }
  }

  /**
   * A place in the words. A word, masked to {@code digits} and times {@code lift}, has the number
   * in its top byte; an absent one is 0. A number plus {@code ceiling} is a fault if it is too
   * large.
   */
  private record Field(boolean exists, int start, int shift, long digits, long lift, long ceiling) {
    static Field at(Place place) {
      Word word = place.word();
      int shift = place.shift();
      long units = place.exists() ? 0x0FL << shift : 0;
      return new Field(
          place.exists(),
          Math.max(0, word.index()) * ROWS,
          shift,
          units | (units >>> Byte.SIZE & word.tens()),
          (10L << Byte.SIZE | 1) << TOP - shift,
          word.pairCeilings() >>> shift & 0xFF);
    }
  }

  @Override
  public long convert(long[] words, long[] micros, int first) {
    if (first == IDLE) {
      return 0;
    }
    LongVector zero = LongVector.zero(LONGS);
    LongVector misses = zero;
    for (int i = 0; i < ROWS; i += STEP) {
      // A fault is a top bit in any byte, which every negative number has.
      LongVector bytes = fromArray(LONGS, words, i).lanewise(XOR, A.template).and(A.checked);
      LongVector faults = bytes.or(bytes.add(A.ceilings));
      if (COUNT > 1) {
        bytes = fromArray(LONGS, words, B.start + i).lanewise(XOR, B.template).and(B.checked);
        faults = faults.or(bytes).or(bytes.add(B.ceilings));
      }
      if (COUNT > 2) {
        bytes = fromArray(LONGS, words, C.start + i).lanewise(XOR, C.template).and(C.checked);
        faults = faults.or(bytes).or(bytes.add(C.ceilings));
      }
      if (COUNT > 3) {
        bytes = fromArray(LONGS, words, D.start + i).lanewise(XOR, D.template).and(D.checked);
        faults = faults.or(bytes).or(bytes.add(D.ceilings));
      }
      if (COUNT > 4) {
        bytes = fromArray(LONGS, words, E.start + i).lanewise(XOR, E.template).and(E.checked);
        faults = faults.or(bytes).or(bytes.add(E.ceilings));
      }
      if (COUNT > 5) {
        bytes = fromArray(LONGS, words, F.start + i).lanewise(XOR, F.template).and(F.checked);
        faults = faults.or(bytes).or(bytes.add(F.ceilings));
      }

      LongVector year = fromArray(LONGS, words, YEAR.start + i).and(YEAR.digits);
      year = year.mul(YEAR.lift).lanewise(LSHR, TOP);
      if (CENTURY.exists) {
        LongVector hundreds = fromArray(LONGS, words, CENTURY.start + i).and(CENTURY.digits);
        hundreds = hundreds.mul(CENTURY.lift).lanewise(LSHR, TOP);
        year = year.add(hundreds.mul(100));
      } else {
        LongVector sincePivot = year.sub(PIVOT);
        year = sincePivot.lanewise(LSHR, 32).and(100).add(sincePivot).add(BASE_YEAR);
      }
      LongVector month;
      if (HAS_MONTH_NAME) {
        month = fromArray(LONGS, words, MONTHS + i);
      } else {
        month = fromArray(LONGS, words, MONTH.start + i).and(MONTH.digits);
        month = month.mul(MONTH.lift).lanewise(LSHR, TOP).add(MONTH.exists ? 0 : 1);
      }
      LongVector day = fromArray(LONGS, words, DAY.start + i).and(DAY.digits);
      day = day.mul(DAY.lift).lanewise(LSHR, TOP).sub(DAY.exists ? 1 : 0);
      // Odd months are long until July, and even ones from August.
      LongVector february = month.lanewise(XOR, 2).sub(1).lanewise(LSHR, 32).and(2);
      LongVector lastDay =
          month.lanewise(LSHR, 3).add(month).and(1).add(29).lanewise(SUB, february);
      faults =
          faults
              .or(month.sub(1))
              .or(month.add(MONTH.ceiling))
              .or(day)
              .or(lastDay.lanewise(SUB, day));

      // Days.of, but for its last shift.
      LongVector early = month.sub(3).lanewise(LSHR, 63);
      year = year.lanewise(SUB, early).add(Days.YEAR_SHIFT);
      LongVector century = year.mul(5243).lanewise(LSHR, 19);
      LongVector beforeYear =
          year.mul(1461).lanewise(LSHR, 2).lanewise(SUB, century).add(century.lanewise(LSHR, 2));
      LongVector beforeMonth = early.mul(12).add(month).mul(979).sub(2919).lanewise(LSHR, 5);
      LongVector days = beforeYear.add(beforeMonth).add(day);
      if (HAS_WEEKDAY) {
        LongVector weeks = days.add(2).mul((1L << 32) / 7 + 1).lanewise(LSHR, 32);
        LongVector wrong =
            days.add(3)
                .lanewise(SUB, weeks.mul(7))
                .lanewise(SUB, fromArray(LONGS, words, WEEKDAYS + i));
        faults = faults.or(wrong).or(wrong.add(Byte.MAX_VALUE));
      }

      LongVector hour = fromArray(LONGS, words, HOUR.start + i).and(HOUR.digits);
      hour = hour.mul(HOUR.lift).lanewise(LSHR, TOP);
      LongVector minute = fromArray(LONGS, words, MINUTE.start + i).and(MINUTE.digits);
      minute = minute.mul(MINUTE.lift).lanewise(LSHR, TOP);
      LongVector second = fromArray(LONGS, words, SECOND.start + i).and(SECOND.digits);
      second = second.mul(SECOND.lift).lanewise(LSHR, TOP);
      faults = faults.or(hour.add(HOUR.ceiling));
      faults = faults.or(minute.add(MINUTE.ceiling)).or(second.add(SECOND.ceiling));
      if (HALF.exists) {
        LongVector letter = fromArray(LONGS, words, HALF.start + i).lanewise(LSHR, HALF.shift);
        // An A is odd and a P even.
        LongVector afternoon = letter.add(1).and(1);
        LongVector wrong = letter.and(0xDF).sub('A').lanewise(SUB, afternoon.mul('P' - 'A'));
        faults = faults.or(wrong).or(wrong.add(Byte.MAX_VALUE)).or(hour.sub(1));
        hour = hour.sub(12).lanewise(LSHR, 32).lanewise(AND, hour).add(afternoon.mul(12));
      }
      LongVector value = hour.mul(60).add(minute).mul(60).add(second).mul(PER_SECOND);
      value = value.add(days.mul(PER_DAY)).add(START);
      if (HIGH.exists) {
        LongVector pair = fromArray(LONGS, words, HIGH.start + i).and(HIGH.digits);
        value = value.add(pair.mul(HIGH.lift).lanewise(LSHR, TOP).mul(PER_HIGH));
      }
      if (MIDDLE.exists) {
        LongVector pair = fromArray(LONGS, words, MIDDLE.start + i).and(MIDDLE.digits);
        value = value.add(pair.mul(MIDDLE.lift).lanewise(LSHR, TOP).mul(PER_MIDDLE));
      }
      if (LOW.exists) {
        LongVector pair = fromArray(LONGS, words, LOW.start + i).and(LOW.digits);
        value = value.add(pair.mul(LOW.lift).lanewise(LSHR, TOP).mul(PER_LOW));
      }

      if (SIGN.exists) {
        hour = fromArray(LONGS, words, ZONE_HOUR.start + i).and(ZONE_HOUR.digits);
        hour = hour.mul(ZONE_HOUR.lift).lanewise(LSHR, TOP);
        minute = fromArray(LONGS, words, ZONE_MINUTE.start + i).and(ZONE_MINUTE.digits);
        minute = minute.mul(ZONE_MINUTE.lift).lanewise(LSHR, TOP);
        faults = faults.or(hour.add(ZONE_HOUR.ceiling)).or(minute.add(ZONE_MINUTE.ceiling));
        // 0 for a plus, 2 for a minus.
        LongVector sign = fromArray(LONGS, words, SIGN.start + i).lanewise(LSHR, SIGN.shift);
        sign = sign.sub('+').and(0xFF);
        faults = faults.or(zero.lanewise(SUB, sign.and(0xFD)));
        value = value.add(hour.mul(60).add(minute).lanewise(MUL, sign.sub(1)).mul(PER_ZONE_MINUTE));
      }
      EXACT.cast(value).intoArray(micros, first + i);

      // Each lane collects a bit for each of its rows, a step apart. There is no branch, since the
      // first bad row would throw the compiled code away.
      LongVector missed = faults.and(Layout.TOPS).lanewise(LSHR, 1).add(Long.MAX_VALUE);
      misses = misses.or(missed.lanewise(LSHR, 63).lanewise(LSHL, i));
    }
    return ~misses.lanewise(MUL, fromArray(LONGS, LANE_BITS, 0)).reduceLanes(OR);
  }
}
