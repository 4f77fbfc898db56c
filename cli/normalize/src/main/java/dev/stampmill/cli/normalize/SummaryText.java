package dev.stampmill.cli.normalize;

import dev.stampmill.ErrorCode;
import dev.stampmill.ParseError;
import dev.stampmill.cli.OptionFlags;
import dev.stampmill.cli.normalize.output.Output;
import dev.stampmill.cli.normalize.output.RowKind;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import dev.stampmill.support.Quoting;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The summary with which a run ends.
 *
 * @param elapsed null when following, where the counts include those of the runs resumed
 */
record SummaryText(
    LogSummary counts, List<String> notes, Output output, @Nullable Duration elapsed) {
  void print(PrintWriter out) {
    if (elapsed == null) {
      line(out, "Lines         %,d since the first start", counts.lines());
    } else {
      double seconds = Math.max(1, elapsed.toMillis()) / 1000.0;
      line(
          out,
          "Lines         %,d in %.1f s (%,.0f a second)",
          counts.lines(),
          seconds,
          counts.lines() / seconds);
    }
    line(out, "Events        %,d in %s", counts.events(), output.nameOf(RowKind.EVENTS));
    if (counts.events() > 0) {
      line(
          out,
          "Time range    %s to %s",
          counts.earliest().orElseThrow(),
          counts.latest().orElseThrow());
    }
    line(out, "Dead letters  %,d in %s", counts.deadLetters(), output.nameOf(RowKind.DEAD_LETTERS));
    if (counts.headers() > 0) {
      line(out, "  %,d HEADER: lines that describe a file, and are no fault", counts.headers());
    }
    counts.deadLettersByCode().entrySet().stream()
        .filter(count -> count.getKey() != ErrorCode.HEADER)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(
            count -> {
              LogRecord example = Objects.requireNonNull(counts.examples().get(count.getKey()));
              ParseError error = Objects.requireNonNull(example.error());
              line(
                  out,
                  "  %,d %s, such as %s at offset %d",
                  count.getValue(),
                  count.getKey(),
                  example.source(),
                  example.offset());
              line(out, "      %s", error.message());
            });
    List<String> histogram = HistogramText.lines(counts.histogram());
    if (!histogram.isEmpty()) {
      out.println();
    }
    histogram.forEach(out::println);
    List<String> remarks = remarks();
    if (!remarks.isEmpty()) {
      out.println();
    }
    remarks.forEach(out::println);
  }

  /** The lines of the summary that tell of times that may be wrong. */
  List<String> warnings() {
    return remarks().stream().filter(remark -> remark.contains("warning: ")).toList();
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    notes.forEach(note -> remarks.add(Quoting.escape(OptionFlags.inFlagWords(note))));
    if (counts.invalidText() > 0) {
      remarks.add(
          String.format(
              Locale.ROOT,
              "warning: lines that are not valid text: %,d. Their bytes are in raw_base64; name the"
                  + " right encoding with --encoding, such as --encoding windows-1252.",
              counts.invalidText()));
    }
    return remarks;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void line(PrintWriter out, String format, Object... values) {
    out.println(Quoting.escape(String.format(Locale.ROOT, format, values)));
  }
}
