package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.append;
import static dev.stampmill.spark.log.LogFiles.lines;
import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.examples.ProjectFiles;
import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.TestSpark;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.DataStreamReader;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must go on from the checkpoints that earlier ones left. A checkpoint holds its
 * files' full names, so they are under a mount.
 */
class CheckpointTest {
  private final SparkSession spark = TestSpark.session();
  @TempDir private Path folder;
  private Path first;

  @BeforeEach
  void mountTheLogs() throws Exception {
    first = write(folder.resolve("logs/first.log"), lines(0, 10));
    Files.setLastModifiedTime(first, FileTime.from(Instant.parse("2020-09-14T00:00:00Z")));
    write(folder.resolve("logs/second.log"), lines(10, 1));
    spark
        .conf()
        .set("fs.viewfs.mounttable.fixture.link./logs", folder.resolve("logs").toUri().toString());
    spark.conf().set("fs.viewfs.impl.disable.cache", true);
  }

  private void restore(String fixture) throws Exception {
    FileUtils.copyDirectory(
        ProjectFiles.resolve("spark-udf/src/test/" + fixture).toFile(),
        folder.resolve("checkpoint").toFile());
  }

  private DataStreamReader reader() {
    return spark.readStream().format("stampmill");
  }

  /** Runs the query to its end, and returns columns of all the events that it has written. */
  private List<String> run(DataStreamReader reader, String... columns) throws Exception {
    DeadLetterSplit.ofLog(reader.load("viewfs://fixture/logs"))
        .writeStream("json", folder + "/out")
        .option("checkpointLocation", folder + "/checkpoint")
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    return texts(spark.read().json(folder + "/out/events").selectExpr(columns));
  }

  /** Version 0.1.0 left it on Spark 3.5, after the query had read {@code first.log}. */
  @Test
  void goesOnFromTheFirstRelease() throws Exception {
    restore("checkpoint-0.1.0");

    assertThat(run(reader().option("pattern", "%F %T"), "source", "micro_batch"))
        .containsExactly("viewfs://fixture/logs/second.log|59eefd17-ba2a-4cc1-aedc-34350c8ad444_1");
  }

  @Test
  void followsOnFromTheFirstRelease() throws Exception {
    restore("checkpoint-0.1.0");
    DataStreamReader following = reader().option("pattern", "%F %T").option("follow", true);

    assertThat(run(following, "line")).isEqualTo(lines(10, 1));
    append(first, lines(11, 1));
    assertThat(run(following, "line")).containsExactlyInAnyOrderElementsOf(lines(10, 2));
  }

  /**
   * Version 0.2.0 left it on Spark 3.5, following with an inferred pattern. The query had read
   * {@code first.log}, crashed in {@code second.log}, and had {@code third.log} yet to read.
   */
  @Test
  void goesOnFromTheFirstReleaseThatFollowed() throws Exception {
    restore("checkpoint-0.2.0-follow");
    write(folder.resolve("logs/third.log"), lines(11, 1));
    append(first, lines(12, 1));
    Files.move(first, first.resolveSibling("first.log.1"));
    Files.move(folder.resolve("logs/second.log"), folder.resolve("logs/second.log.1"));

    assertThat(run(reader().option("follow", true), "line"))
        .containsExactlyInAnyOrderElementsOf(lines(10, 3));
  }
}
