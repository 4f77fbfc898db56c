package dev.stampmill.benchmarks.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ethlo.time.ITU;
import dev.stampmill.DateTimePattern;
import dev.stampmill.DateTimePrinter;
import dev.stampmill.Options;
import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Workload;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;

/** Prints a column of epoch microseconds at one offset, into a buffer that is used again. */
abstract class Printers implements Work {
  private static final ZoneOffset OFFSET = ZoneOffset.ofHours(2);

  final long[] micros;
  final int[] offsets;
  private final Workload workload;

  private Printers(Workload workload, Column column) {
    this.workload = workload;
    micros = column.epochMicros();
    offsets = new int[micros.length + 1];
  }

  static Work stampmill(Workload workload, Column column) {
    DateTimePrinter printer =
        DateTimePattern.compile(workload.pattern(), Options.NONE.with("zone", OFFSET.getId()))
            .newPrinter();
    return new Printers(workload, column) {
      private byte[] data = new byte[0];

      @Override
      public void run() {
        data = printer.formatColumn(micros, micros.length, offsets, data);
      }

      @Override
      public void check() {
        checkBytes(data);
      }
    };
  }

  static Work itu(Workload workload, Column column) {
    byte[] data = new byte[column.data().length + ITU.MAX_FORMAT_LENGTH];
    return new Printers(workload, column) {
      @Override
      public void run() {
        for (int row = 0; row < micros.length; row++) {
          offsets[row + 1] = offsets[row] + ITU.format(value(micros[row]), 6, data, offsets[row]);
        }
      }

      @Override
      public void check() {
        checkBytes(data);
      }
    };
  }

  /** Leaves the text in a StringBuilder: it is not charged for Strings or for UTF-8. */
  static Work formatter(Workload workload, Column column) {
    DateTimeFormatter formatter = Peers.formatterOf(workload);
    StringBuilder text = new StringBuilder(column.data().length);
    return new Printers(workload, column) {
      @Override
      public void run() {
        text.setLength(0);
        for (int row = 0; row < micros.length; row++) {
          formatter.formatTo(value(micros[row]), text);
          offsets[row + 1] = text.length();
        }
      }

      @Override
      public void check() {
        checkTexts(row -> text.substring(offsets[row], offsets[row + 1]));
      }
    };
  }

  final void checkBytes(byte[] data) {
    checkTexts(row -> new String(data, offsets[row], offsets[row + 1] - offsets[row], UTF_8));
  }

  final void checkTexts(IntFunction<String> texts) {
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(workload.letters(), Locale.US);
    for (int row = 0; row < micros.length; row++) {
      Harness.check(workload, texts.apply(row), formatter.format(value(micros[row])));
    }
  }

  private static OffsetDateTime value(long micros) {
    int nano = (int) (micros % 1_000_000) * 1000;
    return LocalDateTime.ofEpochSecond(micros / 1_000_000, nano, OFFSET).atOffset(OFFSET);
  }
}
