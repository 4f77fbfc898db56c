package dev.stampmill.cli.normalize;

import dev.stampmill.log.TimeHistogram;
import dev.stampmill.log.TimeHistogram.Bar;
import dev.stampmill.log.TimeHistogram.Chart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws events over time: a line for each bar, and one that names each gap. */
final class HistogramText {
  private static final int MOST_LINES = 12;
  private static final int LONGEST_BAR = 40;
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;
  private static final long YEAR = 365 * DAY;

  private HistogramText() {}

  /** Returns no lines where one bar would say all. */
  static List<String> lines(TimeHistogram histogram) {
    Chart chart = histogram.chart(MOST_LINES);
    if (chart.bars().size() < 2) {
      return List.of();
    }
    long step = secondsOf(chart.bars().get(0));
    long most = chart.bars().stream().mapToLong(Bar::events).max().orElseThrow();
    int width = number(most).length();
    List<String> lines = new ArrayList<>(List.of("Events per " + chart.step() + ", in UTC"));
    for (Bar bar : chart.bars()) {
      String count = number(bar.events());
      // Rounded up, so that a single stray event shows.
      int length = (int) Math.ceil((double) LONGEST_BAR * bar.events() / most);
      String drawn = bar.events() == 0 ? "none for " + inWords(secondsOf(bar)) : "█".repeat(length);
      String padding = " ".repeat(width - count.length());
      lines.add("  " + label(bar, step) + "  " + padding + count + " " + drawn);
    }
    return lines;
  }

  private static long secondsOf(Bar bar) {
    return Duration.between(bar.start(), bar.end()).toSeconds();
  }

  /** A bar's start, without the fields that are the same in every bar of this length. */
  private static String label(Bar bar, long step) {
    String start = bar.start().toString().replace('T', ' ');
    String same =
        step >= 28 * DAY ? "-01 00:00:00Z" : step >= DAY ? " 00:00:00Z" : step >= 60 ? ":00Z" : "Z";
    return start.substring(0, start.length() - same.length());
  }

  private static String inWords(long seconds) {
    if (seconds >= 2 * YEAR) {
      return number(seconds / YEAR) + " years";
    }
    if (seconds >= 2 * DAY) {
      return seconds / DAY + " days";
    }
    if (seconds >= 2 * HOUR) {
      return seconds / HOUR + " h";
    }
    return seconds >= 120 || seconds == 60 ? seconds / 60 + " min" : seconds + " s";
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
