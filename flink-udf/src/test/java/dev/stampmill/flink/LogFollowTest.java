package dev.stampmill.flink;

import static dev.stampmill.flink.LogFixtures.append;
import static dev.stampmill.flink.LogFixtures.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The following source through failures and savepoints, into an exactly-once sink. */
@Timeout(180)
class LogFollowTest {
  private static final AtomicInteger ROWS = new AtomicInteger();
  private static final AtomicBoolean FAILS = new AtomicBoolean();
  private static final AtomicBoolean DAWDLES = new AtomicBoolean();

  @TempDir Path logs;
  @TempDir Path out;
  @TempDir Path savepoints;
  private JobClient job;

  @BeforeEach
  void reset() {
    ROWS.set(0);
    FAILS.set(false);
    DAWDLES.set(false);
  }

  @AfterEach
  void cancel() throws Exception {
    if (!job.getJobStatus().get().isGloballyTerminalState()) {
      job.cancel().get();
    }
    await(() -> job.getJobStatus().get().isGloballyTerminalState());
  }

  @Test
  void aFailureAndRotationsLoseAndDoubleNothing() throws Exception {
    LogFixtures.assertRunsRecipe(getClass(), "Live logs");
    Path live = logs.resolve("app.log");
    append(live, numbered("app", 0, 100));
    String folder = logs.toString();
    StreamExecutionEnvironment env = environment(2, null);

    Source<LogRecord, ?, ?> source = LogSource.from(folder).pattern("%F %T").buildFollowing();
    DataStream<LogRecord> records =
        env.fromSource(source, EventTimes.ofLogs(Duration.ofSeconds(5)), "logs").uid("logs");
    run(records);
    awaitLines(100);

    FAILS.set(true);
    String more = numbered("app", 100, 200);
    append(live, more.substring(0, more.length() - 15));
    await(() -> !FAILS.get());
    Path rotated = Files.move(live, logs.resolve("app.log.1"));
    append(rotated, more.substring(more.length() - 15));
    LogFixtures.gzip(logs.resolve("app.log.1.gz"), Files.readString(rotated));
    Files.delete(rotated);
    append(live, numbered("app", 200, 300));
    awaitLines(300);

    append(live, numbered("app", 300, 400));
    Files.copy(live, rotated);
    Files.writeString(live, numbered("app", 400, 500));
    assertLinesAfterStop(500);
  }

  @Test
  void goesOnFromTheSavepointOfAWatchingSourceAndThenFromItsOwn() throws Exception {
    append(logs.resolve("1.log"), numbered("app", 0, 100));
    LogSource.Builder source =
        LogSource.from(logs.toString()).pattern("%F %T").watch(Duration.ofMillis(50));
    run(source.build(), 1, null);
    awaitLines(100);
    DAWDLES.set(true);
    append(logs.resolve("2.log"), numbered("app", 100, 20_000));
    append(logs.resolve("3.log"), numbered("app", 20_000, 20_100));
    await(() -> ROWS.get() > 110);
    String midFile = stop();
    assertThat(ROWS).hasValueLessThan(20_000);

    DAWDLES.set(false);
    run(source.buildFollowing(), 2, midFile);
    awaitLines(20_100);
    DAWDLES.set(true);
    append(logs.resolve("1.log"), numbered("app", 20_100, 40_000));
    await(() -> ROWS.get() > 20_110);
    String midStretch = stop();
    assertThat(ROWS).hasValueLessThan(40_000);

    DAWDLES.set(false);
    LogFixtures.gzip(logs.resolve("1.log.gz"), Files.readString(logs.resolve("1.log")));
    Files.writeString(logs.resolve("1.log"), numbered("app", 40_000, 40_100));
    run(source.buildFollowing(), 3, midStretch);
    assertLinesAfterStop(40_100);
  }

  private static StreamExecutionEnvironment environment(int parallelism, String savepoint) {
    StreamExecutionEnvironment env =
        LogFixtures.withoutKryo(
            parallelism,
            Map.of(
                "execution.checkpointing.interval", "100 ms",
                "pipeline.operator-chaining.chain-operators-with-different-max-parallelism",
                    "false",
                "restart-strategy.type", "fixed-delay",
                "restart-strategy.fixed-delay.attempts", "1",
                "restart-strategy.fixed-delay.delay", "0 ms"));
    if (savepoint != null) {
      env.configure(Configuration.fromMap(Map.of("execution.state-recovery.path", savepoint)));
    }
    return env;
  }

  private void run(Source<LogRecord, ?, ?> source, int parallelism, String savepoint)
      throws Exception {
    run(
        environment(parallelism, savepoint)
            .fromSource(source, EventTimes.ofLogs(Duration.ZERO), "logs")
            .uid("logs"));
  }

  private void run(DataStream<LogRecord> records) throws Exception {
    LogStreams.split(records, Options.NONE, "log");
    records.map(LogFollowTest::lineOf).uid("lines").sinkTo(LogFixtures.sink(out)).uid("out");
    job = records.getExecutionEnvironment().executeAsync();
  }

  private static String lineOf(LogRecord row) throws InterruptedException {
    if (FAILS.getAndSet(false)) {
      throw new IllegalStateException("The planned failure");
    }
    if (DAWDLES.get()) {
      Thread.sleep(5);
    }
    ROWS.incrementAndGet();
    return row.isEvent() ? row.line() : row.error().message();
  }

  private String stop() throws Exception {
    String savepoint =
        job.stopWithSavepoint(false, savepoints.toUri().toString(), SavepointFormatType.CANONICAL)
            .get();
    await(() -> job.getJobStatus().get().isGloballyTerminalState());
    return savepoint;
  }

  private void awaitLines(int count) throws Exception {
    await(() -> LogFixtures.committed(out).size() >= count);
  }

  private void assertLinesAfterStop(int count) throws Exception {
    awaitLines(count);
    stop();
    List<String> expected = numbered("app", 0, count).lines().toList();
    assertThat(LogFixtures.committed(out).stream().sorted()).isEqualTo(expected);
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(50);
    }
  }
}
