package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.examples.CountingParser;
import dev.stampmill.spark.TestSpark;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parsing a scan's batches gives what parsing its rows gives. */
class SparkBatchesTest {
  private static final String NODE = "StampmillBatches";
  private static final String EVERY_KIND =
      """
      SELECT id, try_strptime(dirty, '%F %T', 'zone=Europe/Paris'), try_strptime_ntz(dirty, '%F %T'),
             try_strptime_date(dirty, '%F %T'), try_strptime_time(dirty, '%F %T'),
             try_strptime(dirty, '%F', 'match=anywhere'), strptime(clean, '{auto}'), strptime(part, '%Y')
      FROM t\
      """;

  @TempDir static Path data;

  private final SparkSession spark = TestSpark.session();

  @BeforeAll
  static void writeTables() {
    Dataset<Row> rows =
        TestSpark.session()
            .sql(
                """
                SELECT id, string(1970 + id % 2) AS part, if(id % 97 = 0, NULL, stamp) AS clean,
                       CASE id % 23 WHEN 0 THEN NULL WHEN 1 THEN '' WHEN 2 THEN '2021-02-30 00:00:00'
                         WHEN 3 THEN concat(stamp, repeat(' ', 2000)) WHEN 4 THEN repeat('é', 2000)
                         WHEN 5 THEN '2021-3-4 5:06:07' ELSE stamp END AS dirty
                FROM (SELECT id, string(timestamp_seconds((id % 700 - 300) * 4000037)) AS stamp
                      FROM range(0, 9000, 1, 1))\
                """);
    rows.write().option("parquet.enable.dictionary", false).parquet(data + "/plain");
    rows.write().partitionBy("part").parquet(data + "/dictionary");
    rows.write().orc(data + "/orc");
  }

  @BeforeEach
  void openTable() {
    spark.read().parquet(data + "/plain").createOrReplaceTempView("t");
  }

