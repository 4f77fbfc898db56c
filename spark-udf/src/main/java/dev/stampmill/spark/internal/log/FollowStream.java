package dev.stampmill.spark.internal.log;

import dev.stampmill.logs.ErrorRate;
import dev.stampmill.logs.follow.FollowedLogs;
import dev.stampmill.logs.follow.Follower;
import dev.stampmill.logs.follow.Stretch;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.logs.inputs.InputFiles;
import dev.stampmill.spark.internal.log.FollowJournal.Entry;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.streaming.Offset;
import org.apache.spark.sql.connector.read.streaming.ReadAllAvailable;
import org.apache.spark.sql.connector.read.streaming.ReadLimit;
import org.apache.spark.sql.connector.read.streaming.SupportsTriggerAvailableNow;
import org.apache.spark.sql.execution.streaming.Source;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Option;

/**
 * The stream under {@code follow=true}. The driver polls a {@link Follower}, and stores each
 * micro-batch's stretches before Spark runs it. A batch that runs again thus has the same rows,
 * wherever its logs have moved.
 */
final class FollowStream implements Source, SupportsTriggerAvailableNow {
  private static final Logger LOG = LoggerFactory.getLogger(FollowStream.class);

  /** With no trigger Spark asks every 10 ms, so an idle stream rests this many times as long. */
  private static final int REST_PER_POLL = 20;

  private static final long LONGEST_REST_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A change that brings no rows waits this long for a batch that has some. */
  private static final long EMPTY_BATCH_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final SparkSession spark;
  private final StructType schema;
  private final FollowOptions options;
  private final FollowedLogs logs;
  private final Configuration hadoop;
  private final Path checkpoint;
  private final FollowJournal journal;
  private final Supplier<Source> withoutFollow;
  private final ErrorRateScan judge = ErrorRateScan.ofStream();

  /** Null until Spark has told where the stream stands. */
  private @Nullable Follower follower;

  /** The offset after which the follower and the backlog go on. */
  private @Nullable Offset latest;

  private List<Stretch> backlog = List.of();
  private byte[] storedState = {};
  private long storedAt = System.nanoTime();
  private boolean pollsOnce;
  private boolean hasPolled;
  private long restUntil = System.nanoTime();

  /**
   * The last argument makes the stream that wrote the checkpoint before following was turned on.
   */
  FollowStream(
      SparkSession spark,
      StructType schema,
      SourceOptions given,
      String checkpoint,
      Supplier<Source> withoutFollow)
      throws IOException {
    this.spark = spark;
    this.schema = schema;
    this.checkpoint = new Path(checkpoint);
    this.withoutFollow = withoutFollow;
    options = new FollowOptions(given);
    hadoop = given.hadoop(spark);
    logs = options.logs(spark, hadoop);
    journal = new FollowJournal(this.checkpoint, hadoop);
  }

  @Override
  public @Nullable Offset latestOffset(@Nullable Offset start, ReadLimit limit) {
    try {
      if (follower == null || !Objects.equals(start, latest)) {
        follower = resumeAfter(start);
      }
      latest = advance(follower, start, limit instanceof ReadAllAvailable);
      return latest;
    } catch (IOException e) {
      throw SplitRows.throwUnchecked(e);
    }
  }

  private Follower resumeAfter(@Nullable Offset start) throws IOException {
    Optional<FollowOffset> own = Optional.ofNullable(start).flatMap(FollowOffset::of);
    if (own.isPresent()) {
      Entry entry = journal.read(own.get().entry);
      backlog = entry.backlog();
      storedState = entry.state();
      return Follower.restore(logs, entry.state(), FollowStream::warn);
    }
    backlog = List.of();
    Follower fresh = Follower.start(logs, FollowStream::warn);
    storedState = fresh.state();
    if (start != null) {
      List<InputFile> present = new InputFiles(logs.store(), logs.inputs(), List.of()).list(true);
      fresh.passOver(
          new FilesReadWhole(checkpoint, start.json(), hadoop)
              .pathsAmong(present, FollowStream::warn),
          System.currentTimeMillis());
    }
    return fresh;
  }

