package dev.stampmill.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.log.TimeHistogram.Bar;
import dev.stampmill.log.TimeHistogram.Chart;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeHistogramTest {
  private static final long NOON = Instant.parse("2025-03-14T12:00:00Z").getEpochSecond();

  @Test
  void rowInTheWrongYearStandsApartAndBlursNothing() {
    TimeHistogram histogram = new TimeHistogram();
    histogram.add(Instant.parse("1970-01-01T00:00:07Z").getEpochSecond());
    for (int second = 0; second < 3600; second++) {
      histogram.add(NOON + second);
    }
    Chart chart = histogram.chart(12);
    assertThat(chart.step()).isEqualTo("10 minutes");
    assertThat(chart.bars())
        .extracting(Bar::events)
        .containsExactly(1L, 0L, 600L, 600L, 600L, 600L, 600L, 600L);
  }

  @Test
  void everyBarHoldsItsEventsHoweverTheyWereDivided() {
    Random random = new Random(1);
    for (long span = 3; span < 200_000_000_000L; span *= 2) {
      long[] seconds = random.longs(500, NOON - span / 4, NOON + span).toArray();
      TimeHistogram[] parts = {new TimeHistogram(), new TimeHistogram(), new TimeHistogram()};
      for (long second : seconds) {
        parts[random.nextInt(8) / 3].add(second);
      }
      parts[2].merge(parts[0]);
      parts[2].merge(parts[1]);
      TimeHistogram whole = new TimeHistogram();
      Arrays.stream(seconds).sorted().forEach(whole::add);

      Chart chart = whole.chart(12);
      assertThat(parts[2].chart(12)).isEqualTo(chart);
      assertThat(chart.bars()).hasSizeLessThanOrEqualTo(12);
      assertThat(chart.bars().stream().mapToLong(Bar::events).sum()).isEqualTo(seconds.length);
      for (Bar bar : chart.bars()) {
        long start = bar.start().getEpochSecond();
        long end = bar.end().getEpochSecond();
        assertThat(bar.events())
            .isEqualTo(Arrays.stream(seconds).filter(at -> at >= start && at < end).count());
      }
    }
  }
}
