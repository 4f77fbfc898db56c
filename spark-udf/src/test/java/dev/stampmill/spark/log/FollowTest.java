package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.append;
import static dev.stampmill.spark.log.LogFiles.gzip;
import static dev.stampmill.spark.log.LogFiles.lines;
import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.DataStreamReader;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowTest {
  private final SparkSession spark = TestSpark.session();

  /** An idempotent sink: a batch that runs again replaces its rows. */
  private final Map<Long, List<String>> batches = new ConcurrentSkipListMap<>();

  @TempDir private Path folder;
  private Path logs;
  private Path live;

  @BeforeEach
  void makeTheFolder() throws IOException {
    logs = Files.createDirectory(folder.resolve("the logs"));
    live = logs.resolve("app.log");
  }

  private DataStreamReader reader() {
    return spark.readStream().format("stampmill").option("pattern", "%F %T").option("follow", true);
  }

  private DataStreamWriter<Row> writer(Dataset<Row> rows, boolean crashes) {
    VoidFunction2<Dataset<Row>, Long> sink =
        (batch, id) -> {
          List<String> given = texts(batch);
          List<String> before = batches.put(id, given);
          if (before != null && !before.equals(given)) {
            throw new IllegalStateException("Batch " + id + " was " + before + ", now " + given);
          }
          if (crashes) {
            throw new IOException("crash before the commit");
          }
        };
    return rows.writeStream().foreachBatch(sink).option("checkpointLocation", folder + "/state");
  }

  private Dataset<Row> lineColumn(DataStreamReader reader) {
    return reader.load(logs.toString()).select("line");
  }

  private void runOnce(Dataset<Row> rows) throws Exception {
    writer(rows, false).trigger(Trigger.AvailableNow()).start().awaitTermination();
  }

  private void crashOnce(Dataset<Row> rows) throws Exception {
    assertThatThrownBy(writer(rows, true).trigger(Trigger.AvailableNow()).start()::awaitTermination)
        .hasMessageContaining("crash before the commit");
  }

  private List<String> seen() {
    return batches.values().stream().flatMap(List::stream).toList();
  }

  private void awaitRows(StreamingQuery query, int count) throws Exception {
    Instant deadline = Instant.now().plusSeconds(120);
    while (seen().size() < count && Instant.now().isBefore(deadline)) {
      query.awaitTermination(20);
    }
  }

  @Test
  void appendedLinesArriveAndHalfALineWaits() throws Exception {
    Path target = write(folder.resolve("pod/0.log"), lines(0, 1));
    Files.createSymbolicLink(live, target);
    Files.writeString(target, "2021-03-04 05:06:4", StandardOpenOption.APPEND);
    StreamingQuery query =
        writer(reader().load(logs.toString()).select("ts", "source", "offset"), false).start();
    try {
      awaitRows(query, 1);
      append(target, List.of("5 whole"));
      Files.move(target, target.resolveSibling("0.log.1"));
      append(target, lines(1, 1));
      awaitRows(query, 3);
    } finally {
      query.stop();
    }

    assertThat(seen())
        .containsExactlyInAnyOrder(
            "2020-09-13T12:26:40Z|file:" + live + "|0",
            "2021-03-04T05:06:45Z|file:" + live + "|30",
            "2020-09-13T12:26:41Z|file:" + live + "|0");
  }

  @Test
  void crashesAndRotationsLoseAndDoubleNothing() throws Exception {
    Random random = new Random(14);
    Dataset<Row> rows = lineColumn(reader().option("maxFilesPerTrigger", 1));
    int written = 0;
    for (int round = 0; round < 8; round++) {
      for (int burst = 0; burst < 2; burst++) {
        int count = 1 + random.nextInt(40);
        append(live, lines(written, count));
        written += count;
        if (burst == 0) {
          rotate(round % 4, logs.resolve("app.log." + round));
        }
      }
      if (random.nextInt(3) == 0) {
        runOnce(rows);
      } else {
        crashOnce(rows);
      }
    }
    StreamingQuery query = writer(rows, false).start();
    try {
      awaitRows(query, written);
      query.processAllAvailable();
    } finally {
      query.stop();
    }

    assertThat(seen()).containsExactlyInAnyOrderElementsOf(lines(0, written));
  }

  private void rotate(int way, Path older) throws IOException {
    switch (way) {
      case 0 -> Files.move(live, older);
      case 1 -> {
        Files.write(Path.of(older + ".gz"), gzip(Files.readAllBytes(live)));
        Files.delete(live);
      }
      case 2 -> {
        Files.copy(live, older);
        Files.write(live, new byte[0]);
      }
      default -> {}
    }
  }

  @Test
  void followIsTurnedOnAfterACrashAndARotation() throws Exception {
    Dataset<Row> whole = lineColumn(reader().option("follow", false));
    write(live, lines(0, 3));
    runOnce(whole);
    write(logs.resolve("other.log"), lines(3, 3));
    crashOnce(whole);
    Files.move(live, logs.resolve("app.log.1"));
    write(live, lines(6, 3));

    runOnce(lineColumn(reader()));
    append(logs.resolve("other.log"), lines(9, 3));
    runOnce(lineColumn(reader()));

    assertThat(seen()).containsExactlyInAnyOrderElementsOf(lines(0, 12));
    assertThatThrownBy(() -> runOnce(whole)).hasMessageContaining("written with follow=true");
  }

  @Test
  void aQuietEventIsClosedAcrossRunsThatPollOnce() throws Exception {
    Dataset<Row> rows =
        lineColumn(reader().option("multiline", true).option("quiet_time", "PT0.1S"));
    write(live, List.of("2021-03-04 05:06:07 failed", "\tat nowhere"));
    for (int run = 0; run < 20 && seen().isEmpty(); run++) {
      runOnce(rows);
    }

    assertThat(seen()).containsExactly("2021-03-04 05:06:07 failed\n\tat nowhere");
  }

  @Test
  void anUnreadableFileIsOneDeadLetter() throws Exception {
    Files.writeString(logs.resolve("core"), "\177ELF\2\1\1\0\0\3\0\4\0\5\n".repeat(40));
    write(live, lines(0, 1));
    Dataset<Row> rows =
        reader().option("quiet_time", "PT0.1S").load(logs.toString()).select("error_code");
    for (int run = 0; run < 3; run++) {
      runOnce(rows);
    }

    assertThat(seen()).containsExactlyInAnyOrder("null", "UNREADABLE");
  }

  @Test
  void sparksOptionsPickTheFilesAndOldEntriesGo() throws Exception {
    spark.conf().set("spark.sql.streaming.minBatchesToRetain", 1);
    List<String> wanted = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      write(logs.resolve("host=" + i + "/a.log"), lines(i, 1));
      wanted.addAll(lines(i, 1));
    }
    write(logs.resolve("a.txt"), lines(10, 1));
    write(logs.resolve("out/a.log"), lines(11, 1));

    runOnce(
        lineColumn(reader().option("pathGlobFilter", "*.log").option("maxBytesPerTrigger", 40)));

    assertThat(seen()).containsExactlyInAnyOrderElementsOf(wanted);
    assertThat(batches).hasSize(5);
    assertThat(folder.resolve("state/sources/0/follow/0")).doesNotExist();
  }

  @Test
  void theErrorRateIsJudgedBeforeABatchRuns() throws Exception {
    write(live, lines(0, 1200));

    assertThatThrownBy(() -> runOnce(lineColumn(reader().option("max_error_rate", 0.1))))
        .hasMessageContaining("120 of 1200 rows");
    assertThat(batches).isEmpty();
  }

  @Test
  void mistakesAreRefusedAtOnce() {
    assertThatThrownBy(() -> lineColumn(reader().option("follow", "yes")))
        .hasMessage("Option follow is true or false, not \"yes\"");
    assertThatThrownBy(() -> lineColumn(reader().option("cleanSource", "delete")))
        .hasMessageContaining("cannot be used with follow");
    assertThatThrownBy(() -> lineColumn(reader().option("maxFilesPerTrigger", 0)))
        .hasMessageContaining("needs a positive number");
    assertThatThrownBy(() -> reader().load(folder + "/missing"))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> lineColumn(reader().schema("line INT")))
        .hasMessageContaining("A log has no column");
  }
}
