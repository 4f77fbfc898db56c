package dev.stampmill.spark.sql;

import static dev.stampmill.spark.StampmillFunctions.strftime;
import static dev.stampmill.spark.StampmillFunctions.strptime;
import static dev.stampmill.spark.StampmillFunctions.tryStrptime;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.stampmill.examples.CountingParser;
import dev.stampmill.examples.ProjectFiles;
import dev.stampmill.spark.StampmillExtensions;
import dev.stampmill.spark.StampmillFunctions;
import dev.stampmill.spark.TestSpark;
import dev.stampmill.sql.FunctionCatalog;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the functions fit into Spark. What they answer is in the shared examples. */
class SparkFunctionsTest {
  private final SparkSession spark = TestSpark.session();

  @Test
  void registerAddsTheFunctionsToARunningSession() {
    spark.sessionState().functionRegistry().clear();
    assertThatThrownBy(() -> spark.sql("SELECT strptime_date('2021-03-04', '%F')"))
        .hasMessageContaining("UNRESOLVED_ROUTINE");

    StampmillExtensions.register(spark);
    StampmillExtensions.register(spark);

    assertThat(value("strptime_date('2021-03-04', '%F')")).isEqualTo(LocalDate.of(2021, 3, 4));
  }

  @Test
  void describeFunctionGivesTheSignatureAndAnExample() {
    assertThat(spark.sql("DESCRIBE FUNCTION EXTENDED try_strptime").collectAsList().toString())
        .contains("try_strptime(text, pattern [, options [, reference_time]])")
        .contains("A bad row gives NULL", "> SELECT try_strptime('04/Mar/2021");
  }

  @Test
  void columnHelpersCallTheFunctions() {
    Row row =
        spark
            .sql("SELECT 'Mar  4 05:06:07' AS text, TIMESTAMP '2021-06-01' AS received")
            .select(
                strptime(col("text"), lit("%b %e %T"), lit("zone=+02:00"), col("received")),
                tryStrptime(col("text"), "%F"),
                strftime(col("received"), "%d.%m.%Y"))
            .first();

    assertThat(row)
        .isEqualTo(RowFactory.create(Instant.parse("2021-03-04T03:06:07Z"), null, "01.06.2021"));
  }

  @Test
  void eachFunctionHasAHelperOfItsName() throws ReflectiveOperationException {
    TreeSet<String> helped = new TreeSet<>();
    for (Method method : StampmillFunctions.class.getDeclaredMethods()) {
      if (method.isVarArgs()) {
        String name = method.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        assertThat(method.invoke(null, (Object) new Column[] {col("x")})).hasToString(name + "(x)");
        helped.add(name);
      }
    }
    assertThat(FunctionCatalog.all()).allMatch(function -> helped.contains(function.name()));
  }

