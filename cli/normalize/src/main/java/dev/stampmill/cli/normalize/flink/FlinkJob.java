package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.normalize.output.Checkpoints;
import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.Output;
import dev.stampmill.cli.normalize.output.OutputLayout;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.cli.normalize.run.Failures;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.util.SerializedThrowable;
import org.jspecify.annotations.Nullable;

/** A run on Flink, as the command sees it. */
public final class FlinkJob implements Job {
  private final Request request;
  private final FlinkFlags flags;
  private final Cluster cluster;
  private final Sinks sinks;
  private final List<Input> inputs = new ArrayList<>();
  private Checkpoints.@Nullable Run following;

  /** Finds the inputs, and reads pipes to their end. */
  public FlinkJob(
      Request request, FlinkFlags flags, Output output, OutputLayout layout, Spool spool)
      throws IOException {
    this.request = request;
    this.flags = flags;
    sinks = sinksOf(output, layout, request.follow());
    List<String> topics = request.inputs().stream().filter(Request::isTopic).toList();
    cluster =
        flags.cluster() == null
            ? new EmbeddedCluster()
            : RemoteCluster.at(
                flags.cluster(),
                !topics.isEmpty() || output instanceof TopicOutput,
                layout.format() == OutputLayout.Format.PARQUET);
    for (String topic : topics) {
      inputs.add(new TopicInput(Topic.parse(topic, flags.kafka()), request));
    }
    if (topics.size() < request.inputs().size()) {
      inputs.add(new FileInput(request, spool));
    }
  }

  /** Returns the output to two topics, given as {@code kafka://HOST:PORT/TOPIC}. */
  public static Output topics(String events, String deadLetters, FlinkFlags flags, boolean follow) {
    return new TopicOutput(
        Topic.parse(events, flags.kafka()), Topic.parse(deadLetters, flags.kafka()), follow);
  }

  private static Sinks sinksOf(Output output, OutputLayout layout, boolean follow) {
    if (output instanceof FolderOutput folder) {
      return new FolderSinks(folder, layout, follow);
    }
    return output instanceof StreamOutput streams
        ? new StreamSinks(streams, layout.sorted())
        : (TopicOutput) output;
  }

  /** Makes the job keep its position, and start from one that was kept. */
  public void keepStateIn(Checkpoints.Run run) {
    following = run;
  }

  @Override
  public LogSummary run(StopSignal stop, Progress progress) throws IOException {
    try (cluster) {
      return new NormalizeJob(
              inputs, request.options(), sinks, following, request.parallelism(), flags.settings())
          .run(cluster, stop, progress);
    } catch (Stopped | StreamOutput.ClosedPipe noFault) {
      throw noFault;
    } catch (Exception failure) {
      throw CommandFailure.of(describe(failure), failure);
    }
  }

  /** Flink hands on the failures of its tasks in serialized form. */
  static String describe(Throwable failure) {
    return Failures.describe(
        failure, link -> SerializedThrowable.get(link, FlinkJob.class.getClassLoader()));
  }
}
