package dev.stampmill.cli.normalize;

import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;

/** A session cluster for a JVM that has only Flink's jars. It prints its port and runs on. */
final class BareCluster {
  private BareCluster() {}

  public static void main(String[] arguments) throws Exception {
    Configuration settings = new Configuration();
    settings.setString("rest.bind-address", "127.0.0.1");
    settings.setString("jobmanager.bind-host", "127.0.0.1");
    settings.setString("taskmanager.bind-host", "127.0.0.1");
    MiniCluster cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .withRandomPorts()
                .setNumTaskManagers(2)
                .build());
    cluster.start();
    System.out.println(cluster.getRestAddress().get().getPort());
    Thread.currentThread().join();
  }
}
