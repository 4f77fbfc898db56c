package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Ratio;
import dev.stampmill.benchmarks.Run;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The results as Markdown. */
final class Tables {
  private static final String START = "<!-- Written by benchmarks/run publish -->\n";
  private static final String END = "<!-- End of what is written -->\n";
  private static final String HEADING =
      "| Work | Ours | ns a row | Bytes a row | Against | ns a row | Ratio |";
  private static final String RULE = "|---|---|--:|--:|---|--:|--:|";

  private Tables() {}

  static String of(Results results) {
    List<Figure> figures = results.figures();
    StringBuilder targets = new StringBuilder();
    StringBuilder others = new StringBuilder();
    int met = 0;
    int missed = 0;
    for (Figure figure : figures) {
      Double target = figure.ratio().targetIn(figure.run());
      if (target == null) {
        others.append(row(figure)).append('\n');
        continue;
      }
      boolean isMissed = figure.ratio().isMissedIn(figure.run());
      missed += isMissed ? 1 : 0;
      met += isMissed ? 0 : 1;
      targets
          .append(row(figure))
          .append(figure.ratio().kind() == Ratio.Kind.SPEED ? " " : " at most ")
          .append(Figure.number(target))
          .append(isMissed ? "x, **missed** |\n" : "x, met |\n");
    }
    return String.join(
        "\n",
        "## Targets\n",
        met + " met, " + missed + " missed. Measured on " + machines(results) + ".\n",
        HEADING + " Target |",
        RULE + "---|",
        targets,
        "## Other comparisons\n",
        HEADING,
        RULE,
        others);
  }

  /** Returns the page with the tables between its markers replaced. */
  static String into(String page, Results results) {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("The page lacks the lines\n" + START + END);
    }
    return page.substring(0, start) + START + "\n" + of(results) + "\n" + page.substring(end);
  }

  private static String machines(Results results) {
    return results.runs().values().stream()
        .map(run -> run.machine() + ", " + run.vectorBits() + "-bit vectors (" + run.date() + ")")
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String row(Figure figure) {
    Run run = figure.run();
    Double bytes = run.measurement(figure.ratio().ours()).bytesPerRow();
    List<String> cells =
        List.of(
            figure.work(),
            figure.ours().replaceFirst("^Stampmill,? ", ""),
            Figure.number(run.nanosPerRow(figure.ratio().ours())),
            bytes == null ? "" : String.format(Locale.ROOT, "%.1f", bytes),
            figure.other().replaceFirst("^Stampmill,? ", ""),
            Figure.number(run.nanosPerRow(figure.ratio().other())),
            figure.value());
    return "| " + String.join(" | ", cells) + " |";
  }
}