  /**
   * Stores the next micro-batch and returns its offset, or with nothing to do returns the start.
   */
  private @Nullable Offset advance(Follower follower, @Nullable Offset start, boolean takesAll)
      throws IOException {
    if ((backlog.isEmpty() || takesAll) && !(pollsOnce && hasPolled)) {
      backlog = Stream.concat(backlog.stream(), poll(follower).stream()).toList();
    }
    Optional<FollowOffset> last = Optional.ofNullable(start).flatMap(FollowOffset::of);
    // An empty batch stores what a later run could not find out: where the files ended when
    // following began, where they have moved, and since when they are quiet.
    boolean isDue = pollsOnce || takesAll || System.nanoTime() - storedAt > EMPTY_BATCH_NANOS;
    boolean keepsState =
        (start != null && last.isEmpty())
            || (isDue && !Arrays.equals(follower.state(), storedState));
    if (backlog.isEmpty() && !keepsState) {
      return start;
    }
    int size = takesAll ? backlog.size() : options.batchSize(backlog);
    List<Stretch> batch = backlog.subList(0, size);
    ErrorRate rate = logs.config().errorRate();
    if (rate.isSet()) {
      judge.check(StretchRows.of(spark, logs, batch, LogSchema.ALL, false), rate);
    }
    backlog = List.copyOf(backlog.subList(size, backlog.size()));
    storedState = follower.state();
    storedAt = System.nanoTime();
    long number = last.map(offset -> offset.entry + 1).orElse(0L);
    journal.write(number, new Entry(batch, backlog, storedState));
    return new FollowOffset(number);
  }

  private List<Stretch> poll(Follower follower) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.sleep(restUntil - System.nanoTime());
    } catch (InterruptedException stopped) {
      throw new InterruptedIOException("The stream was stopped");
    }
    long began = System.nanoTime();
    List<Stretch> found = follower.poll(System.currentTimeMillis());
    long ended = System.nanoTime();
    long rest = found.isEmpty() ? REST_PER_POLL * (ended - began) : 0;
    restUntil = ended + Math.min(rest, LONGEST_REST_NANOS);
    hasPolled = true;
    return found;
  }

  @Override
  public Dataset<Row> getBatch(
      Option<org.apache.spark.sql.execution.streaming.Offset> start,
      org.apache.spark.sql.execution.streaming.Offset end) {
    Optional<FollowOffset> last = FollowOffset.of(end);
    if (last.isEmpty()) {
      return batchWithoutFollow(start, end);
    }
    long first =
        start.isEmpty() ? 0 : FollowOffset.of(start.get()).map(o -> o.entry + 1).orElse(0L);
    List<Stretch> stretches = new ArrayList<>();
    try {
      for (long number = first; number <= last.get().entry; number++) {
        stretches.addAll(journal.read(number).batch());
      }
    } catch (IOException e) {
      throw SplitRows.throwUnchecked(e);
    }
    return StretchRows.of(spark, logs, stretches, schema, true);
  }

  private Dataset<Row> batchWithoutFollow(
      Option<org.apache.spark.sql.execution.streaming.Offset> start,
      org.apache.spark.sql.execution.streaming.Offset end) {
    Source files = withoutFollow.get();
    try {
      return files
          .getBatch(start, end)
          .select(Stream.of(schema.fieldNames()).map(functions::col).toArray(Column[]::new));
    } finally {
      files.stop();
    }
  }

  /** Keeps as many entries as Spark keeps offsets, so that the checkpoint can be wound back. */
  @Override
  public void commit(org.apache.spark.sql.execution.streaming.Offset end) {
    Optional<FollowOffset> done = FollowOffset.of(end);
    try {
      if (done.isPresent()) {
        journal.removeBefore(done.get().entry - spark.sessionState().conf().minBatchesToRetain());
      }
    } catch (IOException e) {
      LOG.warn("Cannot remove old files of the checkpoint {}", checkpoint, e);
    }
  }

  @Override
  public void prepareForTriggerAvailableNow() {
    pollsOnce = true;
  }

  // Any limit will do that differs from the "all" of Trigger.Once.
  @Override
  public ReadLimit getDefaultReadLimit() {
    return ReadLimit.maxFiles(options.maxFiles());
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public Option<org.apache.spark.sql.execution.streaming.Offset> getOffset() {
    throw new UnsupportedOperationException("Spark calls latestOffset in its place");
  }

  @Override
  public void stop() {}

  @Override
  public String toString() {
    return "StampmillFollow" + logs.inputs();
  }

  private static void warn(String warning) {
    LOG.warn("{}", warning);
  }
}
