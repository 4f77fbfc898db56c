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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs each trial under JMH in JVMs of its own, which take {@link Turns} with those of its part.
 */
public final class ColumnHarness implements Harness {
  private static final int WARM_UP_ITERATIONS = 2;
  private static final int ITERATIONS = 3;

  /** The two sides of the headline ratio, which alone get all of a part's forks. */
  private static final Set<Contestant> HEADLINE = Set.of(Contestant.VECTOR, Contestant.ITU);

  private final Duration iteration;

  /** Takes the time that each JVM works in one iteration. */
  ColumnHarness(Duration iteration) {
    this.iteration = iteration;
  }

  public static void main(String[] arguments) throws Exception {
    // JMH would refuse a second run beside the first.
    System.setProperty("jmh.ignoreLock", "true");
    new ColumnHarness(Duration.ofSeconds(1)).serveEach(arguments);
  }

  @Override
  public void prepare(Part part, Path data) throws IOException {
    for (Trial trial : part.trials()) {
      Column.load(trial.workload(), rows(part, trial), data);
    }
  }

  @Override
  public List<Measurement> measure(Part part, Path data) throws Exception {
    List<Trial> trials =
        part.trials().stream()
            .filter(trial -> trial.contestant() != Contestant.POLARS || Polars.PYTHON != null)
            .toList();
    if (part.forks() > 0) {
      return measureInTurns(part, trials, data);
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Trial trial : trials) {
      Options options = options(part, trial, data, 1).forks(0).build();
      measurements.add(measurementOf(trial, List.of(new Runner(options).runSingle())));
    }
    return measurements;
  }

  private List<Measurement> measureInTurns(Part part, List<Trial> trials, Path data)
      throws Exception {
    int players = trials.stream().mapToInt(trial -> forks(part, trial)).sum();
    Map<Trial, List<Future<RunResult>>> forks = new LinkedHashMap<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (Turns turns = new Turns()) {
      for (Trial trial : trials) {
        Options options =
            options(part, trial, data, players).param("port", String.valueOf(turns.port())).build();
        forks.put(
            trial,
            Stream.generate(() -> threads.submit(() -> runFork(options, turns)))
                .limit(forks(part, trial))
                .toList());
      }
      turns.serve(players);
      List<Measurement> measurements = new ArrayList<>();
      for (Map.Entry<Trial, List<Future<RunResult>>> ofTrial : forks.entrySet()) {
        List<RunResult> results = new ArrayList<>();
        for (Future<RunResult> fork : ofTrial.getValue()) {
          results.add(fork.get());
        }
        measurements.add(measurementOf(ofTrial.getKey(), results));
      }
      return measurements;
    } finally {
      threads.shutdown();
    }
  }

  private static RunResult runFork(Options options, Turns turns)
      throws RunnerException, IOException {
    try (turns) {
      return new Runner(options).runSingle();
    } catch (RunnerException failure) {
      // The failures that follow from it may be the first to be thrown.
      failure.printStackTrace();
      throw failure;
    }
  }

  /** A sample is one iteration's mean over the forks, which all ran it at the same time. */
  private static Measurement measurementOf(Trial trial, List<RunResult> forks) {
    List<List<IterationResult>> iterations =
        forks.stream()
            .flatMap(fork -> fork.getBenchmarkResults().stream())
            .map(fork -> List.copyOf(fork.getIterationResults()))
            .toList();
    List<Double> samples = new ArrayList<>();
    for (int index = 0; index < ITERATIONS; index++) {
      double sum = 0;
      for (List<IterationResult> ofFork : iterations) {
        sum += ofFork.get(index).getPrimaryResult().getScore();
      }
      samples.add(sum / forks.size() / threads(trial));
    }
    // A fork's last iteration also counts what checking the answers allocates.
    double bytes =
        iterations.stream()
            .flatMap(fork -> fork.stream().limit(ITERATIONS - 1))
            .map(each -> each.getSecondaryResults().get("gc.alloc.rate.norm"))
            .mapToDouble(each -> Objects.requireNonNull(each).getScore())
            .average()
            .orElseThrow();
    return new Measurement(trial, samples, bytes);
  }

  private ChainedOptionsBuilder options(Part part, Trial trial, Path data, int players) {
    // JMH ends an iteration by the clock, which also runs during the others' turns.
    TimeValue length = TimeValue.milliseconds(iteration.toMillis() * players);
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
        .forks(1)
        .jvmArgs(flags.toArray(String[]::new))
        .warmupIterations(WARM_UP_ITERATIONS)
        .warmupTime(length)
        .measurementIterations(ITERATIONS)
        .measurementTime(length)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static int forks(Part part, Trial trial) {
    return HEADLINE.contains(trial.contestant()) ? part.forks() : 1;
  }

  private static int rows(Part part, Trial trial) {
    return part.rows() * (trial.variation() == Variation.TENFOLD_ROWS ? 10 : 1);
  }

  private static int threads(Trial trial) {
    return trial.variation() == Variation.TWO_THREADS ? 2 : 1;
  }
}
