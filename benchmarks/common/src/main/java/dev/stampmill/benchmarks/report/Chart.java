package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Run;
import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Workload;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The headline results as SVG: a band of bars for each engine, a panel for each layout. */
final class Chart {
  private static final List<Workload> LAYOUTS =
      List.of(Workload.PLAIN, Workload.RFC_3339, Workload.ACCESS_LOG);
  private static final List<Band> BANDS =
      List.of(
          new Band(
              "columns",
              "A column in memory",
              List.of(
                  Contestant.VECTOR,
                  Contestant.SCALAR,
                  Contestant.ROW_BY_ROW,
                  Contestant.ITU,
                  Contestant.POLARS,
                  Contestant.DUCKDB,
                  Contestant.JODA,
                  Contestant.FORMATTER)),
          new Band(
              "spark",
              "A whole Spark query",
              List.of(
                  Contestant.SCAN,
                  Contestant.STRPTIME,
                  Contestant.ACCELERATED,
                  Contestant.TO_TIMESTAMP)),
          new Band(
              "flink",
              "A whole Flink pipeline",
              List.of(Contestant.SCAN, Contestant.STRPTIME, Contestant.TO_TIMESTAMP)));
  private static final int MARGIN = 20;
  private static final int LEFT = 300;
  private static final int PANEL = 230;
  private static final int LONGEST_BAR = 180;
  private static final int LINE = 22;
  private static final int WIDTH = LEFT + PANEL * 3;
  private static final String BOLD = " font-weight=\"bold\"";
  private static final String FAINT = " fill=\"#59636e\"";

  private final Results results;
  private final StringBuilder shapes = new StringBuilder();
  private int baseline = 32;

  private Chart(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    return new Chart(results).draw();
  }

  private String draw() {
    String title = "Million timestamps parsed a second, on one thread";
    text(MARGIN, BOLD + " font-size=\"17\"", title);
    baseline += 20;
    text(MARGIN, FAINT, "Longer is faster. Blue is Stampmill. Each band has its own scale.");
    BANDS.forEach(this::band);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
        <title>%3$s</title>
        <rect width="%1$d" height="%2$d" rx="6" fill="#ffffff"/>
        %4$s</svg>
        """,
        WIDTH,
        baseline + MARGIN,
        title,
        shapes);
  }

  private void band(Band band) {
    List<Bar> bars =
        band.contestants().stream()
            .flatMap(contestant -> LAYOUTS.stream().map(layout -> Trial.of(layout, contestant)))
            .flatMap(trial -> find(band, trial).stream())
            .toList();
    if (bars.isEmpty()) {
      return;
    }
    double fastest = bars.stream().mapToDouble(Bar::rate).max().orElseThrow();
    baseline += 38;
    text(MARGIN, BOLD, band.title());
    LAYOUTS.forEach(layout -> text(left(layout), BOLD, layout.title()));
    for (Contestant contestant : band.contestants()) {
      List<Bar> line = bars.stream().filter(bar -> bar.trial().contestant() == contestant).toList();
      if (!line.isEmpty()) {
        baseline += LINE;
        text(MARGIN, "", line.get(0).name());
        line.forEach(bar -> bar(bar, fastest));
      }
    }
  }

  private void bar(Bar bar, double fastest) {
    int left = left(bar.trial().workload());
    int width = Math.max(1, (int) Math.round(LONGEST_BAR * bar.rate() / fastest));
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\" fill=\"%s\"/>\n",
            left,
            baseline - 12,
            width,
            bar.trial().contestant().isOurs() ? "#0969da" : "#9aa4af"));
    text(left + width + 5, "", Figure.number(bar.rate()));
  }

  /** Finds a trial in the part that measures all of a band's contestants together. */
  private Optional<Bar> find(Band band, Trial trial) {
    Trial last = Trial.of(trial.workload(), band.contestants().get(band.contestants().size() - 1));
    Trial first = Trial.of(trial.workload(), band.contestants().get(0));
    for (Map.Entry<Part, Run> entry : results.runs().entrySet()) {
      Part part = entry.getKey();
      if (part.module().equals(band.module())
          && part.trials().containsAll(List.of(first, last))
          && entry.getValue().has(trial)) {
        double rate = 1000 / entry.getValue().nanosPerRow(trial);
        return Optional.of(new Bar(trial, Figure.name(part, entry.getValue(), trial), rate));
      }
    }
    return Optional.empty();
  }

  private static int left(Workload layout) {
    return LEFT + PANEL * LAYOUTS.indexOf(layout);
  }

  private void text(int left, String attributes, String text) {
    shapes.append("<text x=\"" + left + "\" y=\"" + baseline + "\"" + attributes + ">");
    shapes.append(text.replace("&", "&amp;").replace("<", "&lt;")).append("</text>\n");
  }

  private record Band(String module, String title, List<Contestant> contestants) {}

  private record Bar(Trial trial, String name, double rate) {}
}
