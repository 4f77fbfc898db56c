package dev.stampmill.spark.log;

import static dev.stampmill.spark.log.LogFiles.texts;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.spark.DeadLetterSplit;
import dev.stampmill.spark.SplitCounts;
import dev.stampmill.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeadLetterSplitTest {
  private final SparkSession spark = TestSpark.session();
  private final Dataset<Row> rows =
      spark.sql(
          "VALUES (1, '2021-03-04'), (2, '2021-02-30'), (3, NULL), (4, '2021-03-05') t(`an.id`, day)");
  @TempDir private Path folder;

  @Test
  void everyRowLandsOnOneSideFromOneRead() throws IOException {
    LongAccumulator reads = spark.sparkContext().longAccumulator();
    FilterFunction<Row> counting =
        row -> {
          reads.add(1);
          return true;
        };
    SplitCounts counts =
        DeadLetterSplit.of(rows.repartition(2).filter(counting), "day", "%F")
            .write(
                batch -> {
                  assertThat(batch.events().columns()).containsExactly("an.id", "day", "ts");
                  assertThat(texts(batch.events()))
                      .containsExactlyInAnyOrder(
                          "1|2021-03-04|2021-03-04T00:00:00Z", "4|2021-03-05|2021-03-05T00:00:00Z");
                  List<String> dead = texts(batch.deadLetters().orderBy(col("`an.id`")));
                  assertThat(dead.get(0)).startsWith("2|2021-02-30|INVALID_DATE|9|Cannot read");
                  assertThat(dead.get(1)).startsWith("3|null|EMPTY|");
                });

    assertThat(counts)
        .isEqualTo(new SplitCounts(2, Map.of(ErrorCode.INVALID_DATE, 1L, ErrorCode.EMPTY, 1L)));
    assertThat(reads.value()).isEqualTo(4);
    assertThat(spark.sparkContext().getPersistentRDDs().isEmpty()).isTrue();
  }

  @Test
  void theYearComesFromEachRowOrFromTheClock() {
    Dataset<Row> stamps = spark.sql("SELECT 'Jan 1' AS day, TIMESTAMP '2015-06-01' AS received");
    DeadLetterSplit byRow =
        DeadLetterSplit.of(stamps, "day", "%b %e", Options.NONE, col("received"));
    DeadLetterSplit byClock =
        DeadLetterSplit.of(stamps, "day", "%b %e", Options.parse("reference_time=now"));

    assertThat(texts(byRow.events().select("ts"))).containsExactly("2015-01-01T00:00:00Z");
    assertThat(byClock.events().head().<Instant>getAs("ts"))
        .isAfter(Instant.now().minus(367, ChronoUnit.DAYS));
  }

  @Test
  void noColumnOfTheUsersIsReplaced() {
    assertThatThrownBy(() -> DeadLetterSplit.of(rows.withColumnRenamed("day", "TS"), "TS", "%F"))
        .hasMessageContaining("adds a column ts");
    assertThatThrownBy(
            () -> DeadLetterSplit.of(rows.withColumn("error_code", expr("404")), "day", "%F"))
        .hasMessageContaining("adds a column error_code");
  }

  @Test
  void mistakesAreRefusedAtOnce() {
    assertThatThrownBy(() -> DeadLetterSplit.of(rows, "day", "%F %I")).hasMessageContaining("%p");
    assertThatThrownBy(() -> DeadLetterSplit.of(rows, "dya", "%F")).hasMessageContaining("dya");
    assertThatThrownBy(() -> DeadLetterSplit.ofLog(rows)).hasMessageContaining("error_code");
  }

  @Test
  void aFailedWriteLeavesNothing() {
    DeadLetterSplit limited =
        DeadLetterSplit.of(rows, "day", "%F", Options.parse("max_error_rate=0.5"));
    // Of the two sides only the events, which come second, have a value that cannot be written.
    Dataset<Row> unwritable =
        spark.sql(
            "SELECT if(id = 0, 'EMPTY', NULL) AS error_code, make_interval(1) AS ts FROM range(2)");

    assertThatThrownBy(() -> limited.write("json", folder.toString()))
        .hasMessageContaining("2 of 4 rows");
    assertThatThrownBy(() -> DeadLetterSplit.ofLog(unwritable).write("parquet", folder.toString()))
        .hasMessageStartingWith("Cannot write " + folder + "/events: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void outputIsNeverReplacedAndAnUnwritableOneIsNamed() throws IOException {
    Path earlier = Files.writeString(folder.resolve("events"), "earlier");
    DeadLetterSplit split = DeadLetterSplit.of(rows, "day", "%F");

    assertThatThrownBy(() -> split.write("json", folder.toString()))
        .hasMessage("Cannot write " + earlier + ": it exists already");
    assertThatThrownBy(() -> split.write("json", earlier.toString()))
        .hasMessageStartingWith("Cannot write " + earlier + "/dead-letters: ");
    assertThat(earlier).hasContent("earlier");
  }
}
