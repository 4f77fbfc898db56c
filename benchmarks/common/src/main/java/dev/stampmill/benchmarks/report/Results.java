package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Ratio;
import dev.stampmill.benchmarks.Run;
import dev.stampmill.benchmarks.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The latest run of each part that has one, in the suite's order. */
record Results(Map<Part, Run> runs) {
  static Results read(Path folder) throws IOException {
    Map<Part, Run> runs = new LinkedHashMap<>();
    for (Part part : Suite.PARTS) {
      Run.read(folder, part).ifPresent(run -> runs.put(part, run));
    }
    return new Results(runs);
  }

  List<Figure> figures() {
    return runs.entrySet().stream()
        .flatMap(entry -> figures(entry.getKey(), entry.getValue()).stream())
        .toList();
  }

  static List<Figure> figures(Part part, Run run) {
    return part.ratios().stream()
        .filter(run::has)
        .map((Ratio ratio) -> new Figure(part, ratio, run))
        .toList();
  }
}
