package dev.stampmill.benchmarks.columns;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Harness;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Trial;
import dev.stampmill.benchmarks.Trial.Variation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each trial under JMH, in JVMs of its own, and only once however many parts have it. */
public final class ColumnHarness implements Harness {
  private static final int ITERATIONS = 3;

  /** The two sides of the headline ratio, which alone get all of a part's forks. */
  private static final Set<Contestant> HEADLINE = Set.of(Contestant.VECTOR, Contestant.ITU);

  private final Duration iteration;
  private final Map<Trial, Measurement> measured = new HashMap<>();

  ColumnHarness(Duration iteration) {
    this.iteration = iteration;
  }

  public static void main(String[] arguments) throws Exception {
    new ColumnHarness(Duration.ofSeconds(1)).serveEach(arguments);
  }

  @Override
  public void prepare(Part part, Path data) throws IOException {
    for (Trial trial : part.trials()) {
      Column.load(trial.workload(), rows(part, trial), data);
    }
  }

  @Override
  public List<Measurement> measure(Part part, Path data) throws RunnerException {
    List<Measurement> measurements = new ArrayList<>();
    for (Trial trial : part.trials()) {
      if (trial.contestant() == Contestant.POLARS && Polars.PYTHON == null) {
        continue;
      }
      if (!measured.containsKey(trial)) {
        measured.put(trial, measure(part, trial, data));
      }
      measurements.add(measured.get(trial));
    }
    return measurements;
  }

  private Measurement measure(Part part, Trial trial, Path data) throws RunnerException {
    RunResult result = new Runner(options(part, trial, data)).runSingle();
    List<Double> samples =
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(each -> each.getPrimaryResult().getScore() / threads(trial))
            .toList();
    // A fork's last iteration also counts what checking the answers allocates.
    double bytes =
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream().limit(ITERATIONS - 1))
            .map(each -> each.getSecondaryResults().get("gc.alloc.rate.norm"))
            .mapToDouble(each -> Objects.requireNonNull(each).getScore())
            .average()
            .orElseThrow();
    return new Measurement(trial, samples, bytes);
  }

  private Options options(Part part, Trial trial, Path data) {
    // A small young generation is touched during warm-up and stays in the processor's cache.
    List<String> flags =
        new ArrayList<>(List.of("-Xms2g", "-Xmx2g", "-Xmn64m", "-XX:+UseParallelGC"));
    if (trial.contestant() == Contestant.VECTOR) {
      flags.add("--add-modules=jdk.incubator.vector");
    }
    return new OptionsBuilder()
        .include(ColumnBenchmark.class.getName())
        .param("workload", trial.workload().name())
        .param("contestant", trial.contestant().name())
        .param("variation", trial.variation().name())
        .param("rows", String.valueOf(rows(part, trial)))
        .param("data", data.toString())
        .operationsPerInvocation(rows(part, trial))
        .threads(threads(trial))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(HEADLINE.contains(trial.contestant()) ? part.forks() : Math.min(1, part.forks()))
        .jvmArgs(flags.toArray(String[]::new))
        // Vector code is compiled only after the scalar code that it replaces.
        .warmupIterations(trial.contestant() == Contestant.VECTOR ? 12 : 3)
        .warmupTime(TimeValue.milliseconds(iteration.toMillis() / 2))
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.milliseconds(iteration.toMillis()))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private static int rows(Part part, Trial trial) {
    return part.rows() * (trial.variation() == Variation.TENFOLD_ROWS ? 10 : 1);
  }

  private static int threads(Trial trial) {
    return trial.variation() == Variation.TWO_THREADS ? 2 : 1;
  }
}
