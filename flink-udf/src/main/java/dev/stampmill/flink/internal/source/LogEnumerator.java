package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.FileRange;
import dev.stampmill.flink.internal.log.LogInputs;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Follower;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.api.connector.source.SplitsAssignment;
import org.apache.flink.util.FlinkRuntimeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lists or polls the inputs on a worker thread, and sends each split to its reader at once. */
final class LogEnumerator implements SplitEnumerator<LogSplit, EnumeratorState> {
  private static final Logger LOG = LoggerFactory.getLogger(LogEnumerator.class);

  /** Tells a reader that it has its share of the files that are there, and so may go idle. */
  record Listed() implements SourceEvent {}

  /** The state travels with the splits, so that a checkpoint has both or neither. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Found(List<LogSplit> splits, byte[] follower) {}

  private final SourceSettings settings;
  private final SplitEnumeratorContext<LogSplit> context;
  private final EnumeratorState restored;
  private final List<LogSplit> unassigned;
  private @Nullable Found latest;

  /** Only the worker thread uses it. */
  private @Nullable Follower follower;

  LogEnumerator(
      SourceSettings settings, SplitEnumeratorContext<LogSplit> context, EnumeratorState restored) {
    if (restored.listed() && (restored.follower().length > 0) != settings.follows()) {
      throw new IllegalStateException(
          "The savepoint was taken with another value of the option follow, and cannot tell which"
              + " lines are still to be read");
    }
    this.settings = settings;
    this.context = context;
    this.restored = restored;
    unassigned = new ArrayList<>(restored.unassigned());
  }

  @Override
  public void start() {
    if (settings.follows()) {
      context.callAsync(this::poll, this::take, 0, settings.pollInterval().toMillis());
    } else {
      int parallelism = context.currentParallelism();
      context.callAsync(() -> list(parallelism), this::take);
    }
  }

  private Found list(int parallelism) throws IOException {
    List<LogSplit> splits = new ArrayList<>();
    if (!restored.listed()) {
      LogInputs inputs = settings.inputs();
      for (FileRange range :
          FileRange.cut(
              inputs.list(false),
              FileRange.BY_PARALLELISM,
              parallelism,
              inputs.store(),
              settings.config())) {
        splits.add(new LogSplit.OfRange(splits.size(), range));
      }
    }
    return new Found(splits, new byte[0]);
  }

  private Found poll() {
    if (follower == null) {
      follower = startFollower();
    }
    List<LogSplit> splits =
        follower.poll(System.currentTimeMillis()).stream()
            .<LogSplit>map(LogSplit.OfStretch::new)
            .toList();
    return new Found(splits, follower.state());
  }

  private Follower startFollower() {
    FollowedLogs logs = settings.inputs().followed(settings.config());
    if (restored.listed()) {
      return Follower.restore(logs, restored.follower(), LOG::warn);
    }
    Follower started = Follower.start(logs, LOG::warn);
    if (!restored.readByName().isEmpty()) {
      started.passOver(restored.readByName(), System.currentTimeMillis());
      LOG.warn(
          "The stored state names the {} files that were read, but not how far. They are followed"
              + " from their present end.",
          restored.readByName().size());
    }
    return started;
  }

  private void take(Found found, @Nullable Throwable failure) {
    if (failure != null) {
      throw new FlinkRuntimeException(failure.getMessage(), failure);
    }
    boolean first = latest == null;
    latest = found;
    unassigned.addAll(found.splits());
    assign();
    if (first) {
      context.registeredReaders().keySet().forEach(this::announceListing);
    }
  }

  @Override
  public void addReader(int reader) {
    if (latest != null) {
      assign();
      announceListing(reader);
    }
  }

  private void assign() {
    Map<Integer, List<LogSplit>> byReader = new HashMap<>();
    List<LogSplit> waiting = new ArrayList<>();
    for (LogSplit split : unassigned) {
      int reader = settings.readerOf(split, context.currentParallelism());
      if (context.registeredReaders().containsKey(reader)) {
        byReader.computeIfAbsent(reader, key -> new ArrayList<>()).add(split);
      } else {
        waiting.add(split);
      }
    }
    unassigned.clear();
    unassigned.addAll(waiting);
    if (!byReader.isEmpty()) {
      context.assignSplits(new SplitsAssignment<>(byReader));
    }
  }

  private void announceListing(int reader) {
    if (settings.follows()) {
      context.sendEventToSourceReader(reader, new Listed());
    } else {
      context.signalNoMoreSplits(reader);
    }
  }

  @Override
  public void addSplitsBack(List<LogSplit> splits, int reader) {
    unassigned.addAll(0, splits);
  }

  @Override
  public void handleSplitRequest(int reader, @Nullable String host) {}

  @Override
  public EnumeratorState snapshotState(long checkpointId) {
    List<LogSplit> splits = List.copyOf(unassigned);
    return latest == null
        ? new EnumeratorState(restored.listed(), splits, restored.follower(), restored.readByName())
        : new EnumeratorState(true, splits, latest.follower(), List.of());
  }

  @Override
  public void close() {}
}