  @ParameterizedTest
  @CsvSource({
    "parquet, plain, spark.sql.adaptive.enabled=true",
    "parquet, plain, spark.sql.columnVector.offheap.enabled=true",
    "parquet, plain, spark.sql.codegen.wholeStage=false",
    "parquet, plain, spark.sql.parquet.columnarReaderBatchSize=100",
    "parquet, plain, spark.sql.sources.useV1SourceList=text",
    "parquet, dictionary, spark.sql.sources.partitionColumnTypeInference.enabled=false",
    "orc, orc, spark.sql.adaptive.enabled=true"
  })
  void everyKindOfVector(String format, String folder, String setting) {
    spark.sql("SET " + setting);
    spark.read().format(format).load(data + "/" + folder).createOrReplaceTempView("t");
    boolean givesBatches = plan(run("SELECT dirty FROM t")).contains("ColumnarToRow");

    assertThat(isBatchedAndAgrees(EVERY_KIND)).isEqualTo(givesBatches);
    assertThat(givesBatches).isEqualTo(!setting.contains("wholeStage"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * FROM t WHERE try_strptime(dirty, '%F %T') > TIMESTAMP '1980-01-01'",
        "SELECT id, strptime(clean, '%F %T') AS ts FROM t WHERE clean IS NOT NULL",
        "SELECT * FROM (SELECT id, strptime(clean, '%F %T') AS ts FROM t) WHERE year(ts) = 1975",
        "SELECT max(strptime(clean, '%F %T')), count(try_strptime(dirty, '%F %T')) FROM t",
        "SELECT part, min(strptime(clean, '%F %T')), count(DISTINCT dirty) FROM t GROUP BY 1",
        "SELECT part, strptime(part, '%Y'), max(strptime(part, '%Y')) FROM t GROUP BY part",
        "SELECT strptime_date(clean, '%F %T'), count(*) FROM t GROUP BY 1",
        "SELECT strptime(dirty, '%F %T') FROM t WHERE id = 6",
        "SELECT coalesce(try_strptime(dirty, '%F'), try_strptime(dirty, '%Y-%d-%m %T'), try_strptime(dirty, '%F %T'), TIMESTAMP '2000-01-01') FROM t",
        "SELECT strptime_result(dirty, '%F %T'), count(*) FROM t GROUP BY 1",
        "SELECT strptime(clean, '%F %T'), input_file_name() FROM t LIMIT 5",
        "SELECT id FROM t WHERE strptime(clean, '%F %T') = (SELECT max(strptime(clean, '%F %T')) FROM t)",
        "WITH p AS (SELECT id, try_strptime(dirty, '%F %T') AS ts FROM t) SELECT * FROM p JOIN p AS q USING (id, ts)"
      })
  void callsOnAScansColumnsAreBatched(String query) {
    assertThat(isBatchedAndAgrees(query)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT max(strptime(dirty, '%F %T')) FILTER (WHERE id = 6) FROM t",
        "SELECT if(id = 6, strptime(dirty, '%F %T'), NULL) FROM t",
        "SELECT try_strptime(dirty, part) FROM t",
        "SELECT try_strptime(trim(dirty), '%F %T') FROM t",
        "SELECT try_strptime(dirty, '%F %T', '', timestamp_seconds(id)) FROM t",
        "SELECT strptime_fields(clean, '%F %T') FROM t"
      })
  void otherCallsAreLeft(String query) {
    assertThat(isBatchedAndAgrees(query)).isFalse();
  }

  @Test
  void aStackThatWouldGrowTooWideToCompileIsLeft() {
    spark.sql("SET spark.sql.codegen.maxFields=4");

    assertThat(isBatchedAndAgrees("SELECT id, strptime(clean, '%F %T') FROM t")).isFalse();
  }

  @Test
  void aDictionarysEntriesAreParsedOnce() {
    String folder = data + "/counted";
    spark
        .sql("SELECT concat('counted ', id % 7) AS s FROM range(0, 9000, 1, 1)")
        .write()
        .parquet(folder);
    CountingParser.CALLS.set(0);

    assertThat(spark.read().parquet(folder).where("try_strptime(s, '{auto}') IS NOT NULL").count())
        .isEqualTo(9000);
    assertThat(CountingParser.CALLS).hasValue(7);
  }

  @Test
  void aNewDictionaryHasNewAnswers() {
    String folder = data + "/years";
    spark
        .sql("SELECT id, string(1000 + id DIV 50) AS s FROM range(0, 3000, 1, 1)")
        .write()
        .option("maxRecordsPerFile", 1000)
        .option("parquet.block.size", 1)
        .parquet(folder);
    spark.sql("SET spark.sql.files.minPartitionNum=1");
    spark.sql("SET spark.sql.parquet.columnarReaderBatchSize=32");

    assertThat(
            spark
                .read()
                .parquet(folder)
                .where("year(strptime_date(s, '%Y')) = 1000 + id DIV 50")
                .count())
        .isEqualTo(3000);
  }

  @Test
  void rowsThatAFilterDropsAreNotParsed() {
    String folder = data + "/filtered";
    spark
        .sql("SELECT id, concat('counted ', id) AS s FROM range(0, 9000, 1, 1)")
        .write()
        .parquet(folder);
    CountingParser.CALLS.set(0);

    assertThat(
            spark
                .read()
                .parquet(folder)
                .where("id % 100 = 0")
                .selectExpr("strptime(s, '{auto}')")
                .collectAsList())
        .hasSize(90);
    assertThat(CountingParser.CALLS).hasValue(90);
  }

  @Test
  void aBadRowFailsOnlyIfTheQueryGetsToIt() {
    String query = "SELECT strptime(dirty, '%F %T') FROM t";

    assertThat(isBatchedAndAgrees(query + " LIMIT 1")).isTrue();
    assertThatThrownBy(() -> run(query)).hasStackTraceContaining("the text is blank");
  }

  @Test
  void aBatchedValueIsTheTexts() {
    List<Row> rows = spark.sql("SELECT strptime(clean, '%F %T') FROM t").collectAsList();

    assertThat(rows.get(8999).get(0)).isEqualTo(Instant.ofEpochSecond(299 * 4_000_037L));
  }

  @Test
  void equalScansStillShareOneExchange() {
    spark.sql("SET spark.sql.adaptive.enabled=false");
    String counts = "SELECT strptime(clean, '%F %T'), count(*) FROM t GROUP BY 1";

    assertThat(plan(run(counts + " UNION ALL " + counts))).contains(NODE, "ReusedExchange");
  }

  private boolean isBatchedAndAgrees(String query) {
    spark.sql("SET spark.stampmill.batches=false");
    Dataset<Row> byRows = spark.sql(query);
    List<String> wanted = answers(byRows);
    assertThat(plan(byRows)).doesNotContain(NODE);

    spark.sql("RESET spark.stampmill.batches");
    Dataset<Row> byBatches = spark.sql(query);
    assertThat(answers(byBatches)).isNotEmpty().isEqualTo(wanted);
    return plan(byBatches).contains(NODE);
  }

  private Dataset<Row> run(String query) {
    Dataset<Row> rows = spark.sql(query);
    rows.collectAsList();
    return rows;
  }

  private static List<String> answers(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(Row::toString).sorted().toList();
  }

  private static String plan(Dataset<Row> rows) {
    return rows.queryExecution().executedPlan().toString();
  }
}
