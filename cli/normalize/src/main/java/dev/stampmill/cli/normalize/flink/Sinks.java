package dev.stampmill.cli.normalize.flink;

import dev.stampmill.flink.LogStreams;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.core.execution.JobClient;

/** How a job's events and dead letters reach the output. */
interface Sinks {
  /** Adds the sinks to the job. */
  void write(LogStreams streams);

  /** Starts this process's own part of the writing, and completes when that is done. */
  default CompletableFuture<Void> receiveFrom(JobClient job) {
    return CompletableFuture.completedFuture(null);
  }
}