  @Test
  void aCallStaysInWholeStageCodeAndReadsAsItIsWritten() {
    Dataset<Row> query = spark.sql("SELECT try_strptime(string(id), '%s') FROM range(3)");

    assertThat(query.columns()).containsExactly("try_strptime(id, %s)");
    assertThat(query.queryExecution().executedPlan().toString())
        .startsWith("*(1) Project [try_strptime(cast(id");
    assertThat(query.queryExecution().analyzed().toJSON()).contains("StampmillExpression");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsParquetVectorsOnAndOffTheHeap(boolean offHeap, @TempDir Path folder) {
    String path = folder.resolve("text").toString();
    String padded = "concat(repeat(' ', int(id % 90)), timestamp_seconds(id * 99991))";
    spark.range(5000).selectExpr("id", padded + " AS text").write().parquet(path);
    spark.conf().set("spark.sql.columnVector.offheap.enabled", offHeap);

    Dataset<Row> right =
        spark
            .read()
            .parquet(path)
            .where("unix_seconds(strptime(text, '%F %T')) = id * 99991")
            .where("unix_seconds(strptime_result(text, '%F %T').ts) = id * 99991");

    assertThat(right.count()).isEqualTo(5000);
  }

  @Test
  void printedTextOutlivesTheNextRow() {
    assertThat(
            spark
                .sql(
                    "SELECT array_join(transform(sequence(1, 3),"
                        + " n -> strftime(make_date(2021, n, 1), '%b')), ' ')")
                .first()
                .getString(0))
        .isEqualTo("Jan Feb Mar");
  }

  @Test
  void threadsCanShareOneExpression() {
    LogicalPlan plan =
        spark
            .sql("SELECT strptime(text, '%s') FROM VALUES ('1') AS t(text)")
            .queryExecution()
            .analyzed();
    Expression call = plan.expressions().head().children().head();
    Expression bound =
        call.mapChildren(
            child -> child.foldable() ? child : new BoundReference(0, child.dataType(), false));

    assertThat(IntStream.range(0, 50_000).parallel().filter(i -> !reads(bound, i))).isEmpty();
  }

  @Test
  void equalCallsAreOneExpression() {
    assertThat(
            spark
                .sql(
                    "SELECT strptime_date(string(id), '%s'), count(*) FROM range(5)"
                        + " GROUP BY strptime_date(string(id), '%s')")
                .collectAsList())
        .containsExactly(RowFactory.create(LocalDate.EPOCH, 5L));
  }

  @Test
  void aQueryInAnotherZoneDoesNotGetTheCachedAnswer() {
    String query = "SELECT unix_seconds(strptime(concat('197', id), '%Y')) FROM range(1)";
    Dataset<Row> cached = spark.sql(query).cache();
    assertThat(cached.first().getLong(0)).isZero();

    spark.conf().set("spark.sql.session.timeZone", "PST");

    assertThat(spark.sql(query).first().getLong(0)).isEqualTo(8 * 3600);
    cached.unpersist();
  }

  @Test
  void settingsMayBeAnyConstantExpression() {
    assertThat(value("strptime('1970', '%Y', concat('zone=', current_timezone()))"))
        .isEqualTo(Instant.EPOCH);
    assertThat(value("strptime('1970', '%Y', map())")).isEqualTo(Instant.EPOCH);
    assertThatThrownBy(() -> spark.sql("SELECT try_strptime('x', nvl(NULL, concat('%F', '%K')))"))
        .hasMessageContaining("%K");
  }

  @Test
  void aTimeOfDayIsAnIntervalInMicroseconds() {
    assertThat(value("strptime_time('05:06:07.123456789', '%T.%N')"))
        .isEqualTo(Duration.parse("PT5H6M7.123456S"));
  }

  @Test
  void aCallCanStandInAnInlineTableAndAView() {
    spark.sql("CREATE TEMP VIEW v AS SELECT * FROM VALUES (strptime('1970', '%Y')) AS t(ts)");

    assertThat(spark.table("v").first().get(0)).isEqualTo(Instant.EPOCH);
  }

  @Test
  void takesStringsOfAnyCollation() {
    assumeFalse(spark.version().startsWith("3."));

    assertThat(
            value(
                "strptime('1970' COLLATE UTF8_LCASE, array('%Y' COLLATE UNICODE_CI),"
                    + " map('zone' COLLATE UTF8_LCASE, 'UTC'))"))
        .isEqualTo(Instant.EPOCH);
  }

  @Test
  void paddedColumnsServeAsTextAndSettings(@TempDir Path folder) {
    spark.sql(
        "CREATE TABLE padded (text CHAR(30), pattern CHAR(30), options CHAR(30), unit CHAR(30))"
            + " USING parquet LOCATION '"
            + folder.toUri()
            + "'");
    spark.sql(
        "INSERT INTO padded VALUES ('2021-03-04 05:06', '%F %R', 'zone=Asia/Tokyo', 'month')");

    Row row =
        spark
            .sql(
                "SELECT strptime(text, pattern, options), strptime(text, '%F %R'),"
                    + " dt_start_of(DATE '2021-03-04', unit) FROM padded")
            .first();
    spark.sql("DROP TABLE padded");

    assertThat(row)
        .isEqualTo(
            RowFactory.create(
                Instant.parse("2021-03-03T20:06:00Z"),
                Instant.parse("2021-03-04T05:06:00Z"),
                LocalDate.of(2021, 3, 1)));
  }

  @Test
  void aGuardKeepsBadRowsFromAFunctionThatWouldFail() {
    spark.sql("CREATE TEMP VIEW t AS SELECT if(id = 0, '1970', 'soon') AS text FROM range(2)");

    assertThat(
            spark
                .sql(
                    """
                    SELECT CASE WHEN text <> 'soon' THEN strptime(text, '%Y') END,
                           CASE WHEN length(text) = 4 AND text < 'a' THEN strptime(text, '%Y') END,
                           CASE WHEN text LIKE '%x_' THEN strptime('soon', '%Y') END
                    FROM t\
                    """)
                .collectAsList())
        .containsExactly(
            RowFactory.create(Instant.EPOCH, Instant.EPOCH, null),
            RowFactory.create(null, null, null));
  }

  @Test
  void theManualsDeadLetterQueriesSplitTheRows() {
    spark.sql("CREATE TEMP VIEW logs AS VALUES ('2021-03-04 05:06:07'), ('soon') AS t(stamp)");
    List<String> statements = ProjectFiles.manualStatements("r.ts IS NULL");

    spark.sql(statements.get(0));

    assertThat(spark.sql(statements.get(1)).collectAsList())
        .containsExactly(RowFactory.create(Instant.parse("2021-03-04T05:06:07Z")));
    assertThat(spark.sql(statements.get(2)).collectAsList())
        .singleElement()
        .asString()
        .startsWith("[soon,EXPECTED_NUMBER,Cannot read");
  }

  @Test
  void severalFieldsOfAResultCostOneParse() {
    spark.range(10).createOrReplaceTempView("t");
    CountingParser.CALLS.set(0);

    assertThat(spark.sql(CountingParser.QUERY).collectAsList()).hasSize(10);
    assertThat(CountingParser.CALLS).hasValue(10);
  }

  @Test
  void inferPatternMergesPartitionsWithinEachGroup() {
    spark.sql(
        """
        CREATE TEMP VIEW t AS
        SELECT id, id % 2 AS part, CASE id WHEN 998 THEN '31/12/2021' WHEN 1 THEN '12/31/2021'
                                   ELSE '01/02/2021' END AS text
        FROM range(0, 1000, 1, 4)\
        """);

    assertThat(spark.sql("SELECT infer_pattern(text) FROM t GROUP BY part").collectAsList())
        .map(Row::toString)
        .containsExactlyInAnyOrder("[[%d/%m/%Y,500,500,null]]", "[[%m/%d/%Y,500,500,null]]");
    assertThat(
            spark
                .sql(
                    "SELECT infer_pattern(DISTINCT text).total_rows, count(DISTINCT part),"
                        + " (infer_pattern(text) FILTER (WHERE id < 0)).total_rows FROM t")
                .first())
        .isEqualTo(RowFactory.create(3L, 2L, 0L));
  }

  private static boolean reads(Expression expression, long second) {
    Object[] row = {UTF8String.fromString(Long.toString(second))};
    return expression.eval(new GenericInternalRow(row)).equals(second * 1_000_000);
  }

  private Object value(String call) {
    return spark.sql("SELECT " + call).collectAsList().get(0).get(0);
  }
}
