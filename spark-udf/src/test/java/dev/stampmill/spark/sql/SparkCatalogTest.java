package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.stampmill.spark.StampmillExtensions;
import dev.stampmill.spark.TestSpark;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls can be stored in the catalog, and other sessions run them. */
class SparkCatalogTest {
  private static final Row DAY = RowFactory.create(LocalDate.of(2021, 3, 4));

  private final SparkSession spark = TestSpark.session();

  @Test
  void aPermanentView() {
    spark.sql(
        "CREATE VIEW days AS SELECT try_strptime_date(s, '%F') AS day"
            + " FROM VALUES ('2021-03-04'), ('bad') AS t(s)");
    spark.sql(
        "CREATE VIEW guess AS SELECT infer_pattern(strftime(day, '%F')).total_rows AS n FROM days");
    SparkSession other = TestSpark.session();

    assertThat(other.sql("SELECT * FROM days WHERE day IS NOT NULL").collectAsList())
        .containsExactly(DAY);
    assertThat(other.table("guess").first().getLong(0)).isEqualTo(1);
    other.sql("DROP VIEW guess");
    other.sql("DROP VIEW days");
  }

  @Test
  void aPermanentSqlFunction() {
    assumeFalse(spark.version().startsWith("3."), "SQL functions came with Spark 4");
    spark.sql("CREATE FUNCTION to_day(s STRING, p STRING) RETURN strptime_date(s, p)");
    SparkSession other = TestSpark.session();

    assertThat(other.sql("SELECT to_day(concat('2021-03-0', id), '%F') FROM range(4, 5)").first())
        .isEqualTo(DAY);
    other.sql("DROP FUNCTION to_day");
  }

  @Test
  void aColumnsDefault(@TempDir Path folder) {
    spark.sql(
        "CREATE TABLE defaults (id INT, day DATE DEFAULT strptime_date('4.3.2021', '%d.%m.%Y'))"
            + " USING parquet LOCATION '"
            + folder.toUri()
            + "'");
    spark.sql("INSERT INTO defaults (id) VALUES (1)");
    spark.sql(
        "ALTER TABLE defaults ADD COLUMN added DATE DEFAULT strptime_date(20210304, '%Y%m%d')");

    assertThat(
            spark
                .sql("SELECT day FROM defaults UNION ALL SELECT added FROM defaults")
                .collectAsList())
        .containsExactly(DAY, DAY);
    spark.sql("DROP TABLE defaults");
  }

  @Test
  void registerGivesASessionWithoutTheExtensionsAndItsCopiesBatches(@TempDir Path folder)
      throws Exception {
    spark.sql("SELECT '2021-03-04' AS s").write().parquet(folder + "/t");
    SparkSession plain = TestSpark.sessionWithoutExtensions();
    assertThat(planOfACall(plain, folder)).doesNotContain("StampmillBatches");

    StampmillExtensions.register(plain);
    StampmillExtensions.register(plain);

    assertThat(plain.sessionState().columnarRules().size()).isEqualTo(1);
    assertThat(planOfACall(plain, folder)).contains("StampmillBatches");
    assertThat(planOfACall(plain.newSession(), folder)).contains("StampmillBatches");
  }

  private static String planOfACall(SparkSession session, Path folder) {
    Dataset<Row> query = session.read().parquet(folder + "/t").selectExpr("strptime_date(s, '%F')");
    assertThat(query.collectAsList()).containsExactly(DAY);
    return query.queryExecution().executedPlan().toString();
  }
}
