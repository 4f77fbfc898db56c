package dev.stampmill.flink;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.flink.api.common.serialization.SimpleStringEncoder;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;

/** What the tests of the log connectors share: files, sinks and the manual's recipes. */
final class LogFixtures {
  static final String CLEAN =
      """
      2021-03-04 05:06:07 café “open”
      no timestamp
      2021-02-30 05:06:08 impossible
      2021-03-04 05:07:09 5 €
      """;

  /** What {@link #CLEAN} gives in UTC: each row's time or error code, and its text. */
  static final List<String> CLEAN_ROWS =
      List.of(
          "2021-03-04T05:06:07Z 2021-03-04 05:06:07 café “open”",
          "NO_MATCH no timestamp",
          "INVALID_DATE 2021-02-30 05:06:08 impossible",
          "2021-03-04T05:07:09Z 2021-03-04 05:07:09 5 €");

  private static final Path MANUAL = Path.of("..", "docs", "flink.md");

  private LogFixtures() {}

  /** Saves {@link #CLEAN} in every way that needs no option, and returns the files' paths. */
  static List<String> saveVariants(Path folder) throws IOException {
    Map<String, byte[]> variants =
        Map.of(
            "clean.log", CLEAN.getBytes(UTF_8),
            "mark.log", ("\uFEFF" + CLEAN).getBytes(UTF_8),
            "utf-16le.log", ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE),
            "utf-16be.log", ("\uFEFF" + CLEAN).getBytes(UTF_16BE),
            "cr.log", CLEAN.replace("\n", "\r").getBytes(UTF_8),
            "crlf.log", CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
            "empty lines.log", ("\n" + CLEAN.replace("\n", "\n\n \t\n")).getBytes(UTF_8),
            "no-last-newline.log", CLEAN.strip().getBytes(UTF_8));
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, byte[]> variant : variants.entrySet()) {
      paths.add(Files.write(folder.resolve(variant.getKey()), variant.getValue()).toString());
    }
    paths.add(gzip(folder.resolve("packed.log.gz"), CLEAN).toString());
    paths.add(gzip(folder.resolve("packed.log.1"), CLEAN).toString());
    Files.createFile(folder.resolve("nothing.log"));
    return paths;
  }

  /** Returns lines in {@code %F %T}, a second apart, from the start of a day. */
  static String numbered(String name, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int number = from; number < to; number++) {
      String time = Instant.ofEpochSecond(1_614_816_000L + number).toString();
      text.append(time.replace('T', ' '), 0, 19).append(" " + name + " line " + number + "\n");
    }
    return text.toString();
  }

  static void append(Path file, String text) throws IOException {
    Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  static Path gzip(Path file, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  /** An environment in which any use of Kryo fails the job. */
  static StreamExecutionEnvironment withoutKryo(int parallelism, Map<String, String> settings) {
    Configuration configuration = TestCluster.configuration();
    configuration.setString("pipeline.generic-types", "false");
    settings.forEach(configuration::setString);
    return new StreamExecutionEnvironment(configuration).setParallelism(parallelism);
  }

  static FileSink<String> sink(Path folder) {
    return FileSink.forRowFormat(
            new org.apache.flink.core.fs.Path(folder.toString()), new SimpleStringEncoder<String>())
        .withRollingPolicy(OnCheckpointRollingPolicy.build())
        .build();
  }

  /** Returns the lines that a file sink has committed. */
  static List<String> committed(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    // Unlike Files.walk, this does not mind a running sink that renames its files.
    for (File file : folder.toFile().listFiles()) {
      if (file.isDirectory()) {
        lines.addAll(committed(file.toPath()));
      } else if (file.getName().startsWith("part-")) {
        lines.addAll(Files.readAllLines(file.toPath()));
      }
    }
    return lines;
  }

  /** Returns the fenced blocks of one section of the manual. */
  static List<String> recipe(String heading) throws IOException {
    String page = Files.readString(MANUAL);
    assertThat(page).contains("### " + heading + "\n");
    String section = page.split("### " + heading + "\n", 2)[1].split("\n##", 2)[0];
    return Pattern.compile("```\\w+\n(.*?)```", Pattern.DOTALL)
        .matcher(section)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Cuts SQL at the semicolons that end a line, but not inside a statement set. */
  static List<String> statements(String sql) {
    return List.of(sql.split(";\n(?!  |END)"));
  }

  /** Checks that a test class holds a section's Java, whatever the formatter made of it. */
  static void assertRunsRecipe(Class<?> test, String heading) throws IOException {
    Path source = Path.of("src/test/java", test.getName().replace('.', '/') + ".java");
    assertThat(Files.readString(source)).containsIgnoringWhitespaces(recipe(heading).get(0));
  }
}
