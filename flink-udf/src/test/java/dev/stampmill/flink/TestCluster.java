package dev.stampmill.flink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;

/** The one mini cluster, with eight slots on loopback, that this module's tests share. */
public final class TestCluster {
  private static final String LOOPBACK = "127.0.0.1";
  private static final MiniCluster CLUSTER = start();

  private TestCluster() {}

  /** The cluster itself. Do not close it. */
  public static MiniCluster miniCluster() {
    return CLUSTER;
  }

  /** A new configuration that sends jobs to the cluster, with parallelism 1, in UTC. */
  public static Configuration configuration() {
    return Configuration.fromMap(
        Map.of(
            "execution.target", "remote",
            "execution.attached", "true",
            "rest.address", LOOPBACK,
            "rest.port", String.valueOf(CLUSTER.getRestAddress().join().getPort()),
            "parallelism.default", "1",
            "table.local-time-zone", "UTC"));
  }

  /** A new environment for DataStream jobs. */
  public static StreamExecutionEnvironment environment() {
    return new StreamExecutionEnvironment(configuration());
  }

  /** A new table environment, in which no module is loaded yet. */
  public static StreamTableEnvironment tables(RuntimeExecutionMode mode) {
    Configuration configuration = configuration().set(ExecutionOptions.RUNTIME_MODE, mode);
    return StreamTableEnvironment.create(
        new StreamExecutionEnvironment(configuration),
        EnvironmentSettings.newInstance().withConfiguration(configuration).build());
  }

  /** Runs a query to its end. */
  @SuppressWarnings("try") // Flink's close() declares Exception.
  public static List<Row> rows(TableEnvironment tables, String query) throws Exception {
    try (CloseableIterator<Row> iterator = tables.executeSql(query).collect()) {
      List<Row> rows = new ArrayList<>();
      iterator.forEachRemaining(rows::add);
      return rows;
    }
  }

  private static MiniCluster start() {
    Configuration configuration =
        Configuration.fromMap(
            Map.of(
                "rest.address", LOOPBACK,
                "rest.bind-address", LOOPBACK,
                "rest.bind-port", "0",
                "jobmanager.bind-host", LOOPBACK,
                "taskmanager.bind-host", LOOPBACK,
                "taskmanager.host", LOOPBACK,
                "taskmanager.memory.managed.size", "1g",
                "taskmanager.memory.network.min", "128m",
                "taskmanager.memory.network.max", "128m"));
    configuration.setString(
        "metrics.reporter.counters.factory.class", CounterReporter.class.getName());
    MiniCluster cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration)
                .setCommonBindAddress(LOOPBACK)
                .setNumTaskManagers(1)
                .setNumSlotsPerTaskManager(8)
                .build());
    try {
      cluster.start();
    } catch (Exception failure) {
      throw new IllegalStateException("The mini cluster did not start", failure);
    }
    // Closing removes its temporary files.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cluster.closeAsync().join()));
    return cluster;
  }
}
