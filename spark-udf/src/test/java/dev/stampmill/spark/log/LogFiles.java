package dev.stampmill.spark.log;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes the logs that the tests read. */
final class LogFiles {
  private LogFiles() {}

  /** Distinct lines, numbered from {@code first}, of which each tenth has no timestamp. */
  static List<String> lines(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(number -> (number % 10 == 9 ? "no time" : stamp(number)) + " message " + number)
        .toList();
  }

  private static String stamp(int number) {
    return Instant.ofEpochSecond(1_600_000_000L + number)
        .toString()
        .replaceAll("[TZ]", " ")
        .strip();
  }

  /** Moves the file in whole, as a stream needs. */
  static Path write(Path file, List<String> lines) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.move(Files.write(file.resolveSibling(".new"), lines), file);
  }

  static void append(Path file, List<String> lines) throws IOException {
    Files.write(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  /** Each row's values with bars between them. */
  static List<String> texts(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString("|")).collect(Collectors.toList());
  }
}
