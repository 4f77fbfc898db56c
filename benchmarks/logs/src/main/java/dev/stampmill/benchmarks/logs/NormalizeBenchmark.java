package dev.stampmill.benchmarks.logs;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.flink.util.FileUtils;

/** Times whole processes under {@code -Xmx512m}, start-up included, and checks all their output. */
public final class NormalizeBenchmark {
  private static final String HEAP = "-Xmx512m";

  private record Measure(double seconds, long peakKilobytes) {}

  private NormalizeBenchmark() {}

  /** Takes the number of rounds and the logs' sizes in megabytes; prints a Markdown table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    List<Long> sizes =
        arguments.length > 1
            ? Stream.of(arguments).skip(1).map(Long::valueOf).toList()
            : List.of(200L, 2000L);
    System.out.println(
        "| Log | Job | Seconds (range) | Lines a second | MB a second | Peak resident MB |");
    System.out.println("|---|---|---|---|---|---|");
    Path folder = Files.createTempDirectory("logs");
    try {
      for (long megabytes : sizes) {
        compare(GeneratedLog.write(folder.resolve("access.log"), megabytes * 1_000_000), rounds);
      }
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static void compare(GeneratedLog log, int rounds)
      throws IOException, InterruptedException {
    Path out = log.file().resolveSibling("out");
    Map<String, List<String>> jobs = jobs(log.file().toString(), out.toString());
    Map<String, List<Measure>> measures = new LinkedHashMap<>();
    // The jobs take turns, so that a slow minute of the machine hits all of them.
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
        measures
            .computeIfAbsent(job.getKey(), name -> new ArrayList<>())
            .add(measure(job.getValue()));
        log.check(out);
        FileUtils.deleteDirectory(out.toFile());
      }
    }
    measures.forEach((name, runs) -> report(log, name, runs));
  }

  private static Map<String, List<String>> jobs(String log, String out) {
    List<String> normalize =
        List.of("bin/stampmill", "normalize", log, "--out", out, "--pattern", "%d/%b/%Y:%T %z");
    Map<String, List<String>> jobs = new LinkedHashMap<>();
    jobs.put("normalize", normalize);
    jobs.put(
        "normalize, one task",
        Stream.concat(normalize.stream(), Stream.of("--parallelism=1")).toList());
    jobs.put(
        "regular expression and DateTimeFormatter, one task",
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            HEAP,
            "-XX:+UseParallelGC",
            "-XX:MaxNewSize=96m",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
            "-cp",
            System.getProperty("java.class.path"),
            RegexJob.class.getName(),
            log,
            out));
    return jobs;
  }

  private static Measure measure(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", HEAP);
    // The rival has no class cache, and saving one would be timed with the first run.
    builder.environment().put("STAMPMILL_CLASS_CACHE", "off");
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException("This failed: " + command);
    }
    return new Measure((System.nanoTime() - start) / 1e9, peak);
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static void report(GeneratedLog log, String job, List<Measure> runs) {
    runs.sort(Comparator.comparingDouble(Measure::seconds));
    double median = runs.get(runs.size() / 2).seconds();
    System.out.printf(
        Locale.ROOT,
        "| %,d MB, %,d lines | %s | %.1f (%.1f to %.1f) | %,.0f | %.0f | %d |%n",
        log.bytes() / 1_000_000,
        log.lines(),
        job,
        median,
        runs.get(0).seconds(),
        runs.get(runs.size() - 1).seconds(),
        log.lines() / median,
        log.bytes() / 1e6 / median,
        runs.stream().mapToLong(Measure::peakKilobytes).max().orElseThrow() * 1024 / 1_000_000);
  }
}
