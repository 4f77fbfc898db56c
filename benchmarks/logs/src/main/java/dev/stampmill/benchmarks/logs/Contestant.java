package dev.stampmill.benchmarks.logs;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.flink.util.FileUtils;

/** A program that normalizes a log. It is timed as a whole process, and its output is checked. */
enum Contestant {
  NORMALIZE("`normalize`"),
  INFERRING("`normalize`, with no flags"),
  ON_FLINK("`normalize --engine flink`"),
  REGEX_JOB("Flink, a regular expression and `DateTimeFormatter`"),
  POLARS("Polars"),
  DUCKDB("DuckDB");

  private static final String HEAP = "-Xmx512m";
  private static final long MILLIS_BETWEEN_LOOKS = 20;

  /** One run; its memory is the most that was ever resident. */
  record Measure(double seconds, long peakMegabytes) {}

  final String title;

  Contestant(String title) {
    this.title = title;
  }

  boolean isPeer() {
    return this == POLARS || this == DUCKDB;
  }

  Measure run(GeneratedLog log) throws IOException, InterruptedException {
    return run(log, "");
  }

  /** Gives the command's JVM further flags. */
  Measure run(GeneratedLog log, String jvmFlags) throws IOException, InterruptedException {
    Path out = log.file().resolveSibling("out");
    List<String> command = command(log, out.toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", HEAP + " " + jvmFlags);
    if (this == ON_FLINK) {
      // The job that it is held against has no class cache either.
      builder.environment().put("STAMPMILL_CLASS_CACHE", "off");
    }
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException("This failed: " + command);
    }
    log.check(out, isPeer());
    FileUtils.deleteDirectory(out.toFile());
    return new Measure(seconds, peak * 1024 / 1_000_000);
  }

  private List<String> command(GeneratedLog log, String out) {
    String file = log.file().toString();
    if (isPeer()) {
      String python = System.getProperty("peers.python");
      return List.of(python, "benchmarks/logs/peers.py", word(this), word(log.shape()), file, out);
    }
    if (this == REGEX_JOB) {
      return List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          HEAP,
          "-XX:+UseParallelGC",
          "-XX:MaxNewSize=96m",
          "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
          "-cp",
          System.getProperty("java.class.path"),
          RegexJob.class.getName(),
          file,
          out);
    }
    List<String> command = new ArrayList<>(List.of("bin/stampmill", "normalize", file, "-o", out));
    if (this != INFERRING) {
      command.addAll(log.shape().flags);
    }
    if (this == ON_FLINK) {
      command.add("--engine=flink");
    }
    return command;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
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
}
