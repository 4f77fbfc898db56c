package dev.stampmill.integration.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.api.common.JobID;
import org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint;
import org.apache.flink.runtime.taskexecutor.TaskManagerRunner;

/** A job manager and two task managers of one slot each, as separate JVMs on loopback. */
final class ProcessCluster implements AutoCloseable {
  static final String HOST = "127.0.0.1";
  static final Duration PATIENCE = Duration.ofMinutes(3);

  // Flink's start scripts work out the memory settings; without them each must be given.
  private static final String CONFIG =
      """
      jobmanager.rpc.address: %1$s
      jobmanager.bind-host: %1$s
      taskmanager.host: %1$s
      taskmanager.bind-host: %1$s
      rest.address: %1$s
      rest.bind-address: %1$s
      jobmanager.rpc.port: %2$d
      rest.port: %3$d
      io.tmp.dirs: "%4$s"
      web.tmpdir: "%4$s"
      heartbeat.interval: 1 s
      # After this time a job fails at once if a slot is not free yet.
      resourcemanager.standalone.start-up-time: 1 h
      taskmanager.numberOfTaskSlots: 1
      taskmanager.cpu.cores: 1
      taskmanager.memory.task.heap.size: 256m
      taskmanager.memory.task.off-heap.size: 0m
      taskmanager.memory.framework.heap.size: 128m
      taskmanager.memory.framework.off-heap.size: 128m
      taskmanager.memory.network.min: 64m
      taskmanager.memory.network.max: 64m
      taskmanager.memory.managed.size: 128m
      taskmanager.memory.jvm-metaspace.size: 256m
      taskmanager.memory.jvm-overhead.min: 192m
      taskmanager.memory.jvm-overhead.max: 192m
      """;

  private final Path home;
  private final int restPort;
  private final List<Process> processes = new ArrayList<>();
  private int started;

  ProcessCluster(Path home) throws IOException {
    this.home = home;
    try (ServerSocket rpc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket rest = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      restPort = rest.getLocalPort();
      Files.writeString(
          home.resolve("config.yaml"), CONFIG.formatted(HOST, rpc.getLocalPort(), restPort, home));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    start(StandaloneSessionClusterEntrypoint.class);
    // A task manager takes any free ports, so the job manager must have bound its own by then.
    await().atMost(PATIENCE).ignoreExceptions().until(() -> count("overview", "taskmanagers") == 0);
    start(TaskManagerRunner.class);
    start(TaskManagerRunner.class);
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private void start(Class<?> main) throws IOException {
    processes.add(
        new ProcessBuilder(
                tool("java"),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // The JDK's own soft caches then let go of a class loader without memory pressure.
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                "--configDir",
                home.toString())
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target", main.getSimpleName() + started++ + ".log").toFile())
            .start());
  }

  int restPort() {
    return restPort;
  }

  /** A folder that outlives the cluster, which removes a job's checkpoints after its result. */
  Path checkpointFolder() {
    return home.resolve("checkpoints");
  }

  /** Kills a task manager without warning, and starts another as a supervisor would. */
  void replaceTaskManager() throws IOException, InterruptedException {
    processes.remove(1).destroyForcibly().waitFor();
    start(TaskManagerRunner.class);
  }

  /** Counts a job's checkpoints of a kind, such as {@code completed} or {@code restored}. */
  int checkpoints(JobID job, String kind) throws IOException {
    return count("jobs/" + job + "/checkpoints", kind);
  }

  private int count(String resource, String field) throws IOException {
    URI address = URI.create("http://%s:%d/%s".formatted(HOST, restPort, resource));
    try (InputStream in = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      String json = new String(in.readAllBytes(), UTF_8);
      Matcher number = Pattern.compile('"' + field + "\":(\\d+)").matcher(json);
      if (!number.find()) {
        throw new IOException("No " + field + " in " + json);
      }
      return Integer.parseInt(number.group(1));
    }
  }

  /** Collects garbage in each JVM, and counts the class loaders there that hold Stampmill. */
  List<Long> stampmillClassLoaders() throws IOException {
    List<Long> counts = new ArrayList<>();
    for (Process process : processes) {
      Process histogram =
          new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
              .redirectErrorStream(true)
              .start();
      String text = new String(histogram.getInputStream().readAllBytes(), UTF_8);
      if (!text.contains("java.lang.String")) {
        throw new IOException("No histogram: " + text);
      }
      // Each loader's copy of an enum has a line of its own, for as long as the loader lives.
      counts.add(text.lines().filter(line -> line.endsWith(" dev.stampmill.Target")).count());
    }
    return counts;
  }

  @Override
  public void close() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
