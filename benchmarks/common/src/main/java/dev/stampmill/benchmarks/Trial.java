package dev.stampmill.benchmarks;

/** One contestant on one workload. */
public record Trial(Workload workload, Contestant contestant, Variation variation) {
  public static Trial of(Workload workload, Contestant contestant) {
    return new Trial(workload, contestant, Variation.NONE);
  }

  public Trial with(Variation other) {
    return new Trial(workload, contestant, other);
  }

  /** A change to the usual setting of one thread, one pattern and the part's count of rows. */
  public enum Variation {
    NONE(""),
    TWO_THREADS(", 2 threads"),
    TENFOLD_ROWS(", 10x the rows"),
    TWENTY_PATTERNS(", among 20 patterns");

    private final String suffix;

    Variation(String suffix) {
      this.suffix = suffix;
    }

    public String suffix() {
      return suffix;
    }
  }
}
