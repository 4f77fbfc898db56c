package dev.stampmill.flink.internal.source;

import dev.stampmill.flink.internal.log.ColumnCopier;
import dev.stampmill.flink.internal.log.ErrorRateJudge;
import dev.stampmill.log.LogRow;
import dev.stampmill.logs.ErrorRate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SourceOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.util.concurrent.ExecutorThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads one split after the other on the task's own thread, so that a checkpoint holds the exact
 * position after the last row.
 */
final class LogSplitReader<T> implements SourceReader<T, LogSplit> {
  private static final long TICK_MILLIS = 500;

  private final SourceSettings settings;
  private final ColumnCopier<T> converter;
  private final ErrorRateJudge judge;
  private final SplitQueue waiting = new SplitQueue();
  private final IdleLogs idleLogs;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(new ExecutorThreadFactory("stampmill-idleness"));

  private volatile CompletableFuture<Void> available = new CompletableFuture<>();
  private volatile boolean ticked;
  private @Nullable Reading<T> reading;
  private boolean started;
  private boolean seesEveryRow = true;
  private boolean listed;
  private boolean noMoreSplits;

  private static final class Reading<T> {
    final String id;
    final LogSplit.Rows rows;
    final SourceOutput<T> output;
    long latestEventSecond = Long.MIN_VALUE;

    Reading(String id, LogSplit.Rows rows, SourceOutput<T> output) {
      this.id = id;
      this.rows = rows;
      this.output = output;
    }
  }

  LogSplitReader(SourceSettings settings, ColumnCopier<T> converter) {
    this.settings = settings;
    this.converter = converter;
    idleLogs = new IdleLogs(settings.idleTime());
    judge =
        new ErrorRateJudge(
            settings.judgesErrorRate() ? settings.config().errorRate() : new ErrorRate(null));
  }

  @Override
  public void start() {
    started = true;
    var unused =
        clock.scheduleWithFixedDelay(
            () -> {
              ticked = true;
              wake();
            },
            TICK_MILLIS,
            TICK_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  @Override
  public InputStatus pollNext(ReaderOutput<T> output) throws IOException {
    if (ticked) {
      ticked = false;
      markIdleness(output);
    }
    if (reading == null) {
      reading = openNext(output);
    }
    if (reading != null) {
      emitRow(reading);
      return InputStatus.MORE_AVAILABLE;
    }
    if (noMoreSplits && waiting.isEmpty()) {
      if (seesEveryRow) {
        judge.finish();
      }
      return InputStatus.END_OF_INPUT;
    }
    if (available.isDone()) {
      available = new CompletableFuture<>();
    }
    return InputStatus.NOTHING_AVAILABLE;
  }

  private void markIdleness(ReaderOutput<T> output) {
    boolean busy = reading != null || !waiting.isEmpty();
    waiting.paused.removeAll(idleLogs.release(output, busy));
    if (listed && !busy && idleLogs.isEmpty()) {
      output.markIdle();
    }
  }

  private @Nullable Reading<T> openNext(ReaderOutput<T> output) throws IOException {
    LogSplit split = waiting.poll();
    if (split == null) {
      return null;
    }
    output.markActive();
    return new Reading<>(
        split.splitId(),
        split.open(settings.inputs(), settings.config()),
        output.createOutputForSplit(split.splitId()));
  }

  private void emitRow(Reading<T> split) throws IOException {
    boolean paused = !waiting.paused.isEmpty() && waiting.paused.contains(split.id);
    LogRow row = paused ? null : split.rows.next();
    if (row == null) {
      if (paused) {
        split.rows.rest().ifPresent(waiting::putBack);
      }
      stopReading(split);
      if (!waiting.has(split.id)) {
        idleLogs.add(split.id, split.latestEventSecond);
      }
      return;
    }
    if (row.isEvent()) {
      split.latestEventSecond = Math.max(split.latestEventSecond, row.epochSecond());
    }
    judge.add(row);
    split.output.collect(converter.convert(row));
  }

  private void stopReading(Reading<T> split) throws IOException {
    reading = null;
    split.rows.close();
  }

  @Override
  public void addSplits(List<LogSplit> splits) {
    // Splits that come before the start are restored, and their earlier rows were not counted here.
    seesEveryRow &= started;
    for (LogSplit split : splits) {
      waiting.add(split);
      idleLogs.remove(split.splitId());
    }
    wake();
  }

  @Override
  public void pauseOrResumeSplits(Collection<String> toPause, Collection<String> toResume) {
    waiting.paused.addAll(toPause);
    toResume.forEach(waiting.paused::remove);
    wake();
  }

  @Override
  public void handleSourceEvents(SourceEvent event) {
    listed |= event instanceof LogEnumerator.Listed;
  }

  @Override
  public void notifyNoMoreSplits() {
    noMoreSplits = true;
    wake();
  }

  private void wake() {
    available.complete(null);
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return available;
  }

  @Override
  public List<LogSplit> snapshotState(long checkpointId) {
    List<LogSplit> splits = new ArrayList<>();
    if (reading != null) {
      reading.rows.rest().ifPresent(splits::add);
    }
    splits.addAll(waiting.all());
    return splits;
  }

  @Override
  public void close() throws IOException {
    clock.shutdownNow();
    if (reading != null) {
      stopReading(reading);
    }
  }
}
