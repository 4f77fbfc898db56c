package dev.stampmill.log;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts events over time in bounded memory. Only the steps that have events are kept, so a row in
 * the wrong year stands apart and does not blur the others. The result does not depend on the order
 * of the events, or on how they were divided among histograms. It is not thread-safe.
 */
public final class TimeHistogram implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_STEPS = 128;

  /**
   * The events in a span of time.
   *
   * @param start the span's first instant
   * @param end the first instant after it
   * @param events their number, which is 0 for a gap
   */
  public record Bar(Instant start, Instant end, long events) {}

  /**
   * A histogram, cut to size.
   *
   * @param step the span of each bar that has events, in words: {@code 5 minutes} or {@code day}
   * @param bars the bars from the first event to the last, with one for each whole gap
   */
  public record Chart(String step, List<Bar> bars) {}

  private TimeStep step = TimeStep.SECOND;
  private long[] starts = new long[4];
  private long[] counts = new long[4];
  private int size;

  // The step of the last event, which the next one most often shares.
  private int last;
  private long lastStart;
  private long lastEnd;

  TimeHistogram() {}

  void add(long second) {
    if (second >= lastStart && second < lastEnd) {
      counts[last]++;
    } else {
      add(second, 1);
    }
  }

  void merge(TimeHistogram other) {
    if (other.step.compareTo(step) > 0) {
      widenTo(other.step);
    }
    for (int index = 0; index < other.size; index++) {
      add(other.starts[index], other.counts[index]);
    }
  }

  private void add(long second, long count) {
    lastStart = step.floor(second);
    lastEnd = step.end(lastStart);
    last = Arrays.binarySearch(starts, 0, size, lastStart);
    if (last < 0) {
      last = -last - 1;
      insertLast();
    }
    counts[last] += count;
    while (size > MOST_STEPS) {
      widenTo(step.nextForCounting());
    }
  }

  private void insertLast() {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    System.arraycopy(starts, last, starts, last + 1, size - last);
    System.arraycopy(counts, last, counts, last + 1, size - last);
    starts[last] = lastStart;
    counts[last] = 0;
    size++;
  }

  private void widenTo(TimeStep wider) {
    int kept = 0;
    for (int index = 0; index < size; index++) {
      long start = wider.floor(starts[index]);
      if (kept > 0 && starts[kept - 1] == start) {
        counts[kept - 1] += counts[index];
      } else {
        starts[kept] = start;
        counts[kept++] = counts[index];
      }
    }
    step = wider;
    size = kept;
    lastEnd = lastStart;
  }

  /** Returns the chart of the shortest step that needs at most this many bars, gaps included. */
  public Chart chart(int mostBars) {
    for (TimeStep shown = step; ; shown = shown.next()) {
      TimeHistogram wider = new TimeHistogram();
      wider.step = shown;
      wider.merge(this);
      List<Bar> bars = wider.bars();
      if (bars.size() <= mostBars || shown == TimeStep.MILLENNIUM) {
        return new Chart(shown.words(), bars);
      }
    }
  }

  private List<Bar> bars() {
    List<Bar> bars = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      long end = step.end(starts[index]);
      bars.add(bar(starts[index], end, counts[index]));
      if (index + 1 < size && starts[index + 1] > end) {
        bars.add(bar(end, starts[index + 1], 0));
      }
    }
    return List.copyOf(bars);
  }

  private static Bar bar(long start, long end, long events) {
    return new Bar(Instant.ofEpochSecond(start), Instant.ofEpochSecond(end), events);
  }
}
