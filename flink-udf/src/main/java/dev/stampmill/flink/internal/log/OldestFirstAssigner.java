package dev.stampmill.flink.internal.log;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.assigners.FileSplitAssigner;
import org.jspecify.annotations.Nullable;

/** Hands out splits in the order that they were written, so that event time moves forward. */
public final class OldestFirstAssigner implements FileSplitAssigner {
  private final Queue<FileSourceSplit> splits =
      new PriorityQueue<>(
          Comparator.comparingLong(FileSourceSplit::fileModificationTime)
              .thenComparing(split -> split.path().getPath())
              .thenComparingLong(FileSourceSplit::offset));

  public OldestFirstAssigner(Collection<FileSourceSplit> initial) {
    splits.addAll(initial);
  }

  @Override
  public Optional<FileSourceSplit> getNext(@Nullable String hostname) {
    return Optional.ofNullable(splits.poll());
  }

  @Override
  public void addSplits(Collection<FileSourceSplit> more) {
    splits.addAll(more);
  }

  @Override
  public Collection<FileSourceSplit> remainingSplits() {
    return List.copyOf(splits);
  }
}
