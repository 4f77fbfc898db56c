package dev.stampmill.internal.fast;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.English;
import dev.stampmill.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The English names of three letters, as the three low bytes of a word in any letter case. */
final class ShortNames {
  private static final int LOWER_CASE = 0x2020_2000;
  private static final int HASH_BITS = 5;

  // Times a name's key, a multiplier has different top bits for each name. They index a table whose
  // entry is that key, with the name's number in its low byte.
  private static final int MONTH_MULTIPLIER = findMultiplier(English.SHORT_MONTHS);
  private static final int[] MONTHS = table(English.SHORT_MONTHS, MONTH_MULTIPLIER);
  private static final int WEEKDAY_MULTIPLIER = findMultiplier(English.SHORT_WEEKDAYS);
  private static final int[] WEEKDAYS = table(English.SHORT_WEEKDAYS, WEEKDAY_MULTIPLIER);

  /** The letters of each month's full name after those three. */
  private static final long[] MONTH_ENDINGS = endings(English.MONTHS);

  private ShortNames() {}

  /** Returns the month, or 0. */
  static int month(long bytes) {
    return number(key(bytes), MONTHS, MONTH_MULTIPLIER);
  }

  /** Returns 1 for Monday to 7 for Sunday, or 0. */
  static int weekday(long bytes) {
    return number(key(bytes), WEEKDAYS, WEEKDAY_MULTIPLIER);
  }

  /** Returns -1 unless the low bytes, six at most, complete the month's full name; else 0. */
  static int endingFaults(long bytes, int length, int month) {
    long ending = (bytes | 0x2020_2020_2020L) & (1L << Byte.SIZE * length) - 1;
    return (int) (-(ending ^ MONTH_ENDINGS[month & 15]) >> 63);
  }

  private static int key(long bytes) {
    return (int) bytes << Byte.SIZE | LOWER_CASE;
  }

  private static int number(int key, int[] table, int multiplier) {
    int rest = table[key * multiplier >>> -HASH_BITS] ^ key;
    return rest & (rest >>> Byte.SIZE) - 1 >> 31;
  }

  private static int findMultiplier(List<String> names) {
    SplittableRandom candidates = new SplittableRandom(0);
    int multiplier = candidates.nextInt();
    while (Arrays.stream(table(names, multiplier)).filter(entry -> entry != 0).count()
        < names.size()) {
      multiplier = candidates.nextInt();
    }
    return multiplier;
  }

  private static int[] table(List<String> names, int multiplier) {
    int[] table = new int[1 << HASH_BITS];
    for (int i = 0; i < names.size(); i++) {
      int key = key(Words.getInt(Utf8.bytes(names.get(i) + ' '), 0));
      table[key * multiplier >>> -HASH_BITS] = key | i + 1;
    }
    return table;
  }

  private static long[] endings(List<String> names) {
    long[] endings = new long[16];
    for (int i = 0; i < names.size(); i++) {
      endings[i + 1] = Words.getLong(Arrays.copyOf(Utf8.bytes(names.get(i)), 3 + Long.BYTES), 3);
    }
    return endings;
  }
}
