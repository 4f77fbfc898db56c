package dev.stampmill.cli.normalize.flink;

import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.cli.normalize.output.StreamOutput;
import dev.stampmill.flink.LogStreams;
import dev.stampmill.log.LogRecord;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.operators.collect.CollectResultIterator;
import org.jspecify.annotations.Nullable;

/** Fetches a job's rows, from a cluster too, and writes them to this process's streams. */
final class StreamSinks implements Sinks {
  private static final long FLUSH_MILLIS = 100;

  private final StreamOutput output;
  private final boolean sorted;
  private @Nullable CollectResultIterator<LogRecord> rows;

  StreamSinks(StreamOutput output, boolean sorted) {
    this.sorted = sorted;
    this.output = output;
  }

  @Override
  @SuppressWarnings("unchecked") // union takes generic varargs.
  public void write(LogStreams streams) {
    DataStream<LogRecord> all = streams.events().union(streams.deadLetters());
    // Dead letters pass through the sorter too: Flink cannot schedule a way around it to one sink.
    rows = (CollectResultIterator<LogRecord>) (sorted ? TimeOrder.ofAll(all) : all).collectAsync();
  }

  @Override
  public CompletableFuture<Void> receiveFrom(JobClient job) {
    CollectResultIterator<LogRecord> fetched = Objects.requireNonNull(rows);
    fetched.setJobClient(job);
    CompletableFuture<Void> received = new CompletableFuture<>();
    RowWriters writers = output.open();
    // The iterator cannot tell whether it is about to wait, so a second thread flushes.
    ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
    var unused =
        threads.scheduleWithFixedDelay(
            () -> attempt(() -> flush(writers), received),
            FLUSH_MILLIS,
            FLUSH_MILLIS,
            TimeUnit.MILLISECONDS);
    threads.execute(
        () -> {
          attempt(() -> copy(fetched, writers), received);
          received.complete(null);
          threads.shutdown();
        });
    return received;
  }

  private void copy(CollectResultIterator<LogRecord> fetched, RowWriters writers) {
    try {
      fetched.forEachRemaining(row -> write(writers, row));
    } finally {
      close(writers);
    }
  }

  private synchronized void write(RowWriters writers, LogRecord row) {
    writers.write(row);
  }

  private synchronized void flush(RowWriters writers) {
    writers.flush();
  }

  private synchronized void close(RowWriters writers) {
    writers.close();
  }

  private static void attempt(Runnable step, CompletableFuture<Void> outcome) {
    try {
      step.run();
    } catch (RuntimeException | Error failure) {
      outcome.completeExceptionally(failure);
    }
  }
}
