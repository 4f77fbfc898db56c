package dev.stampmill.integration.spark;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A master, its workers and the drivers, each a JVM that listens on loopback only. */
final class StandaloneCluster implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(6);

  private static final String LOOPBACK = "127.0.0.1";
  private static final String FRUGAL = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final Pattern MASTER = Pattern.compile("master at (spark://127.0.0.1:\\d+)");

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private final List<Path> links = new ArrayList<>();
  private String master;

  /** Installs Spark in a folder. */
  StandaloneCluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        links.add(
            Files.createSymbolicLink(
                jars.resolve(links.size() + ".jar"), Path.of(entry).toAbsolutePath()));
      }
    }
  }

  void startMaster() throws IOException {
    Path log = home.resolve("master.log");
    Process process = start(log, "master.Master --host " + LOOPBACK + " --port 0 --webui-port 0");
    master =
        await()
            .atMost(PATIENCE)
            .failFast("The master ended; see " + log, () -> !process.isAlive())
            .until(
                () -> MASTER.matcher(Files.readString(log)).results().findFirst(),
                Optional::isPresent)
            .map(match -> match.group(1))
            .orElseThrow();
  }

  String master() {
    return master;
  }

  void startWorker() throws IOException {
    String name = "worker-" + processes.size();
    start(
        home.resolve(name + ".log"),
        "worker.Worker --host " + LOOPBACK + " --webui-port 0 --cores 1 --memory 1g",
        "--work-dir",
        home.resolve(name).toString(),
        master);
  }

  /** Runs what {@code spark-submit} runs. */
  Process submit(Path log, Map<String, String> settings, String... application) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--master", master));
    Stream.of(
            settings,
            Map.of(
                "spark.driver.host", LOOPBACK,
                "spark.driver.bindAddress", LOOPBACK,
                "spark.ui.enabled", "false",
                "spark.executor.extraJavaOptions", FRUGAL))
        .flatMap(map -> map.entrySet().stream())
        .forEach(setting -> arguments.addAll(List.of("--conf", setting.toString())));
    arguments.addAll(List.of(application));
    return start(log, "SparkSubmit", arguments.toArray(String[]::new));
  }

  /** Kills an executor together with its worker, as the loss of their machine would. */
  void killWorkerOf(long executor) {
    kill(
        processes.stream()
            .filter(process -> process.descendants().anyMatch(child -> child.pid() == executor))
            .findFirst()
            .orElseThrow());
  }

  private Process start(Path log, String classAndFlags, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + System.getProperty("spark.jvm.options"));
    command.addAll(List.of(FRUGAL.split(" ", -1)));
    command.addAll(List.of("-Xmx1g", "-Dspark.master.rest.enabled=false"));
    command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
    command.addAll(List.of(("org.apache.spark.deploy." + classAndFlags).split(" ", -1)));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", home.toString(),
                "SPARK_LOCAL_DIRS", home.toString(),
                "SPARK_LOCAL_IP", LOOPBACK,
                "SPARK_SCALA_VERSION", "2.13"));
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    processes.add(process);
    return process;
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() throws IOException {
    processes.forEach(StandaloneCluster::kill);
    // JUnit would warn of each as it removes the folder.
    for (Path link : links) {
      Files.delete(link);
    }
  }
}
