package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.spark.TestSpark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With the batch rule on and off, a query gives the same rows or the same failure. For a wider
 * search, set the system properties {@code stampmill.queries} and {@code stampmill.seed}.
 */
class SparkBatchesDifferentialTest {
  private static final int QUERIES = Integer.getInteger("stampmill.queries", 30);
  private static final long FIRST_SEED = Long.getLong("stampmill.seed", 1);
  private static final List<String> TABLES = List.of("plain", "dictionary", "orc");

  @TempDir static Path data;
  private static SparkSession spark;

  private record Outcome(List<String> rows, String failure, boolean batched) {}

  @BeforeAll
  static void writeTables() {
    spark = TestSpark.session();
    spark.conf().set("spark.sql.ansi.enabled", true);
    spark.conf().set("spark.sql.parquet.columnarReaderBatchSize", 80);
    spark.conf().set("spark.sql.orc.columnarReaderBatchSize", 80);
    Dataset<Row> rows = spark.sql(QueryGenerator.ROWS);
    rows.write().option("parquet.enable.dictionary", false).parquet(data + "/plain");
    rows.write().parquet(data + "/dictionary");
    rows.write().orc(data + "/orc");
    for (String table : TABLES) {
      String format = table.equals("orc") ? "orc" : "parquet";
      spark.read().format(format).load(data + "/" + table).createOrReplaceTempView(table);
    }
  }

  @Test
  void generatedQueries() {
    List<Outcome> outcomes = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + QUERIES; seed++) {
      String table = TABLES.get((int) (seed % TABLES.size()));
      outcomes.add(agreedOutcome(table, new QueryGenerator(seed).query()));
    }

    List<Outcome> batched = outcomes.stream().filter(Outcome::batched).toList();
    assertThat(batched).filteredOn(each -> !each.rows().isEmpty()).hasSizeGreaterThan(QUERIES / 3);
    assertThat(batched).anyMatch(each -> each.failure().contains("CANNOT_PARSE_TIMESTAMP"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT s FROM t WHERE try_strptime(s, '%F') IS NOT NULL AND strptime(s, '%F') > '2020-01-01'",
        "SELECT s FROM t WHERE try_strptime(s, '%F') IS NOT NULL AND CAST(number AS INT) > 5",
        "SELECT id FROM t WHERE s IS NOT NULL AND try_strptime(s, '%Y') IS NULL AND 1 / if(id % 19 = 7, 0, 1) > 0",
        "SELECT max(try_strptime(s, '%F')) FROM t WHERE status = 200",
        "SELECT max(strptime(event.inner.s, '%F')) FROM t WHERE NOT bad",
        "SELECT coalesce(try_strptime(mixed, '%F'), try_strptime(mixed, '%d/%m/%Y')) FROM t",
        "SELECT max(r.ts), count(r.error_code) FROM (SELECT strptime_result(s, '%F') AS r FROM t)",
        "SELECT r.* FROM (SELECT strptime_result(mixed, '%F || %d/%m/%Y') AS r FROM t)",
        "SELECT try_strptime(line, '%F', 'match=anywhere'), try_strptime(syslog, '%b %e %T', '', received) FROM t",
        "SELECT try_strptime(bytes, '%F'), try_strptime(day, '%Y%m%d'), try_strptime(seconds, '{epoch}'),"
            + " try_strptime(real, '{epoch}'), try_strptime(exact, '{epoch}') FROM t"
      })
  void everydayShapesAreBatchedAndPass(String query) {
    for (String table : List.of("plain", "dictionary")) {
      Outcome outcome = agreedOutcome(table, query);

      assertThat(outcome.failure()).isEmpty();
      assertThat(outcome.rows()).isNotEmpty();
      assertThat(outcome.batched()).isTrue();
    }
  }

  private static Outcome agreedOutcome(String table, String query) {
    String sql = query.replaceAll("FROM t\\b", "FROM " + table);
    Outcome byRows = run(sql, false);
    Outcome byBatches = run(sql, true);

    assertThat(byRows.batched()).isFalse();
    assertThat(byBatches.failure()).as(sql).isEqualTo(byRows.failure());
    assertThat(byBatches.rows()).as(sql).isEqualTo(byRows.rows());
    return byBatches;
  }

  private static Outcome run(String sql, boolean batches) {
    SparkSession.setActiveSession(spark);
    spark.conf().set("spark.stampmill.batches", batches);
    Dataset<Row> query = spark.sql(sql);
    List<String> rows = List.of();
    String failure = "";
    try {
      rows =
          query.collectAsList().stream().map(SparkBatchesDifferentialTest::show).sorted().toList();
    } catch (Exception thrown) {
      Throwable cause = thrown;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      failure = String.valueOf(cause.getMessage());
      assertThat(cause)
          .as(sql)
          .hasMessageMatching(
              "(?s)\\[(CANNOT_PARSE_TIMESTAMP|CAST_INVALID_INPUT|DIVIDE_BY_ZERO).*");
    }
    String plan = query.queryExecution().executedPlan().toString();
    return new Outcome(rows, failure, plan.contains("StampmillBatches"));
  }

  private static String show(Row row) {
    Object[] values = new Object[row.size()];
    Arrays.setAll(values, row::get);
    return Arrays.deepToString(values);
  }
}
