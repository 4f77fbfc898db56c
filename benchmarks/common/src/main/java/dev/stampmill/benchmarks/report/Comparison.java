package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Run;
import java.util.ArrayList;
import java.util.List;

/** New results beside committed ones. Ratios are compared, since times depend on the machine. */
record Comparison(int compared, List<String> fallen, List<String> skipped) {
  /** How much of a ratio may go to noise. */
  static final double TOLERANCE = 0.2;

  static Comparison of(Results committed, Results fresh) {
    int compared = 0;
    List<String> fallen = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Figure now : fresh.figures()) {
      String subject = now.work() + ": " + now.ours() + " against " + now.other();
      Run before = committed.runs().get(now.part());
      if (before == null || !before.has(now.ratio()) || before.rows() != now.run().rows()) {
        skipped.add(subject + " has no committed result for " + now.run().rows() + " rows");
        continue;
      }
      if (now.ratio().usesVectors() && before.vectorBits() != now.run().vectorBits()) {
        skipped.add(subject + " was committed with " + before.vectorBits() + "-bit vectors");
        continue;
      }
      compared++;
      if (now.ratio().speedIn(now.run()) < now.ratio().speedIn(before) * (1 - TOLERANCE)) {
        Figure earlier = new Figure(now.part(), now.ratio(), before);
        fallen.add(subject + " was " + earlier.value() + ", and is " + now.value());
      }
    }
    return new Comparison(compared, fallen, skipped);
  }

  boolean passes() {
    return compared > 0 && fallen.isEmpty();
  }
}
