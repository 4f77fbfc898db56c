package dev.stampmill.dialects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A real PostgreSQL server from conda-forge, on loopback, with its data in a test's folder. */
final class PostgresServer implements AutoCloseable {
  private static final int NO_MICROMAMBA = 3;
  private static final String HOST = "127.0.0.1";

  /** PostgreSQL refuses to run as root. It then runs as the user nobody. */
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private final Path folder;
  private final Path programs;
  private final String port;
  private final Process server;

  PostgresServer(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    programs = environment().resolve("bin");
    Path data = Files.createDirectory(folder.resolve("data"));
    if (ROOT) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
      Files.setOwner(
          data,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
    }
    run(
        program(
            "initdb",
            "-D",
            "data",
            "-U",
            "test",
            "-E",
            "UTF8",
            "--auth=trust",
            "--no-locale",
            "--no-sync"));
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = Integer.toString(free.getLocalPort());
    }
    Path log = folder.resolve("server.log");
    server =
        program("postgres", "-D", "data", "-h", HOST, "-p", port, "-k", "", "-F")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Instant limit = Instant.now().plus(Duration.ofMinutes(2));
    while (program("pg_isready", "-q", "-h", HOST, "-p", port, "-U", "test", "-d", "postgres")
            .start()
            .waitFor()
        != 0) {
      if (!server.isAlive() || Instant.now().isAfter(limit)) {
        close();
        throw new IOException("PostgreSQL did not start: " + Files.readString(log));
      }
      Thread.sleep(100);
    }
  }

  private Path environment() throws IOException, InterruptedException {
    Path errors = folder.resolve("environment.log");
    ProcessBuilder script =
        new ProcessBuilder("../.ci/environment", "postgres").redirectError(errors.toFile());
    if (ROOT) {
      // The user nobody cannot enter the home of root, where environments are kept.
      script.environment().put("STAMPMILL_ENVIRONMENTS", folder.toString());
    }
    Process process = script.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    int exitCode = process.waitFor();
    assumeTrue(
        exitCode != NO_MICROMAMBA || "true".equals(System.getenv("CI")), Files.readString(errors));
    assertThat(exitCode).as("%s", Files.readString(errors)).isZero();
    return Path.of(printed.strip());
  }

  private ProcessBuilder program(String name, String... arguments) {
    List<String> command = new ArrayList<>();
    if (ROOT) {
      command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
    }
    command.add(programs.resolve(name).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("PG"));
    return builder;
  }

  private static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", printed).isZero();
    return printed;
  }

  /** Runs a script, and returns the rows of its results, with a bar between their values. */
  List<String> query(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("script.sql"), script);
    return run(program(
                "psql",
                "-XqAt",
                "-v",
                "ON_ERROR_STOP=1",
                "-h",
                HOST,
                "-p",
                port,
                "-U",
                "test",
                "postgres")
            .redirectInput(file.toFile()))
        .lines()
        .toList();
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
