package dev.stampmill.cli.normalize.flink;

import java.io.Closeable;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** The Flink cluster that runs the job. */
interface Cluster extends Closeable {
  /** Adds the settings that a job for this cluster needs. */
  void configure(Configuration settings);

  /** The number of tasks to run when the user names none. */
  int parallelismFor(int useful);

  /** Starts a job. */
  JobClient submit(StreamGraph job, Configuration settings) throws Exception;
}
