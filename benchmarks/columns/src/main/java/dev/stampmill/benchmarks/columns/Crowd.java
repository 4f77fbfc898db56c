package dev.stampmill.benchmarks.columns;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.benchmarks.Harness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes twenty other patterns hot, so that the JIT compiles shared code for all of them. */
final class Crowd {
  private static final List<String> DATES =
      List.of("%Y/%m/%d", "%d.%m.%Y", "%d %b %Y", "%-m-%-d-%Y", "%a %B %-d %Y");
  private static final List<String> TIMES = List.of("%R", "%T.%L", "%T %z", "%I:%M:%S %p");

  private Crowd() {}

  static void warmUp(long[] values) {
    int rows = Math.min(values.length, 4096);
    List<Runnable> patterns = new ArrayList<>();
    for (String date : DATES) {
      for (String time : TIMES) {
        patterns.add(reader(date + " " + time, Arrays.copyOf(values, rows)));
      }
    }
    for (int done = 0; done < values.length / 16; done += rows) {
      patterns.forEach(Runnable::run);
    }
  }

  private static Runnable reader(String text, long[] micros) {
    DateTimePattern pattern = DateTimePattern.compile(text);
    int rows = micros.length;
    int[] offsets = new int[rows + 1];
    byte[] data = pattern.newPrinter().formatColumn(micros, rows, offsets);
    long[] validity = new long[rows / Long.SIZE + 1];
    DateTimeParser parser = pattern.newParser();
    return () -> {
      int bad = parser.parseColumn(data, offsets, rows, micros, validity);
      for (int row = 0; row < rows; row++) {
        bad += parser.parse(data, offsets[row], offsets[row + 1] - offsets[row]) ? 0 : 1;
      }
      Harness.check("the bad rows of " + text, bad, 0);
    };
  }
}
