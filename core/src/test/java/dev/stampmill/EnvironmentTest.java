package dev.stampmill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers do not depend on the JVM's defaults, or on other threads. */
public class EnvironmentTest {
  /** Runs every example. A JVM of its own has no cache that was filled under other defaults. */
  public static void main(String[] arguments) throws IOException {
    List<String> faults = Example.faults(Example.all());
    System.out.println(faults);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  /** Runs a class in a new JVM, and fails with its output unless it exits with 0. */
  static void assertPassesInNewJvm(Class<?> main, String... flags) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(flags));
    command.add(main.getName());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tr, TR, '', Pacific/Kiritimati, ISO-8859-9",
    "th, TH, TH, America/St_Johns, US-ASCII",
    "ar, EG, '', Africa/Cairo, UTF-8"
  })
  void defaultsChangeNothing(
      String language, String country, String variant, String zone, String encoding)
      throws Exception {
    assertPassesInNewJvm(
        EnvironmentTest.class,
        "-XX:TieredStopAtLevel=1",
        "-Duser.language=" + language,
        "-Duser.country=" + country,
        "-Duser.variant=" + variant,
        "-Duser.timezone=" + zone,
        "-Dfile.encoding=" + encoding);
  }

  @Test
  void threadsShareAPatternAndTheCaches() throws Exception {
    DateTimePattern shared = DateTimePattern.compile("{UNIX}", Options.parse("zone=Europe/Paris"));
    List<Example> examples = Example.in(Path.of("src/test/resources/examples/zones.txt"));
    Callable<List<String>> work =
        () -> {
          List<String> faults = new ArrayList<>(Example.faults(examples));
          for (long i = 0; i < 5000; i++) {
            Instant instant = Instant.ofEpochSecond(1_000_000_000 + i * 86_399);
            String text = shared.format(instant);
            if (!shared.parseInstant(text).equals(instant) || shared.tryParse(text + i).isValid()) {
              faults.add(text);
            }
          }
          return faults;
        };
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      for (Future<List<String>> faults : threads.invokeAll(Collections.nCopies(16, work))) {
        assertThat(faults.get()).isEmpty();
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
