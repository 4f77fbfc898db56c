package dev.stampmill.cli.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stampmill.cli.Run;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Runs the command in this process, and reads what it wrote. */
final class Normalize {
  static final String PATTERN = "%Y-%m-%dT%H:%M:%S%z";

  static final byte[] BINARY = "\177ELF\2\1\1\0\0\0\3\0>\0\1\0".repeat(20).getBytes(UTF_8);

  private static final ObjectMapper JSON = new ObjectMapper();

  private Normalize() {}

  static Run run(Object... arguments) {
    return run(new StopSignal(), new byte[0], arguments);
  }

  static Run run(StopSignal stop, byte[] input, Object... arguments) {
    return Run.on(
        terminal -> new Object[] {new NormalizeCommand(terminal, stop)},
        input,
        Stream.concat(Stream.of("normalize"), Stream.of(arguments)).toArray());
  }

  /** Lines in {@link #PATTERN}, a second apart; every tenth has no timestamp. */
  static List<String> lines(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            n ->
                (n % 10 == 9 ? "no time" : Instant.ofEpochSecond(1_600_000_000L + n)) + " row " + n)
        .collect(Collectors.toList());
  }

  static List<Map<String, Object>> events(Path out) throws IOException {
    return rows(out.resolve("events"));
  }

  static List<Map<String, Object>> deadLetters(Path out) throws IOException {
    return rows(out.resolve("dead-letters"));
  }

  /** The text of every event and dead letter, sorted. */
  static List<String> allLines(Path out) throws IOException {
    return Stream.concat(events(out).stream(), deadLetters(out).stream())
        .map(row -> (String) row.get("line"))
        .sorted()
        .toList();
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed = new GZIPOutputStream(bytes)) {
      packed.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static List<String> sorted(List<String> lines) {
    return lines.stream().sorted().toList();
  }

  static Map<String, Object> row(String json) {
    try {
      return JSON.readValue(json, new TypeReference<>() {});
    } catch (IOException notJson) {
      throw new UncheckedIOException(notJson);
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + Duration.ofMinutes(3).toNanos();
    while (!condition.call()) {
      assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
      Thread.sleep(100);
    }
  }

  private static List<Map<String, Object>> rows(Path folder) throws IOException {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Path part : Folders.list(folder)) {
      if (!Folders.name(part).startsWith(".")) {
        Files.readAllLines(part).forEach(line -> rows.add(row(line)));
      }
    }
    return rows;
  }
}
