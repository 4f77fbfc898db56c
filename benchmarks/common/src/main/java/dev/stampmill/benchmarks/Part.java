package dev.stampmill.benchmarks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Ratios that are measured together, in one run.
 *
 * @param module the folder of the module that runs them
 */
public record Part(String name, String module, int rows, int forks, List<Ratio> ratios) {
  /** Returns what must be measured to know the ratios. */
  public List<Trial> trials() {
    Set<Trial> trials = new LinkedHashSet<>();
    for (Ratio ratio : ratios) {
      trials.add(ratio.ours());
      trials.add(ratio.other());
      if (ratio.other().contestant() == Contestant.DUCKDB) {
        trials.add(Trial.of(ratio.other().workload(), Contestant.DUCKDB_SCAN));
      }
    }
    return List.copyOf(trials);
  }

  public List<Workload> workloads() {
    return trials().stream().map(Trial::workload).distinct().toList();
  }

  public Part withRows(int count) {
    return new Part(name, module, count, forks, ratios);
  }

  public Part withForks(int count) {
    return new Part(name, module, rows, count, ratios);
  }
}
