package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs commands as a user types them, in a folder of their own. */
public record Shell(Path folder) {
  static final Path LAUNCHER = Path.of("bin/stampmill").toAbsolutePath();

  /** A shell in which {@code bin/stampmill} and {@code examples} are this checkout's. */
  public static Shell withProjectIn(Path folder) throws IOException {
    // Not links, since JUnit warns of each one that leaves a temporary folder.
    Path forwarder = Files.createDirectory(folder.resolve("bin")).resolve("stampmill");
    Files.writeString(forwarder, "#!/bin/sh\nexec '" + LAUNCHER + "' \"$@\"\n");
    assertThat(forwarder.toFile().setExecutable(true)).isTrue();
    try (Stream<Path> examples = Files.walk(Path.of("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(example));
      }
    }
    return new Shell(folder);
  }

  /** Runs a command to its end. */
  public Run run(String command) throws IOException, InterruptedException {
    return start(command).await();
  }

  /** Starts a command. With {@code exec} before it, signals reach the command itself. */
  public Started start(String command) throws IOException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("STAMPMILL_OPTS", "-XX:TieredStopAtLevel=1");
    shell.environment().put("STAMPMILL_CLASS_CACHE", "off");
    // The JVM announces these on standard error.
    shell.environment().keySet().removeIf(name -> name.matches("(_|JDK_)?JAVA_(TOOL_)?OPTIONS"));
    Process process = shell.start();
    process.getOutputStream().close();
    return new Started(process, out, err);
  }

  /** A command that may still be running. */
  public record Started(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits for its end. */
    public Run await() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the command ends").isTrue();
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        close();
      }
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
