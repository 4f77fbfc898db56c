package dev.stampmill.benchmarks.report;

import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Ratio;
import dev.stampmill.benchmarks.Run;
import dev.stampmill.benchmarks.Trial;
import java.math.BigDecimal;
import java.math.MathContext;

/** A ratio as one run measured it, and the words for it. */
record Figure(Part part, Ratio ratio, Run run) {
  String work() {
    return engine(part) + ratio.ours().workload().title();
  }

  String ours() {
    return name(part, run, ratio.ours());
  }

  String other() {
    boolean sameRows = ratio.other().workload() == ratio.ours().workload();
    return name(part, run, ratio.other())
        + (sameRows ? "" : " on " + ratio.other().workload().title());
  }

  String value() {
    return number(ratio.valueIn(run))
        + (ratio.kind() == Ratio.Kind.SPEED ? "x as fast" : "x the time");
  }

  static String engine(Part part) {
    return switch (part.module()) {
      case "spark" -> "Spark, ";
      case "flink" -> "Flink, ";
      default -> "";
    };
  }

  static String name(Part part, Run run, Trial trial) {
    if (part.module().equals("flink") && !trial.contestant().isOurs()) {
      return trial.contestant() == Contestant.SCAN ? "no parsing" : "TO_TIMESTAMP";
    }
    String title = trial.contestant().title();
    return (trial.contestant() == Contestant.VECTOR
            ? title.replace("vectors", run.vectorBits() + "-bit vectors")
            : title)
        + trial.variation().suffix();
  }

  /** Rounds to three digits. */
  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
