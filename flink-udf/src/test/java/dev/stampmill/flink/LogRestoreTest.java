package dev.stampmill.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.FilterFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A task fails in the middle of a file, and the job restores from its checkpoint. */
@Timeout(180)
class LogRestoreTest {
  private static final int ROWS = 20_000;
  private static final AtomicBoolean FAILED = new AtomicBoolean();
  private static final AtomicInteger ROWS_AFTER_RESTORE = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingIsLostOrDoubled(boolean gzip, @TempDir Path folder) throws Exception {
    FAILED.set(false);
    ROWS_AFTER_RESTORE.set(0);
    List<String> events = new ArrayList<>();
    List<String> deadLetters = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < ROWS; i++) {
      String row = (i % 7 == 0 ? "2021-02-30" : "2021-03-04") + " 05:06:07 #" + i + "|\tat Main";
      (i % 7 == 0 ? deadLetters : events).add(text.length() + " " + row);
      text.append(row.replace("|", "\r\n")).append("\r\n");
    }
    Path file = folder.resolve("a.log");
    file = gzip ? LogFixtures.gzip(file, text.toString()) : Files.writeString(file, text);

    StreamExecutionEnvironment env =
        LogFixtures.withoutKryo(
            2,
            Map.of(
                "execution.checkpointing.interval", "100 ms",
                "restart-strategy.type", "fixed-delay",
                "restart-strategy.fixed-delay.attempts", "1",
                "restart-strategy.fixed-delay.delay", "0 ms"));
    Options options = Options.parse("multiline=true");
    FileSource<LogRecord> source =
        LogSource.from(file.toString())
            .pattern("%F %T")
            .options(options)
            .splitSize(200_001)
            .build();
    LogStreams log =
        LogStreams.split(
            env.fromSource(source, WatermarkStrategy.noWatermarks(), "logs").filter(new FailOnce()),
            options,
            "log");
    log.events().map(LogRestoreTest::describe).sinkTo(LogFixtures.sink(folder.resolve("events")));
    log.deadLetters()
        .map(LogRestoreTest::describe)
        .sinkTo(LogFixtures.sink(folder.resolve("dead")));
    LogSummary summary = LogStreams.summary(env.execute());

    assertThat(FAILED).isTrue();
    assertThat(ROWS_AFTER_RESTORE).hasValueBetween(1, ROWS - 1);
    assertThat(LogFixtures.committed(folder.resolve("events")).stream().sorted())
        .isEqualTo(events.stream().sorted().toList());
    assertThat(LogFixtures.committed(folder.resolve("dead")).stream().sorted())
        .isEqualTo(deadLetters.stream().sorted().toList());
    assertThat(summary.lines()).isEqualTo(2L * ROWS);
    assertThat(summary.deadLetters()).isEqualTo(deadLetters.size());
  }

  private static String describe(LogRecord row) {
    return row.offset() + " " + row.line().replace("\n", "|");
  }

  /** Dawdles until a checkpoint with some rows is complete, passes a few more, and fails. */
  private static final class FailOnce
      implements FilterFunction<LogRecord>, CheckpointedFunction, CheckpointListener {
    private static final long serialVersionUID = 1L;

    private boolean restored;
    private int rows;
    private long firstCheckpointWithRows = Long.MAX_VALUE;
    private int failAt = Integer.MAX_VALUE;

    @Override
    public void initializeState(FunctionInitializationContext context) {
      restored = context.isRestored();
    }

    @Override
    public boolean filter(LogRecord record) throws InterruptedException {
      if (restored) {
        ROWS_AFTER_RESTORE.incrementAndGet();
      } else if (++rows >= failAt && !FAILED.getAndSet(true)) {
        throw new IllegalStateException("The planned failure");
      } else {
        Thread.sleep(3);
      }
      return true;
    }

    @Override
    public void snapshotState(FunctionSnapshotContext context) {
      if (rows > 0) {
        firstCheckpointWithRows = Math.min(firstCheckpointWithRows, context.getCheckpointId());
      }
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) {
      if (checkpoint >= firstCheckpointWithRows) {
        failAt = Math.min(failAt, rows + 10);
      }
    }
  }
}
