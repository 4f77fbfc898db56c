package dev.stampmill.cli.normalize.flink;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.cli.normalize.output.Checkpoints;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Flink job and sees it to its end.
 *
 * @param following the state of a run that goes on until it is stopped; else null
 * @param parallelism the user's choice, if any
 * @param overrides the user's own Flink settings
 */
record NormalizeJob(
    List<Input> inputs,
    Options options,
    Sinks sinks,
    Checkpoints.@Nullable Run following,
    @Nullable Integer parallelism,
    Map<String, String> overrides) {

  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(5);
  private static final int SAVEPOINT_ATTEMPTS = 20;

  /** Returns the job's counts when it has finished, or has been stopped while following. */
  LogSummary run(Cluster cluster, StopSignal stop, Progress progress) throws Exception {
    Configuration settings = settingsFor(cluster);
    StreamExecutionEnvironment job = new StreamExecutionEnvironment(settings);
    DataStream<LogRecord> rows =
        inputs.stream().map(input -> input.read(job)).reduce(NormalizeJob::union).orElseThrow();
    sinks.write(LogStreams.split(rows, options, "log"));

    CompletableFuture<Void> stopRequested = stop.requested();
    JobClient client = cluster.submit(job.getStreamGraph(), settings);
    CompletableFuture<JobExecutionResult> result = client.getJobExecutionResult();
    CompletableFuture<Void> received = sinks.receiveFrom(client);
    long start = System.nanoTime();
    long lossesTold = 0;
    CompletableFuture<?> over =
        CompletableFuture.anyOf(result, stopRequested, received.thenCompose(done -> result));
    while (!endsWithin(Duration.ofSeconds(1), over)) {
      CompletableFuture<Map<String, Object>> counts = client.getAccumulators();
      if (endsWithin(Duration.ofSeconds(1), counts) && !counts.isCompletedExceptionally()) {
        LogSummary summary = LogStreams.summary(counts.get());
        lossesTold = following == null ? 0 : tellLosses(summary, lossesTold, progress);
        progress.show(summary, Duration.ofNanos(System.nanoTime() - start));
      }
    }
    if (stopRequested.isDone() && !result.isDone()) {
      stop(client, result, progress);
    }
    await(received, client);
    return LogStreams.summary(result.get());
  }

  /** A run that follows has no end at which to say so. Returns how many losses there are by now. */
  private static long tellLosses(LogSummary summary, long told, Progress progress) {
    long losses = summary.deadLettersByCode().getOrDefault(ErrorCode.UNREADABLE, 0L);
    LogRecord example = summary.examples().get(ErrorCode.UNREADABLE);
    ParseError error = example == null ? null : example.error();
    if (losses > told && error != null) {
      progress.tell(
          losses == 1
              ? "warning: " + error.message()
              : "warning: "
                  + losses
                  + " UNREADABLE dead letters now tell of logs not read in full");
    }
    return Math.max(losses, told);
  }

  /** A job whose rows cannot be passed on must not run on. */
  private static void await(CompletableFuture<Void> received, JobClient client)
      throws ExecutionException, InterruptedException {
    try {
      received.get();
    } catch (ExecutionException failure) {
      endsWithin(Duration.ofSeconds(10), client.cancel());
      if (failure.getCause() instanceof StreamOutput.ClosedPipe closed) {
        throw closed;
      }
      throw failure;
    }
  }

  @SuppressWarnings("unchecked") // union takes generic varargs.
  private static DataStream<LogRecord> union(DataStream<LogRecord> a, DataStream<LogRecord> b) {
    return a.union(b);
  }

  private Configuration settingsFor(Cluster cluster) {
    int useful = inputs.stream().mapToInt(Input::usefulParallelism).max().orElseThrow();
    Configuration settings =
        new Configuration()
            .set(PipelineOptions.NAME, "stampmill normalize")
            .set(
                CoreOptions.DEFAULT_PARALLELISM,
                parallelism == null ? cluster.parallelismFor(useful) : parallelism)
            // Else the checkpoint of one task could not be resumed with more.
            .set(
                PipelineOptions.OPERATOR_CHAINING_CHAIN_OPERATORS_WITH_DIFFERENT_MAX_PARALLELISM,
                false)
            // Rows are immutable, so operators need not copy them.
            .set(PipelineOptions.OBJECT_REUSE, true);
    cluster.configure(settings);
    if (following != null) {
      settings
          .set(CheckpointingOptions.CHECKPOINTING_INTERVAL, CHECKPOINT_INTERVAL)
          .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, uriOf(following.folder()))
          .set(
              CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
              ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
      following
          .resumeFrom()
          .ifPresent(state -> settings.set(StateRecoveryOptions.SAVEPOINT_PATH, uriOf(state)));
    }
    overrides.forEach(settings::setString);
    return settings;
  }

  /** Flink takes no escapes in a path. */
  private static String uriOf(Path path) {
    return "file://" + path;
  }

  private void stop(JobClient client, CompletableFuture<?> result, Progress progress)
      throws ExecutionException, InterruptedException {
    if (following == null) {
      client.cancel().get();
      endsWithin(Duration.ofSeconds(10), result);
      throw new Stopped();
    }
    progress.tell("Saving the position and stopping; a second Ctrl-C does not wait for that.");
    // A savepoint is refused until every task runs.
    for (int attempt = 1; !result.isDone(); attempt++) {
      try {
        client
            .stopWithSavepoint(false, uriOf(following.folder()), SavepointFormatType.CANONICAL)
            .get();
        return;
      } catch (ExecutionException refused) {
        if (attempt == SAVEPOINT_ATTEMPTS) {
          client.cancel().get();
          throw refused;
        }
        endsWithin(Duration.ofMillis(500), result);
      }
    }
  }

  /** Waits for a future, and tells whether it is done, well or badly. */
  private static boolean endsWithin(Duration time, CompletableFuture<?> future)
      throws InterruptedException {
    try {
      future.get(time.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException failedOrRunning) {
      return future.isDone();
    }
  }
}
