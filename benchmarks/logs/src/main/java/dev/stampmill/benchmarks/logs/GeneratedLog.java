package dev.stampmill.benchmarks.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * An access log with a new second on each line, and what normalizing it must give. One line in 200
 * has no timestamp, and one in 200 is dated February 30.
 *
 * @param eventChecksum the sum of the checksums of the events' JSON lines, in any order
 */
record GeneratedLog(Path file, long bytes, long lines, long deadLetters, long eventChecksum) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("dd/MMM/uuuu:HH:mm:ss xx", Locale.ENGLISH)
          .withZone(ZoneOffset.ofHours(1));
  private static final String[] PAGES = {"/", "/cart", "/search?q=kettle", "/items/", "/orders/"};
  private static final String[] AGENTS = {
    "curl/8.5.0", "kube-probe/1.31", "Mozilla/5.0 (X11; Linux x86_64; rv:136.0) Firefox/136.0"
  };

  static GeneratedLog write(Path file, long leastBytes) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long bytes = 0;
    long lines = 0;
    long deadLetters = 0;
    long checksum = 0;
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      while (bytes < leastBytes) {
        Instant time = Instant.ofEpochSecond(1_700_000_000L + lines++);
        int luck = random.nextInt(200);
        String stamp =
            switch (luck) {
              case 0 -> "-";
              case 1 -> "30/Feb/2024:10:00:00 +0100";
              default -> STAMP.format(time);
            };
        String line = line(stamp, random);
        if (luck < 2) {
          deadLetters++;
        } else {
          checksum += checksum(event(time, line, file, bytes));
        }
        out.append(line).append('\n');
        bytes += line.length() + 1;
      }
    }
    return new GeneratedLog(file, bytes, lines, deadLetters, checksum);
  }

  private static String line(String stamp, SplittableRandom random) {
    String client = "198.51.100." + random.nextInt(256);
    String page = PAGES[random.nextInt(PAGES.length)] + random.nextInt(100_000);
    String request = "\"GET " + page + " HTTP/1.1\" 200 " + random.nextInt(50_000);
    String agent = AGENTS[random.nextInt(AGENTS.length)];
    return client + " - - [" + stamp + "] " + request + " \"-\" \"" + agent + "\"";
  }

  private static String event(Instant time, String line, Path file, long offset) {
    String start = "{\"ts\":\"" + time + "\",\"line\":\"" + line.replace("\"", "\\\"");
    return start + "\",\"source\":\"" + file + "\",\"offset\":" + offset + "}";
  }

  private static long checksum(String line) {
    CRC32C crc = new CRC32C();
    crc.update(line.getBytes(UTF_8));
    return crc.getValue();
  }

  /** Fails unless a run's output has exactly the right events, and as many dead letters. */
  void check(Path out) throws IOException {
    if (sum(out.resolve("events"), GeneratedLog::checksum) != eventChecksum
        || sum(out.resolve("dead-letters"), line -> 1) != deadLetters) {
      throw new IllegalStateException("The output in " + out + " is wrong");
    }
  }

  private static long sum(Path folder, ToLongFunction<String> ofLine) throws IOException {
    long sum = 0;
    try (Stream<Path> parts = Files.list(folder)) {
      for (Path part : parts.toList()) {
        try (Stream<String> rows = Files.lines(part)) {
          sum += rows.mapToLong(ofLine).sum();
        }
      }
    }
    return sum;
  }
}
