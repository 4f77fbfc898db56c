package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.texts;
import static dev.stampmill.spark.log.LogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.examples.ProjectFiles;
import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.SplitCounts;
import dev.stampmill.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of docs/spark.md. */
class RecipesTest {
  private final SparkSession spark = TestSpark.session();
  private String logs;
  private String out;
  private String checkpoint;

  @BeforeEach
  void writeALog(@TempDir Path folder) throws IOException {
    logs = folder + "/logs";
    out = folder + "/out";
    checkpoint = folder + "/checkpoint";
    write(
        Path.of(logs, "app.log"),
        List.of(
            "2021-03-04 05:06:07 up", "05.03.2021 05:06:07 foreign", "2021-02-30 00:00:00 bad"));
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(ProjectFiles.resolve("docs/spark.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private Dataset<Row> run(String script) {
    List<String> statements = script.replace("/data/logs", logs).lines().toList();
    spark.sql(statements.get(0));
    return spark.sql(statements.get(1));
  }

  @Test
  void thisClassHoldsEveryJavaRecipe() throws IOException {
    String source =
        Files.readString(
            ProjectFiles.resolve(
                "spark-udf/src/test/java/dev/stampmill/spark/log/RecipesTest.java"));

    assertThat(blocks("java"))
        .hasSize(5)
        .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block));
  }

  @Test
  void aLogAsATable() throws IOException {
    assertThat(texts(run(blocks("sql").get(0))))
        .containsExactly("null|1", "INVALID_DATE|1", "NO_MATCH|1");
  }

  @Test
  void batchAndReplay() throws IOException {
    Dataset<Row> log = spark.read().format("stampmill").option("pattern", "%F %T").load(logs);
    SplitCounts counts = DeadLetterSplit.ofLog(log).write("parquet", out);

    Dataset<Row> dead = spark.read().parquet(out + "/dead-letters");
    SplitCounts second =
        DeadLetterSplit.of(dead, "line", "%d.%m.%Y %T", Options.parse("match=anywhere"))
            .write("parquet", out + "/replay");

    assertThat(counts)
        .isEqualTo(new SplitCounts(1, Map.of(ErrorCode.INVALID_DATE, 1L, ErrorCode.NO_MATCH, 1L)));
    assertThat(second).isEqualTo(new SplitCounts(1, Map.of(ErrorCode.NO_MATCH, 1L)));
    assertThat(
            texts(
                spark
                    .read()
                    .parquet(out + "/events", out + "/replay/events")
                    .select("ts", "offset")))
        .containsExactlyInAnyOrder("2021-03-04T05:06:07Z|0", "2021-03-05T05:06:07Z|23");
  }

  @Test
  void streaming() throws Exception {
    Dataset<Row> log = spark.readStream().format("stampmill").option("pattern", "%F %T").load(logs);
    StreamingQuery query =
        DeadLetterSplit.ofLog(log)
            .writeStream("parquet", out)
            .option("checkpointLocation", checkpoint)
            .start();
    try {
      query.processAllAvailable();
    } finally {
      query.stop();
    }

    assertThat(texts(spark.read().parquet(out + "/events").select("ts", "micro_batch")))
        .containsExactly("2021-03-04T05:06:07Z|" + query.id() + "_0");
  }

  @Test
  void liveLogs() throws Exception {
    Dataset<Row> log = spark.readStream().format("stampmill").option("follow", true).load(logs);
    for (int day = 5; day <= 6; day++) {
      LogFiles.append(Path.of(logs, "app.log"), List.of("2021-03-0" + day + " 05:06:07 still up"));
      DeadLetterSplit.ofLog(log)
          .writeStream("json", out)
          .option("checkpointLocation", checkpoint)
          .trigger(Trigger.AvailableNow())
          .start()
          .awaitTermination();
    }

    assertThat(texts(spark.read().json(out + "/events").selectExpr("left(line, 10)")))
        .containsOnlyOnce("2021-03-04", "2021-03-05", "2021-03-06");
  }

  @Test
  void anyDatasetAnySink() throws IOException {
    Dataset<Row> orders = spark.sql("VALUES (1, '04/03/2021 05:06'), (2, 'soon') t(id, placed)");
    SplitCounts counts =
        DeadLetterSplit.of(orders, "placed", "%d/%m/%Y %R", Options.parse("max_error_rate=0.9"))
            .write(
                batch -> {
                  batch.events().write().parquet(out + "/orders");
                  batch.deadLetters().write().json(out + "/rejected");
                });

    assertThat(counts).isEqualTo(new SplitCounts(1, Map.of(ErrorCode.EXPECTED_NUMBER, 1L)));
    assertThat(spark.read().text(out + "/rejected").head().getString(0))
        .contains("\"placed\":\"soon\"");
  }

  @Test
  void existingSqlFaster() throws IOException {
    spark
        .sql("SELECT concat('04/Mar/2021:05:06:0', id, ' +0100') AS stamp FROM range(1)")
        .createOrReplaceTempView("requests");
    Dataset<Row> query = run(blocks("sql").get(1));

    assertThat(query.queryExecution().executedPlan().toString()).contains("stampmill_accelerated(");
    assertThat(texts(query)).containsExactly("2021-03-04T04:06:00Z");
  }
}
