package dev.stampmill.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each module that measures has to do. */
public interface Harness {
  /** Writes the part's inputs into a folder, unless they are there. */
  void prepare(Part part, Path data) throws Exception;

  /** Times the part's trials, and throws if any contestant gives a wrong answer. */
  List<Measurement> measure(Part part, Path data) throws Exception;

  /** Serves benchmarks/run, which gives: prepare or measure, a part, its rows, two folders. */
  default void serve(String[] arguments) throws Exception {
    Part part = Suite.select(arguments[1]).get(0).withRows(Integer.parseInt(arguments[2]));
    Path data = Path.of(arguments[3]).toAbsolutePath();
    prepare(part, data);
    if (arguments[0].equals("measure")) {
      Run.of(part, measure(part, data)).write(Path.of(arguments[4]));
    }
  }

  /** Takes the arguments of {@link #serve}, but any number of parts, with commas between them. */
  default void serveEach(String[] arguments) throws Exception {
    for (String part : arguments[1].split(",", -1)) {
      System.err.println("  " + part);
      String[] ofPart = arguments.clone();
      ofPart[1] = part;
      serve(ofPart);
    }
  }

  /** Runs one trial's query once. */
  @FunctionalInterface
  interface Timer {
    double nanosPerRow(Trial trial) throws Exception;
  }

  /**
   * Times a part's queries for so many rounds, after an untimed one. The rivals on a workload take
   * turns, so that a slow spell of the machine meets them all.
   */
  static List<Measurement> inTurns(Part part, int rounds, Timer timer) throws Exception {
    Map<Trial, List<Double>> samples = new LinkedHashMap<>();
    part.trials().forEach(trial -> samples.put(trial, new ArrayList<>()));
    for (Workload workload : part.workloads()) {
      for (int round = 0; round <= rounds; round++) {
        for (Map.Entry<Trial, List<Double>> rival : samples.entrySet()) {
          if (rival.getKey().workload() == workload) {
            rival.getValue().add(timer.nanosPerRow(rival.getKey()));
          }
        }
      }
    }
    return samples.entrySet().stream()
        .map(each -> new Measurement(each.getKey(), each.getValue().subList(1, rounds + 1), null))
        .toList();
  }

  /** Throws unless a contestant's answer is the right one. */
  static void check(Object subject, Object answer, Object right) {
    if (!right.equals(answer)) {
      throw new IllegalStateException(
          "Wrong answer for " + subject + ": " + answer + " instead of " + right);
    }
  }
}
