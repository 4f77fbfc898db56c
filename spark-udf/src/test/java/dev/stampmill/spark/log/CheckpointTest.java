package dev.stampmill.spark.log;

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
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must go on from the checkpoint that 0.1.0 left on Spark 3.5, after this query had
 * read {@code first.log}. A checkpoint holds its files' full names, so they are under a mount.
 */
class CheckpointTest {
  @Test
  void goesOnFromTheFirstRelease(@TempDir Path folder) throws Exception {
    Path checkpoint = folder.resolve("checkpoint");
    FileUtils.copyDirectory(
        ProjectFiles.resolve("spark-udf/src/test/checkpoint-0.1.0").toFile(), checkpoint.toFile());
    Files.setLastModifiedTime(
        write(folder.resolve("logs/first.log"), lines(0, 10)),
        FileTime.from(Instant.parse("2020-09-14T00:00:00Z")));
    write(folder.resolve("logs/second.log"), lines(10, 1));
    SparkSession spark = TestSpark.session();
    spark
        .conf()
        .set("fs.viewfs.mounttable.fixture.link./logs", folder.resolve("logs").toUri().toString());
    Dataset<Row> log =
        spark
            .readStream()
            .format("stampmill")
            .option("pattern", "%F %T")
            .load("viewfs://fixture/logs");

    StreamingQuery query =
        DeadLetterSplit.ofLog(log)
            .writeStream("json", folder + "/out")
            .option("checkpointLocation", checkpoint.toString())
            .trigger(Trigger.AvailableNow())
            .start();
    query.awaitTermination();

    assertThat(texts(spark.read().json(folder + "/out/events").select("source", "micro_batch")))
        .containsExactly("viewfs://fixture/logs/second.log|59eefd17-ba2a-4cc1-aedc-34350c8ad444_1");
  }
}
