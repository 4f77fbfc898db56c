package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.SqlNumbers;
import org.apache.spark.unsafe.types.UTF8String;

/** Gives a number as the text to read, on one thread. Generated code calls this. */
public final class NumberText {
  private final byte[] digits = new byte[Long.toString(Long.MAX_VALUE).length()];

  /** Returns the text of any number. */
  public static UTF8String of(Number number) {
    return UTF8String.fromString(SqlNumbers.toText(number));
  }

  /** Returns the same for a whole number, in a buffer that the next call overwrites. */
  public UTF8String ofWhole(long number) {
    if (number < 0) {
      return of(number);
    }
    int start = digits.length;
    long rest = number;
    do {
      long tens = rest / 10;
      digits[--start] = (byte) ('0' + (rest - tens * 10));
      rest = tens;
    } while (rest > 0);
    return UTF8String.fromBytes(digits, start, digits.length - start);
  }
}
