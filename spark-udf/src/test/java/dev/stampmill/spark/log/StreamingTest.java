package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.lines;
import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.Options;
import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.TestSpark;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.DataStreamReader;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamingTest {
  /** Static, so that tasks reach it. */
  private static final Semaphore STALLED = new Semaphore(0);

  private final SparkSession spark = TestSpark.session();
  @TempDir private Path folder;

  private DataStreamReader reader() {
    return spark
        .readStream()
        .format("stampmill")
        .option("pattern", "%F %T")
        .option("maxFilesPerTrigger", 1);
  }

  private StreamingQuery start(DataStreamWriter<Row> writer) throws Exception {
    return writer
        .option("checkpointLocation", folder + "/checkpoint")
        .trigger(Trigger.AvailableNow())
        .start();
  }

  /** Waits to be interrupted by the query's stop. */
  private static void stall() throws InterruptedIOException {
    STALLED.release();
    try {
      Thread.sleep(TimeUnit.MINUTES.toMillis(2));
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  private static void stopWhenStalled(StreamingQuery query) throws Exception {
    try {
      assertThat(STALLED.tryAcquire(2, TimeUnit.MINUTES))
          .as("stalled, not %s", query.exception())
          .isTrue();
    } finally {
      query.stop();
    }
  }

  @Test
  void aQueryStoppedMidBatchLosesAndDoublesNothing() throws Exception {
    String out = folder + "/out";
    write(folder.resolve("logs/a.log"), lines(0, 100));
    Dataset<Row> log = reader().load(folder + "/logs");

    // Stopped with the batch written, but not yet committed.
    stopWhenStalled(
        start(
            DeadLetterSplit.ofLog(log)
                .writeStream(
                    batch -> {
                      batch.save("json", out);
                      stall();
                    })));
    // That batch runs again, and the next is stopped halfway through its file.
    write(folder.resolve("logs/b.log"), lines(100, 100));
    FilterFunction<Row> stalling =
        row -> {
          if (row.<String>getAs("line").endsWith(" 150")) {
            stall();
          }
          return true;
        };
    stopWhenStalled(start(DeadLetterSplit.ofLog(log.filter(stalling)).writeStream("json", out)));
    List<String> resumed = new CopyOnWriteArrayList<>();
    start(
            DeadLetterSplit.ofLog(log)
                .writeStream(
                    batch -> {
                      batch.save("json", out);
                      resumed.add(
                          batch.id().orElseThrow() + " " + batch.counts().deadLettersByCode());
                    }))
        .awaitTermination();

    assertThat(resumed).containsExactly("1 {NO_MATCH=10}");
    List<String> events =
        texts(spark.read().schema("line STRING").json(out + "/events").select("line"));
    List<String> all =
        texts(spark.read().schema("line STRING").json(out + "/dead-letters").select("line"));
    all.addAll(events);
    assertThat(events).hasSize(180);
    assertThat(all).containsExactlyInAnyOrderElementsOf(lines(0, 200));
  }

  @Test
  void anOldFileThatIsMovedInIsRead() throws Exception {
    write(folder.resolve("logs/new.log"), lines(0, 1));
    List<String> seen = new CopyOnWriteArrayList<>();
    VoidFunction2<Dataset<Row>, Long> sink = (batch, id) -> seen.addAll(texts(batch));
    Dataset<Row> log = reader().load(folder + "/logs").select("line");
    start(log.writeStream().foreachBatch(sink)).awaitTermination();

    Files.setLastModifiedTime(
        write(folder.resolve("logs/old.log"), lines(1, 1)),
        FileTime.from(Instant.parse("2001-01-01T00:00:00Z")));
    start(log.writeStream().foreachBatch(sink)).awaitTermination();

    assertThat(seen).isEqualTo(lines(0, 2));
  }

  @Test
  void aNameLikeAGlobDoublesNoOtherFile() throws Exception {
    write(folder.resolve("logs/app[1].log"), lines(0, 1));
    write(folder.resolve("logs/app1.log"), lines(1, 1));
    Dataset<Row> log = reader().option("maxFilesPerTrigger", 2).load(folder + "/logs");
    List<String> seen = new CopyOnWriteArrayList<>();
    VoidFunction2<Dataset<Row>, Long> sink = (batch, id) -> seen.addAll(texts(batch));

    start(log.select("ts", "_metadata.file_size").writeStream().foreachBatch(sink))
        .awaitTermination();

    assertThat(seen)
        .containsExactlyInAnyOrder("2020-09-13T12:26:40Z|30", "2020-09-13T12:26:41Z|30");
  }

  @Test
  void theReadersErrorRateIsThatOfAllBatches() throws Exception {
    write(folder.resolve("logs/a b.log"), lines(0, 600));
    write(folder.resolve("logs/c.log"), lines(600, 600));
    Dataset<Row> log = reader().option("max_error_rate", 0.1).load(folder + "/logs");

    assertThatThrownBy(start(log.writeStream().format("noop"))::awaitTermination)
        .hasMessageContaining("120 of 1200 rows");
  }

  @Test
  void aStreamOfAnyRowsIsSplitAndJudged() throws Exception {
    write(folder.resolve("logs/a.log"), lines(0, 600));
    write(folder.resolve("logs/b.log"), lines(600, 600));
    Dataset<Row> text = spark.readStream().option("maxFilesPerTrigger", 1).text(folder + "/logs");
    List<Long> written = new CopyOnWriteArrayList<>();
    DataStreamWriter<Row> writer =
        DeadLetterSplit.of(
                text, "value", "%F %T", Options.parse("match=prefix; max_error_rate=0.1"))
            .writeStream(batch -> written.add(batch.counts().events()));

    assertThatThrownBy(start(writer)::awaitTermination).hasMessageContaining("120 of 1200 rows");
    assertThat(written).containsExactly(540L);
  }
}
