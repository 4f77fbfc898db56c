package dev.stampmill.benchmarks;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results of one part, kept in a JSON file of the part's name.
 *
 * @param vectorBits the width of the widest vectors that the JVM uses on the machine
 */
public record Run(
    String part,
    int rows,
    String date,
    String machine,
    int vectorBits,
    List<Measurement> measurements) {
  private static final Gson JSON = new GsonBuilder().setPrettyPrinting().create();

  /** Returns a run made now, on this machine. */
  public static Run of(Part part, List<Measurement> measurements) throws IOException {
    String machine =
        processor()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " CPUs, "
            + System.getProperty("os.name")
            + ", "
            + System.getProperty("java.vm.name")
            + " "
            + System.getProperty("java.version");
    String today = LocalDate.now(ZoneOffset.UTC).toString();
    String vectorBytes =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("MaxVectorSize")
            .getValue();
    int vectorBits = Byte.SIZE * Integer.parseInt(vectorBytes);
    return new Run(part.name(), part.rows(), today, machine, vectorBits, measurements);
  }

  /** Reads the part's run, if the folder has one. */
  public static Optional<Run> read(Path folder, Part part) throws IOException {
    Path file = folder.resolve(part.name() + ".json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(JSON.fromJson(Files.readString(file), Run.class));
    } catch (JsonParseException failure) {
      throw new IOException(file + " is not a file of results: " + failure.getMessage(), failure);
    }
  }

  public void write(Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder).resolve(part + ".json"), JSON.toJson(this) + "\n");
  }

  /**
   * Tells whether both sides of a ratio were measured in the same rounds. An older run may lack it.
   */
  public boolean has(Ratio ratio) {
    return has(ratio.ours()) && has(ratio.other()) && rounds(ratio.ours()) == rounds(ratio.other());
  }

  public boolean has(Trial trial) {
    return find(trial).isPresent();
  }

  public Measurement measurement(Trial trial) {
    return find(trial)
        .orElseThrow(() -> new IllegalArgumentException("The run of " + part + " lacks " + trial));
  }

  /** Returns a trial's median time. */
  public double nanosPerRow(Trial trial) {
    return medianOfRounds(trial, round -> sample(trial, round));
  }

  /** Returns how many times as fast one trial was as another: the median of the rounds' ratios. */
  double speed(Trial ours, Trial other) {
    return medianOfRounds(ours, round -> sample(other, round) / sample(ours, round));
  }

  private double medianOfRounds(Trial trial, IntToDoubleFunction ofRound) {
    int rounds = rounds(trial);
    double[] sorted = IntStream.range(0, rounds).mapToDouble(ofRound).sorted().toArray();
    return (sorted[(rounds - 1) / 2] + sorted[rounds / 2]) / 2;
  }

  private int rounds(Trial trial) {
    return measurement(trial).samples().size();
  }

  /** Returns a trial's time in one round; for DuckDB, less that of its scan. */
  private double sample(Trial trial, int round) {
    double scan =
        trial.contestant() == Contestant.DUCKDB
            ? sample(Trial.of(trial.workload(), Contestant.DUCKDB_SCAN), round)
            : 0;
    return measurement(trial).samples().get(round) - scan;
  }

  private Optional<Measurement> find(Trial trial) {
    return measurements.stream().filter(each -> each.trial().equals(trial)).findFirst();
  }

  private static String processor() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    String architecture = System.getProperty("os.arch");
    if (!Files.isReadable(description)) {
      return architecture;
    }
    try (Stream<String> lines = Files.lines(description)) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    }
  }
}
