package dev.stampmill.spark.internal.accelerate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.spark.StampmillExtensions;
import dev.stampmill.spark.TestSpark;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccelerateRuleTest {
  private static final String PATTERN = "yyyy-MM-dd HH:mm:ss";
  private static final String MARK = "stampmill_accelerated(";

  private final SparkSession spark = TestSpark.session();

  private void view(List<String> texts) {
    // The shuffle keeps the optimizer from working the rows out by itself.
    spark.createDataset(texts, Encoders.STRING()).repartition(2).createOrReplaceTempView("t");
  }

  private static String plan(Dataset<Row> query) {
    return query.queryExecution().executedPlan().toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT value, to_timestamp(value, P), unix_timestamp(value), to_date(value, P) FROM t",
        "SELECT to_date(value, P), count(*) FROM t WHERE to_timestamp(value, P) > '1970'"
            + " GROUP BY to_date(value, P)",
        "SELECT a.value FROM t a JOIN t b ON to_timestamp(a.value, P) = to_timestamp(b.value, P)",
        "SELECT value FROM t ORDER BY to_timestamp(value, P) DESC, value LIMIT 50",
        "SELECT transform(array(value, trim(value)), v -> unix_timestamp(v, P)) FROM t",
        "SELECT (SELECT max(to_timestamp(concat(substr(value, 1, 10), ' 02:30:00'), P)) FROM t)"
      })
  void queriesGiveTheSameRows(String template) {
    String sql = template.replace(", P)", ", '" + PATTERN + "')");
    view(new DirtyText(7).texts(PATTERN, ZoneId.of("Europe/Paris"), 400));
    spark.conf().set("spark.sql.session.timeZone", "Europe/Paris");
    spark.conf().set("spark.sql.ansi.enabled", false);
    spark.conf().set("spark.sql.legacy.timeParserPolicy", "CORRECTED");
    Dataset<Row> plain = spark.sql(sql);
    List<Row> expected = plain.collectAsList();
    spark.sql("SET spark.stampmill.accelerate=true");
    Dataset<Row> fast = spark.sql(sql);

    assertThat(plan(plain)).doesNotContain(MARK);
    assertThat(plan(fast)).contains(MARK);
    assertThat(fast.schema().json()).isEqualTo(plain.schema().json());
    assertThat(fast.collectAsList()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aBadRowFailsInSparksWordsUnderAnsi() {
    view(List.of("2021-03-04 05:06:07", "2016-12-31 23:59:60"));
    spark.conf().set("spark.sql.ansi.enabled", true);
    spark.conf().set(AccelerateRule.SETTING, true);
    Dataset<Row> query = spark.sql("SELECT unix_timestamp(value) FROM t");

    assertThat(plan(query)).contains(MARK);
    assertThatThrownBy(query::collectAsList).hasMessageContaining("CANNOT_PARSE_TIMESTAMP");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"value", "'yyyy-DDD'", "'MM-dd'", "'yyyy-MM-dd z'", "'yyyyMMddHHmmssSSS'", "NULL"})
  void otherPatternsAreLeftAlone(String pattern) {
    view(List.of("x"));
    spark.conf().set(AccelerateRule.SETTING, true);

    assertThat(plan(spark.sql("SELECT to_timestamp(value, " + pattern + ") FROM t")))
        .doesNotContain(MARK);
  }

  @Test
  void aPolicySetAfterPlanningCounts() {
    view(List.of("2021-03-04 05:06:07.5"));
    spark.conf().set(AccelerateRule.SETTING, true);
    Dataset<Row> query = spark.sql("SELECT to_timestamp(value, '" + PATTERN + ".SSS') FROM t");
    assertThat(plan(query)).contains(MARK);
    spark.conf().set("spark.sql.legacy.timeParserPolicy", "LEGACY");

    assertThat(query.collectAsList().get(0).get(0))
        .isEqualTo(Instant.parse("2021-03-04T05:06:07.005Z"));
  }

  @Test
  void registerAddsTheRuleOnce() {
    view(List.of("2021-03-04 05:06:07"));
    StampmillExtensions.register(spark);
    StampmillExtensions.register(spark);
    Dataset<Row> query = spark.sql("SELECT unix_timestamp(value) FROM t");
    var plan = query.queryExecution().optimizedPlan();
    spark.conf().set(AccelerateRule.SETTING, true);
    var rules = spark.sessionState().experimentalMethods().extraOptimizations();

    assertThat(rules.size()).isEqualTo(1);
    assertThat(rules.head().apply(rules.head().apply(plan)).toString()).containsOnlyOnce(MARK);
  }
}
