package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
  private static final int ROWS = 20_000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          %F %T                    # zone=America/New_York; dst_gap=error
          {RFC3339}                # max_time=2020-01-01
          {clf}                    # strict=true
          {RFC1123}                # zone=Asia/Tokyo
          {syslog}                 # reference_time=2024-01-01
          %B %-d, %Y %-I:%M %p %Z  # zone=Europe/Paris
          %A %d %B %Y              # locale=ru
          %G-W%V-%u %R             # match=anywhere
          %s%.f || %F              # match=prefix
          """)
  void noRowAllocatesWhetherGoodOrBad(String text, String options) {
    DateTimePattern pattern = DateTimePattern.compile(text, Options.parse(options));
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      StringBuilder value =
          new StringBuilder(
              pattern.format(Instant.ofEpochSecond(1_000_000_000L + random.nextInt(900_000_000))));
      if (row % 2 == 0) {
        value.setCharAt(random.nextInt(value.length()), row % 4 == 0 ? 'x' : '9');
      }
      texts.add(value.toString());
    }
    Column column = new Column(texts);
    DateTimeParser parser = pattern.newParser();
    column.parse(parser);
    column.parse(parser);

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long fewest = Long.MAX_VALUE;
    // A parser learns a layout ever more rarely, which does allocate.
    for (int run = 0; run < 4; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      int bad = column.parse(parser);
      fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
      assertThat(bad).isBetween(1, ROWS - 1);
    }
    assertThat(fewest).isZero();
  }
}
