package dev.stampmill.internal.fast;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.Words;
import dev.stampmill.internal.names.English;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The English names of three letters, as the three low bytes of a word in any letter case. */
final class ShortNames {
  static final int LETTERS = 0xFF_FFFF;
  static final int LOWER_CASE = 0x20_2020;
  private static final int HASH_SHIFT = Long.SIZE - 4;

  private static final int[] MONTHS = words(English.SHORT_MONTHS);
  static final int[] WEEKDAYS = words(English.SHORT_WEEKDAYS);

  /** The letters of each month's full name after those three. */
  private static final long[] MONTH_ENDINGS = endings(English.MONTHS);

  /** Times a month's word, it has a different value in the top four bits for each month. */
  private static final long MULTIPLIER = findMultiplier();

  /** Four bits for each hash: the month that has it. */
  private static final long MONTH_OF_HASH = monthsByHash(MULTIPLIER);

  private ShortNames() {}

  /** Returns each name's word by its number, in an array that four bits can index. */
  private static int[] words(List<String> names) {
    int[] words = new int[16];
    for (int i = 0; i < names.size(); i++) {
      words[i + 1] = Words.getInt(Utf8.bytes(names.get(i) + ' '), 0) & LETTERS | LOWER_CASE;
    }
    return words;
  }

  private static long[] endings(List<String> names) {
    long[] endings = new long[16];
    for (int i = 0; i < names.size(); i++) {
      endings[i + 1] = Words.getLong(Arrays.copyOf(Utf8.bytes(names.get(i)), 3 + Long.BYTES), 3);
    }
    return endings;
  }

  private static long findMultiplier() {
    SplittableRandom candidates = new SplittableRandom(0);
    long multiplier = candidates.nextLong();
    while (monthsByHash(multiplier) == 0) {
      multiplier = candidates.nextLong();
    }
    return multiplier;
  }

  /** Returns 0 if two months have one hash. */
  private static long monthsByHash(long multiplier) {
    long months = 0;
    for (int month = 1; month <= 12; month++) {
      int shift = 4 * (int) (MONTHS[month] * multiplier >>> HASH_SHIFT);
      if ((months >>> shift & 15) != 0) {
        return 0;
      }
      months |= (long) month << shift;
    }
    return months;
  }

  /** Returns the month, or 0. */
  static int month(long bytes) {
    int name = (int) bytes & LETTERS | LOWER_CASE;
    int month = (int) (MONTH_OF_HASH >>> 4 * (name * MULTIPLIER >>> HASH_SHIFT)) & 15;
    return month & ((MONTHS[month] ^ name) - 1) >> 31;
  }

  /** Returns -1 unless the low bytes, six at most, complete the month's full name; else 0. */
  static int endingFaults(long bytes, int length, int month) {
    long ending = (bytes | 0x2020_2020_2020L) & (1L << Byte.SIZE * length) - 1;
    return (int) (-(ending ^ MONTH_ENDINGS[month & 15]) >> 63);
  }

  static boolean isWeekday(long bytes, int weekday) {
    return WEEKDAYS[weekday & 15] == ((int) bytes & LETTERS | LOWER_CASE);
  }
}
