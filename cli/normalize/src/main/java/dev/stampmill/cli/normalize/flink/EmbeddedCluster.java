package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient.JobFinalizationBehavior;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.jspecify.annotations.Nullable;

/** A mini cluster in this process, which listens on the loopback address only. */
final class EmbeddedCluster implements Cluster {
  private static final String LOOPBACK = "127.0.0.1";

  private @Nullable Path temporary;
  private @Nullable MiniCluster cluster;

  @Override
  public void configure(Configuration settings) {
    settings
        .set(JobManagerOptions.ADDRESS, LOOPBACK)
        .set(JobManagerOptions.BIND_HOST, LOOPBACK)
        .set(TaskManagerOptions.HOST, LOOPBACK)
        .set(TaskManagerOptions.BIND_HOST, LOOPBACK)
        .set(RestOptions.ADDRESS, LOOPBACK)
        .set(RestOptions.BIND_ADDRESS, LOOPBACK)
        .set(RestOptions.BIND_PORT, "0")
        // Else any local user could run a jar as this one.
        .set(WebOptions.SUBMIT_ENABLE, false)
        // What fails here is the input or the disk, and would fail again.
        .set(RestartStrategyOptions.RESTART_STRATEGY, "none")
        // Heartbeats carry the counts that progress shows. A laptop's sleep is no failure.
        .set(HeartbeatManagerOptions.HEARTBEAT_INTERVAL, Duration.ofSeconds(1))
        .set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(7));
  }

  @Override
  public int parallelismFor(int useful) {
    // A task keeps two threads busy: one reads and parses, the other writes.
    return Math.min(useful, Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
  }

  @Override
  public JobClient submit(StreamGraph job, Configuration settings) throws Exception {
    JobGraph graph = job.getJobGraph();
    temporary = Files.createTempDirectory("stampmill-flink");
    if (!settings.contains(CoreOptions.TMP_DIRS)) {
      settings.set(CoreOptions.TMP_DIRS, temporary.toString());
    }
    settings.set(WebOptions.TMP_DIR, temporary.toString());
    cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .setNumSlotsPerTaskManager(graph.getMaximumParallelism())
                .build());
    cluster.start();
    return new MiniClusterJobClient(
        cluster.submitJob(graph).get().getJobID(),
        cluster,
        EmbeddedCluster.class.getClassLoader(),
        JobFinalizationBehavior.NOTHING);
  }

  @Override
  public void close() throws IOException {
    if (cluster != null) {
      cluster.closeAsync().join();
    }
    if (temporary != null) {
      Folders.delete(temporary);
    }
  }
}
