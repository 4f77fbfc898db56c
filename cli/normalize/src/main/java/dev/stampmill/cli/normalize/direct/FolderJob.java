package dev.stampmill.cli.normalize.direct;

import dev.stampmill.cli.normalize.direct.Shares.Range;
import dev.stampmill.cli.normalize.output.FolderOutput;
import dev.stampmill.cli.normalize.output.RowWriters;
import dev.stampmill.cli.normalize.run.Job;
import dev.stampmill.cli.normalize.run.LocalFiles;
import dev.stampmill.cli.normalize.run.Progress;
import dev.stampmill.cli.normalize.run.Request;
import dev.stampmill.cli.normalize.run.Spool;
import dev.stampmill.cli.normalize.run.StopSignal;
import dev.stampmill.cli.normalize.run.Stopped;
import dev.stampmill.log.LogSummary;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Reads local files into a folder on all processors. Each share of the input becomes one part, so
 * no thread waits for another, and the parts hold the rows in the order of the input.
 */
public final class FolderJob implements Job {
  /** Less work is not worth a thread, since the JIT compiler needs a processor at the start. */
  private static final long WORK_FOR_A_THREAD = 32L << 20;

  // With several, a thread whose shares were quick takes on those of another. The others idle
  // while the last share is read, so a large run has more of them.
  private static final int FEWEST_SHARES_FOR_A_THREAD = 4;
  private static final int MOST_SHARES_FOR_A_THREAD = 16;

  private static final long LINES_TO_WARM_UP = 150_000;
  private static final int MOST_MILLIS_TO_WARM_UP = 1000;
  private static final int MILLIS_BETWEEN_LOOKS = 10;

  private final FolderOutput output;
  private final IdentityHashMap<InputFile, PlannedFile> planned = new IdentityHashMap<>();
  private final int threads;
  private final List<List<Range>> shares;
  private final Tally tally;
  private final AtomicReference<Throwable> firstFailure = new AtomicReference<>();

  /** Lists the files, and reads pipes to their end. */
  public FolderJob(Request request, FolderOutput output, Spool spool) throws IOException {
    this.output = output;
    List<InputFile> files = new ArrayList<>(LocalFiles.of(request));
    files.addAll(spool.copyStreamsAmong(request.inputs()));
    files.forEach(file -> planned.put(file, new PlannedFile(request.config(), file)));
    long useful = Shares.work(files) / WORK_FOR_A_THREAD + 1;
    threads =
        Objects.requireNonNullElse(
            request.parallelism(),
            (int) Math.min(useful, Runtime.getRuntime().availableProcessors()));
    int sharesForAThread =
        (int)
            Math.max(
                FEWEST_SHARES_FOR_A_THREAD, Math.min(MOST_SHARES_FOR_A_THREAD, useful / threads));
    shares = Shares.cut(files, threads == 1 ? 1 : threads * sharesForAThread);
    tally = new Tally(request.config().errorRate());
  }

  @Override
  public LogSummary run(StopSignal stop, Progress progress)
      throws InterruptedException, ExecutionException {
    var unused = stop.requested().thenRun(() -> fail(new Stopped()));
    long start = System.nanoTime();
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(1, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    for (int index = 0; index < shares.size(); index++) {
      int share = index;
      pool.execute(() -> write(share));
    }
    pool.shutdown();
    awaitWarmUp(pool);
    pool.setCorePoolSize(threads);
    while (!pool.awaitTermination(1, TimeUnit.SECONDS)) {
      progress.show(tally.soFar(), Duration.ofNanos(System.nanoTime() - start), percentRead());
    }
    if (firstFailure.get() != null) {
      throw new ExecutionException(firstFailure.get());
    }
    return tally.finish();
  }

  /**
   * Lets one thread start alone. Until the JIT compiler has optimized the code, all threads update
   * the same counters in it, so that two are no quicker than one, and they crowd the compiler out.
   */
  private void awaitWarmUp(ExecutorService pool) throws InterruptedException {
    for (int waited = 0; waited < MOST_MILLIS_TO_WARM_UP; waited += MILLIS_BETWEEN_LOOKS) {
      if (pool.awaitTermination(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)
          || tally.soFar().lines() >= LINES_TO_WARM_UP) {
        return;
      }
    }
  }

  private int percentRead() {
    long read = planned.values().stream().mapToLong(PlannedFile::bytesRead).sum();
    long all = planned.values().stream().mapToLong(PlannedFile::length).sum();
    return (int) Math.min(99, 100 * read / Math.max(1, all));
  }

  private void write(int share) {
    try (RowWriters part = output.openPart(share)) {
      for (Range range : shares.get(share)) {
        Objects.requireNonNull(planned.get(range.file())).copy(range, tally, part);
      }
    } catch (Throwable failure) { // Also an OutOfMemoryError: the part would lack rows.
      fail(failure);
    }
  }

  private void fail(Throwable failure) {
    firstFailure.compareAndSet(null, failure);
    tally.cancel();
  }
}
