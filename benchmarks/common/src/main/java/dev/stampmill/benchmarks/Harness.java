package dev.stampmill.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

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

  /** Times a query five times, or fewer once it has taken eight seconds in all. */
  static Measurement repeat(Trial trial, int rows, Callable<Duration> query) throws Exception {
    List<Double> samples = new ArrayList<>();
    Duration spent = Duration.ZERO;
    while (samples.size() < 5 && spent.toSeconds() < 8) {
      Duration time = query.call();
      spent = spent.plus(time);
      samples.add((double) time.toNanos() / rows);
    }
    return new Measurement(trial, samples, null);
  }

  /** Throws unless a contestant's answer is the right one. */
  static void check(Object subject, Object answer, Object right) {
    if (!right.equals(answer)) {
      throw new IllegalStateException(
          "Wrong answer for " + subject + ": " + answer + " instead of " + right);
    }
  }
}
