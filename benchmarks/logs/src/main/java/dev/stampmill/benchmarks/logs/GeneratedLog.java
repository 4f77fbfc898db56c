package dev.stampmill.benchmarks.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * A log, and what normalizing it must give. One line in 200 has no timestamp, and one in 200 is
 * dated February 30.
 *
 * @param bytes its size before any compression
 * @param checksum the sum of the checksums of the events' JSON lines, in any order
 * @param peerChecksum the same, for lines without the offset
 */
record GeneratedLog(
    Shape shape,
    Path file,
    long bytes,
    long lines,
    long deadLetters,
    long checksum,
    long peerChecksum) {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes a log, with gzip if its name ends in {@code .gz}. */
  static GeneratedLog write(Shape shape, Path file, long leastBytes) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long bytes = 0;
    long lines = 0;
    long deadLetters = 0;
    long checksum = 0;
    long peerChecksum = 0;
    try (OutputStream out = new BufferedOutputStream(open(file), BUFFER_BYTES)) {
      while (bytes < leastBytes) {
        Instant time = shape.timeOf(lines++, random);
        int luck = random.nextInt(200);
        String stamp = luck == 0 ? "-" : luck == 1 ? shape.impossibleStamp : shape.stampOf(time);
        String line = shape.line(stamp, random);
        if (luck < 2) {
          deadLetters++;
        } else {
          String start = "{\"ts\":\"" + time + "\",\"line\":\"" + line.replace("\"", "\\\"");
          String fields = start + "\",\"source\":\"" + file + "\"";
          checksum += checksum(fields + ",\"offset\":" + bytes + "}");
          peerChecksum += checksum(fields + "}");
        }
        out.write((line + "\n").getBytes(ISO_8859_1));
        bytes += line.length() + 1;
      }
    }
    return new GeneratedLog(shape, file, bytes, lines, deadLetters, checksum, peerChecksum);
  }

  private static OutputStream open(Path file) throws IOException {
    OutputStream stored = Files.newOutputStream(file);
    if (!isCompressed(file)) {
      return stored;
    }
    return new GZIPOutputStream(stored, BUFFER_BYTES) {
      {
        def.setLevel(Deflater.BEST_SPEED);
      }
    };
  }

  private static boolean isCompressed(Path file) {
    return file.toString().endsWith(".gz");
  }

  String title() {
    return shape.title + (isCompressed(file) ? ", gzip" : "");
  }

  private static long checksum(String line) {
    CRC32C crc = new CRC32C();
    crc.update(line.getBytes(ISO_8859_1));
    return crc.getValue();
  }

  /** Fails unless an output has exactly the right events and, but for a peer's, dead letters. */
  void check(Path out, boolean ofPeer) throws IOException {
    if (sum(out.resolve("events"), GeneratedLog::checksum) != (ofPeer ? peerChecksum : checksum)
        || (!ofPeer && sum(out.resolve("dead-letters"), line -> 1) != deadLetters)) {
      throw new IllegalStateException("The output in " + out + " is wrong");
    }
  }

  private static long sum(Path folder, ToLongFunction<String> ofLine) throws IOException {
    long sum = 0;
    try (Stream<Path> parts = Files.list(folder)) {
      for (Path part : parts.toList()) {
        try (Stream<String> rows = Files.lines(part, ISO_8859_1)) {
          sum += rows.parallel().mapToLong(ofLine).sum();
        }
      }
    }
    return sum;
  }
}
