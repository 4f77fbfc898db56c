package dev.stampmill.cli.normalize;

import static dev.stampmill.cli.normalize.Normalize.await;
import static dev.stampmill.cli.normalize.Normalize.deadLetters;
import static dev.stampmill.cli.normalize.Normalize.events;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stampmill.cli.Run;
import dev.stampmill.cli.Shell;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Servers number their lines, the real logrotate rotates their logs, and {@code --follow} is killed
 * at random moments. The properties {@code seed} and {@code kills} vary the run.
 */
@Tag("long")
class FollowCrashIT {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int KILLS = Integer.getInteger("kills", 6);
  private static final String LOGROTATE = "PATH=$PATH:/usr/sbin logrotate";

  @TempDir Path folder;
  private Shell shell;
  private volatile boolean writing = true;

  @Test
  void nothingIsLostOrDoubled() throws Exception {
    shell = Shell.withProjectIn(folder);
    requireLogrotate();
    List<Server> servers =
        List.of(
            new Server("renamed", "create"),
            new Server("compressed", "create\ncompress"),
            new Server("delayed", "create\ncompress\ndelaycompress"),
            new Server("truncated", "copytruncate\ncompress"),
            new Server("named", "create\ncompress"));
    // The rotated files of the last server are not among the inputs.
    String follow =
        "exec bin/stampmill normalize renamed compressed delayed truncated named/app.log"
            + " -o 'out %20' --follow -D execution.checkpointing.interval=300ms --parallelism ";
    Path out = folder.resolve("out %20");
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      // A file that is rotated out of the inputs before the first run is not read.
      for (Server server : servers) {
        server.writeLine();
      }
      try (Shell.Started first = shell.start(follow + 1)) {
        await("the first rows", () -> !first.process().isAlive() || events(out).size() == 5);
      }
      List<Future<?>> running = new ArrayList<>();
      servers.forEach(server -> running.add(threads.submit(server::run)));
      Random random = new Random(SEED);
      for (int kill = 0; kill < KILLS; kill++) {
        killSometime(follow + (1 + random.nextInt(2)), out, random);
      }
      writing = false;
      for (Future<?> server : running) {
        server.get();
      }
    } finally {
      writing = false;
      threads.shutdown();
    }

    List<String> written = servers.stream().flatMap(server -> server.lines.stream()).toList();
    try (Shell.Started last = shell.start(follow + 2)) {
      await("all rows", () -> !last.process().isAlive() || events(out).size() >= written.size());
      last.process().destroy();
      assertThat(last.await().succeeded().err()).contains("from the last checkpoint");
    }
    Map<Object, Long> counts =
        events(out).stream()
            .map(event -> event.get("line"))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    assertThat(written.stream().filter(line -> counts.getOrDefault(line, 0L) != 1).limit(5))
        .as("lines that are not there once, with seed %d", SEED)
        .isEmpty();
    assertThat(counts).hasSameSizeAs(written);
    assertThat(deadLetters(out)).isEmpty();
    assertThat(servers).allMatch(server -> server.rotations > 1);
  }

  private void requireLogrotate() throws Exception {
    boolean found = shell.run(LOGROTATE + " --version").exitCode() == 0;
    assertThat(found || !Boolean.parseBoolean(System.getenv("CI")))
        .as("logrotate is installed")
        .isTrue();
    assumeTrue(found, "logrotate is not installed");
  }

  /** Kills one run in three while it starts or restores, and the others after they have output. */
  private void killSometime(String command, Path out, Random random) throws Exception {
    long before = finishedParts(out);
    try (Shell.Started run = shell.start(command)) {
      if (random.nextInt(3) > 0) {
        await("more rows", () -> !run.process().isAlive() || finishedParts(out) > before);
      }
      Thread.sleep(random.nextInt(4000));
      assertThat(run.process().isAlive()).as(Files.readString(run.err())).isTrue();
      run.process().destroyForcibly().waitFor();
    }
  }

  private static long finishedParts(Path out) {
    return Stream.of(out.resolve("events").toFile().list()).filter(n -> !n.startsWith(".")).count();
  }

  /** Writes each line in two halves, and reopens its log after a rotation, as on SIGHUP. */
  private final class Server {
    private final String name;
    private final Path log;
    private final boolean truncated;
    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private FileOutputStream out;
    private int rotations;

    Server(String name, String directives) throws IOException {
      this.name = name;
      log = Files.createDirectory(folder.resolve(name)).resolve("app.log");
      truncated = directives.contains("copytruncate");
      random = new Random(SEED + name.hashCode());
      out = new FileOutputStream(log.toFile(), true);
      Files.writeString(
          folder.resolve(name + ".conf"), log + " {\nrotate 1000\n" + directives + "\n}\n");
    }

    Void run() throws Exception {
      while (writing) {
        for (int left = 20 + random.nextInt(300); left > 0; left--) {
          writeLine();
          Thread.sleep(random.nextInt(20));
        }
        rotate();
      }
      out.close();
      return null;
    }

    /**
     * It pauses, since logrotate itself destroys what is written between a copy and the truncation,
     * or to a file that is being compressed.
     */
    private void rotate() throws Exception {
      Run run = shell.run(LOGROTATE + " --force --state " + name + ".state " + name + ".conf");
      run.succeeded();
      rotations++;
      if (name.equals("renamed") || name.equals("delayed")) {
        writeLine();
      }
      if (!truncated) {
        out.close();
        out = new FileOutputStream(log.toFile(), true);
      }
    }

    void writeLine() throws IOException {
      int number = lines.size();
      lines.add(Instant.ofEpochSecond(1_700_000_000 + number) + " " + name + " line " + number);
      byte[] bytes = (lines.get(number) + "\n").getBytes(UTF_8);
      int half = random.nextInt(bytes.length);
      out.write(bytes, 0, half);
      out.write(bytes, half, bytes.length - half);
    }
  }
}
