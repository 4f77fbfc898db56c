package dev.stampmill.flink.sql;

import static dev.stampmill.flink.TestCluster.rows;
import static org.apache.flink.table.api.Expressions.$;
import static org.apache.flink.table.api.Expressions.array;
import static org.apache.flink.table.api.Expressions.call;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.examples.CountingParser;
import dev.stampmill.examples.ProjectFiles;
import dev.stampmill.flink.TestCluster;
import dev.stampmill.flink.functions.Strptime;
import dev.stampmill.flink.internal.sql.FunctionClasses;
import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.SqlFunction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.Table;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How the functions fit into Flink. What they answer is in the shared examples. */
class FlinkFunctionsTest {
  private final TableEnvironment tables = FunctionTables.create(RuntimeExecutionMode.STREAMING);

  @Test
  void createFunctionWorksOnEachClass() throws Exception {
    TableEnvironment plain = TestCluster.tables(RuntimeExecutionMode.BATCH);
    for (SqlFunction function : FunctionCatalog.all()) {
      String name = function.name();
      plain.executeSql("CREATE FUNCTION " + name + " AS '" + FunctionClasses.className(name) + "'");
    }
    for (SqlFunction function : FunctionCatalog.all()) {
      String query = "SELECT " + function.example().call();
      assertThat(plain.sqlQuery(query).getResolvedSchema())
          .isEqualTo(tables.sqlQuery(query).getResolvedSchema());
    }
    plain.executeSql(ProjectFiles.manualStatements("CREATE FUNCTION").get(0));

    assertThat(rows(plain, "SELECT parse_time('1970', '%Y')"))
        .containsExactly(Row.of(Instant.EPOCH));
  }

