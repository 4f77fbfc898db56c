package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.spark.TestSpark;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arguments by name, and settings that are made from the clock. */
class SparkArgumentsTest {
  private static final String UP_TO_NOW =
      "concat('max_time=', date_format(current_timestamp(), \"yyyy-MM-dd'T'HH:mm:ss.SSSSSSX\"))";

  private final SparkSession spark = TestSpark.session();

  @Test
  void argumentsMayBeNamedInAnyOrderAndPassedOver() {
    Row row =
        spark
            .sql(
                """
                SELECT strptime('1970 1', '%Y %m', options => 'zone=UTC'),
                       strptime(options => map('zone', 'UTC'), pattern => '%Y', text => '1970'),
                       strptime('Jan 1', '%b %e', reference_time => TIMESTAMP '1970-06-01'),
                       dt_start_of(unit => 'year', value => TIMESTAMP '1970-06-01'),
                       infer_pattern(text => '2021-03-04', options => 'zone=UTC').total_rows\
                """)
            .first();

    Instant epoch = Instant.EPOCH;
    assertThat(row).isEqualTo(RowFactory.create(epoch, epoch, epoch, epoch, 1L));
  }

  @Test
  void aPatternWithNoYearStillNeedsAReference() {
    assertThatThrownBy(() -> spark.sql("SELECT try_strptime('x', pattern => '%b %e')"))
        .hasMessageContaining("year");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          strptime('x', '%F', option => '')  | UNRECOGNIZED_PARAMETER_NAME
          strptime('x', options => '')       | REQUIRED_PARAMETER_NOT_FOUND
          strptime('x', '%F', pattern => '') | DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT
          strptime(text => 'x', '%F')        | UNEXPECTED_POSITIONAL_ARGUMENT
          """)
  void aMistakeInTheNamesIsSparksError(String call, String condition) {
    assertThatThrownBy(() -> spark.sql("SELECT " + call))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining(condition);
  }

  @Test
  void eachMicroBatchHasItsOwnPresent(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    StreamingQuery stream =
        spark
            .readStream()
            .text(input.toString())
            .selectExpr("strptime_result(value, '{auto}', " + UP_TO_NOW + ").error_code")
            .writeStream()
            .format("memory")
            .queryName("codes")
            .option("checkpointLocation", folder + "/checkpoint")
            .start();
    try {
      for (String name : List.of("first", "second")) {
        Instant past = Instant.ofEpochMilli(System.currentTimeMillis());
        Path file = Files.writeString(folder.resolve(name), past + "\n2999-01-01\n");
        Files.move(file, input.resolve(name));
        stream.processAllAvailable();
      }
    } finally {
      stream.stop();
    }

    assertThat(spark.table("codes").collectAsList())
        .map(row -> row.getString(0))
        .containsExactlyInAnyOrder(null, "OUT_OF_BOUNDS", null, "OUT_OF_BOUNDS");
  }

  @Test
  void eachRunOfADatasetHasItsOwnPresentAndIsBatched(@TempDir Path folder) {
    String path = folder + "/t";
    spark.sql(
        "CREATE TABLE present (s STRING) USING parquet LOCATION '" + Path.of(path).toUri() + "'");
    Dataset<Row> times =
        spark.sql("SELECT try_strptime(s, '{auto}', " + UP_TO_NOW + ") AS ts FROM present");
    Instant later = Instant.ofEpochMilli(System.currentTimeMillis() + 1);
    spark.sql("INSERT INTO present VALUES ('" + later + "')");
    times.queryExecution().analyzed().refresh();

    Dataset<Row> run = times.select("ts");

    assertThat(run.collectAsList()).containsExactly(RowFactory.create(later));
    assertThat(run.queryExecution().executedPlan().toString()).contains("StampmillBatches");
    spark.sql("DROP TABLE present");
  }

  @ParameterizedTest
  @ValueSource(strings = {"current_timestamp()", "current_date()"})
  void aMistakeBesideTheClockFailsAtPlanning(String clock) {
    assertThatThrownBy(
            () -> spark.sql("SELECT try_strptime('x', '%F', concat('zome=', " + clock + "))"))
        .hasMessageContaining("zome");
  }

  @Test
  void aMistakeInAColumnStaysTheRowsThoughTheOptimizerKnowsIt() {
    assertThat(
            spark
                .sql(
                    "SELECT strptime_result(string(id), p).error_code FROM (SELECT id, '%K' AS p FROM range(1))")
                .first())
        .isEqualTo(RowFactory.create("BAD_PATTERN"));
  }
}
