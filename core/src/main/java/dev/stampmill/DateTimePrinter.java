package dev.stampmill;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.print.Printer;
import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Objects;

/**
 * Prints many values with one pattern, straight into UTF-8 bytes. A printer belongs to one thread.
 *
 * <p>Every method throws {@link DateTimeException} for a date outside the years 0000 to 9999.
 */
public final class DateTimePrinter {
  private final Printer printer;
  private final byte[] buffer;

  DateTimePrinter(CompiledPattern pattern) {
    printer = new Printer(pattern.printed(), pattern.settings());
    buffer = new byte[printer.room()];
  }

  /** Prints an instant in the option {@code zone}, and returns its length in {@link #buffer()}. */
  public int printInstant(long epochSecond, int nano) {
    return printer.printInstant(epochSecond, nano, buffer, 0);
  }

  /** Prints a wall clock, counted as if in UTC, and returns its length in {@link #buffer()}. */
  public int printWallClock(long epochSecond, int nano) {
    return printer.printWallClock(epochSecond, nano, buffer, 0);
  }

  /** Returns the array that each print overwrites from its start. It is always the same one. */
  public byte[] buffer() {
    return buffer;
  }

  /** Prints a value as {@link DateTimePattern#format} does. */
  public String format(TemporalAccessor value) {
    return Utf8.text(buffer, 0, printer.print(value, buffer));
  }

  /**
   * Prints a column of instants in Arrow's layout.
   *
   * @param offsets receives where each row starts, and after them where the last one ends
   * @return the UTF-8 text of all rows, which may have unused bytes at its end
   */
  public byte[] formatColumn(long[] epochMicros, int rows, int[] offsets) {
    return formatColumn(epochMicros, rows, offsets, new byte[0]);
  }

  /** Prints a column into the given array, or into a new one if that has too little room. */
  public byte[] formatColumn(long[] epochMicros, int rows, int[] offsets, byte[] reused) {
    Objects.checkFromIndexSize(0, rows, Math.min(epochMicros.length, offsets.length - 1));
    byte[] data = reused;
    int at = 0;
    for (int row = 0; row < rows; row++) {
      long second = Math.floorDiv(epochMicros[row], 1_000_000);
      int nano = (int) (epochMicros[row] - second * 1_000_000) * 1000;
      if (data.length - at < buffer.length) {
        data = grow(data, at, printInstant(second, nano), rows - row);
      }
      offsets[row] = at;
      at = printer.printInstant(second, nano, data, at);
    }
    offsets[rows] = at;
    return data;
  }

  private byte[] grow(byte[] data, int used, int rowLength, int rowsLeft) {
    long needed = (long) used + buffer.length;
    if (needed > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "The column's text passes 2 GB; print fewer rows at a time");
    }
    return Arrays.copyOf(
        data,
        (int)
            Math.min(
                needed + Math.max((long) rowLength * rowsLeft, used / 8), Integer.MAX_VALUE - 8));
  }
}