  @Test
  void theTableApiCallsThemByClassAndByName() throws Exception {
    Table table =
        tables
            .fromValues("1970", "1971")
            .select(
                call(Strptime.class, $("f0"), "%Y"),
                call("strptime", $("f0"), array("%F", "%Y")),
                call("strptime_date", $("f0"), "%Y"));

    assertThat(rows(tables, "SELECT * FROM " + table))
        .contains(Row.of(Instant.EPOCH, Instant.EPOCH, LocalDate.EPOCH))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          strptime('', '%F %T')                               => TIMESTAMP_LTZ(3)
          strptime('', '%F %T.%L')                            => TIMESTAMP_LTZ(3)
          strptime('', '%F %T.%N')                            => TIMESTAMP_LTZ(6)
          strptime('', '%F %T || %F %T.%f')                   => TIMESTAMP_LTZ(6)
          strptime('', ARRAY['%F %T', '%F'])                  => TIMESTAMP_LTZ(3)
          strptime('', CAST(id AS STRING))                    => TIMESTAMP_LTZ(6)
          strptime('', '%F %T', CAST(id AS STRING))           => TIMESTAMP_LTZ(3)
          strptime('', '%F %T.%f', MAP['precision', '3'])     => TIMESTAMP_LTZ(3)
          try_strptime_ntz('', '%F %T', 'precision=0')        => TIMESTAMP(0)
          strptime_result('', '%F %T.%N', 'precision=9').ts   => TIMESTAMP_LTZ(9)
          """)
  void thePatternAndTheOptionPickThePrecision(String call, String type) {
    Table table = tables.sqlQuery("SELECT " + call + " FROM one_row");

    assertThat(table.getResolvedSchema().getColumnDataTypes().get(0)).hasToString(type);
  }

  @Test
  void digitsPastThePrecisionAreCutTowardThePast() throws Exception {
    String call = "strptime(IF(id < 0, '', '1969-12-31 23:59:59.999999999'), '%F %T.%N', ";
    String query =
        "SELECT " + call + "'precision=9'), " + call + "'precision=1'), " + call + "'precision=0')";

    assertThat(rows(tables, query + " FROM one_row"))
        .containsExactly(
            Row.of(
                Instant.EPOCH.minusNanos(1),
                Instant.EPOCH.minusMillis(100),
                Instant.EPOCH.minusSeconds(1)));
  }

  @Test
  void aTimeHasTheDigitsOfItsTypeWhetherOrNotItIsFolded() throws Exception {
    String query =
        "SELECT strptime_time('23:59:58.125999', '%T.%f'),"
            + " strptime_time(IF(id < 0, '', '23:59:58.125999'), '%T.%f') FROM one_row";
    String type = tables.sqlQuery(query).getResolvedSchema().getColumnDataTypes().get(0).toString();
    LocalTime time = LocalTime.parse(type.equals("TIME(0)") ? "23:59:58" : "23:59:58.125");

    assertThat(rows(tables, query)).containsExactly(Row.of(time, time));
  }

  @Test
  void aColumnThatTheOptimizerMakesConstantIsStillAColumn() throws Exception {
    assertThat(
            rows(
                tables,
                """
                SELECT strptime_result(IF(id < 0, '', '1970'), bad).error_code,
                       strptime(IF(id < 0, '', '1970'), good)
                FROM (SELECT id, '%K' AS bad, '%Y' AS good FROM one_row)\
                """))
        .containsExactly(Row.of("BAD_PATTERN", Instant.EPOCH));
  }

  @Test
  @Timeout(300)
  @SuppressWarnings("try") // Flink's close() declares Exception.
  void theManualsWindowsCloseDespiteBadRowsAndAnIdleReader(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("visits.csv"),
        """
        soon,/first
        04/Mar/2021:05:06:07 +0200,/a
        30/Feb/2021:05:06:07 +0200,/bad
        04/Mar/2021:03:06:59 +0000,/b
        04/Mar/2021:03:07:00 +0000,/c
        04/Mar/2021:03:09:00 +0000,/d
        """);
    List<String> statements = ProjectFiles.manualStatements("WATERMARK");
    String[] setting = statements.get(0).split("'", -1);
    TableEnvironment stream = FunctionTables.create(RuntimeExecutionMode.STREAMING);
    stream.getConfig().set(setting[1], setting[3]).set("parallelism.default", "2");
    stream.executeSql(statements.get(1).replace("/data/visits", folder.toUri().toString()));
    stream.executeSql(statements.get(2));

    try (CloseableIterator<Row> windows = stream.executeSql(statements.get(3)).collect()) {
      assertThat(List.of(windows.next(), windows.next()))
          .map(Row::toString)
          .containsExactly("+I[2021-03-04T03:06, 2]", "+I[2021-03-04T03:07, 1]");
    }
  }

  @Test
  void theManualsDeadLetterQueriesSplitTheRows() throws Exception {
    tables.executeSql(
        "CREATE VIEW logs AS SELECT * FROM (VALUES ('2021-03-04 05:06:07'), ('soon'), (CAST(NULL AS STRING))) AS t(stamp)");
    List<String> statements = ProjectFiles.manualStatements("r.ts IS NULL");

    tables.executeSql(statements.get(0));

    assertThat(rows(tables, statements.get(1)))
        .containsExactly(Row.of(Instant.parse("2021-03-04T05:06:07Z")));
    assertThat(rows(tables, statements.get(2)))
        .map(row -> row.getField(0) + " " + row.getField(1))
        .containsExactly("soon EXPECTED_NUMBER", "null null");
  }

  @Test
  void severalFieldsOfAResultCostOneParse() throws Exception {
    tables.executeSql("CREATE VIEW t AS SELECT * FROM (VALUES (1), (2), (3)) AS v(id)");
    CountingParser.CALLS.set(0);

    assertThat(rows(tables, CountingParser.QUERY)).hasSize(3);
    assertThat(CountingParser.CALLS).hasValue(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"BATCH", "STREAMING"})
  void inferPatternUsesAllRowsOfEachGroup(RuntimeExecutionMode mode) throws Exception {
    List<Row> changes =
        rows(
            FunctionTables.create(mode),
            """
            SELECT infer_pattern(text)
            FROM (VALUES (1, '31/12/2021'), (2, '01/02/2021'), (1, '01/02/2021'), (2, '12/31/2021'))
              AS t(part, text)
            GROUP BY part\
            """);

    assertThat(changes)
        .map(change -> change.getField(0))
        .contains(Row.of("%d/%m/%Y", 2L, 2L, null), Row.of("%m/%d/%Y", 2L, 2L, null));
  }

  @Test
  void readsReusedRowsThatCameThroughTheNetwork() throws Exception {
    TableEnvironment batch = FunctionTables.create(RuntimeExecutionMode.BATCH);
    batch.executeSql(
        """
        CREATE TABLE numbers (n INT) WITH ('connector' = 'datagen', 'fields.n.kind' = 'sequence',
          'fields.n.start' = '1000', 'fields.n.end' = '5999', 'number-of-rows' = '5000')\
        """);

    assertThat(
            rows(
                batch,
                """
                SELECT COUNT(*) FROM (SELECT DISTINCT n, CONCAT(CAST(n AS STRING), '-03-04') AS d
                                      FROM numbers)
                WHERE strftime(strptime(d, '%F'), '%F') = d AND strptime_fields(d, '%F').`year` = n\
                """))
        .containsExactly(Row.of(5000L));
  }
}
