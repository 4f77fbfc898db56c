package dev.stampmill.flink.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.flink.TestCluster;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;

/** What the functions rely on Flink's planner for. */
class FlinkPlannerTest {
  private final TableEnvironment tables = FunctionTables.create(RuntimeExecutionMode.STREAMING);

  private List<String> rows(String query) throws Exception {
    return TestCluster.rows(tables, query).stream().map(Row::toString).toList();
  }

  @Test
  void literalsOfUnequalLengthAreNotPadded() throws Exception {
    assertThat(
            rows(
                """
                SELECT strftime(DATE '2021-03-04', CASE WHEN id < 0 THEN '%F %T' ELSE '%Y' END),
                       strptime_result('2021', ARRAY['%F %T', '%Y'], 'strict=true').matched_pattern,
                       strptime_result('2021', ARRAY[IF(id < 0, '', '%F %T'), '%Y'], 'strict=true').matched_pattern
                FROM one_row\
                """))
        .containsExactly("+I[2021, %Y, %Y]");
  }

  @Test
  void settingsMayComeFromPaddedColumns() throws Exception {
    assertThat(
            rows(
                """
                SELECT strptime(stamp, shape, options), strptime(stamp, auto, MAP[option_key, option_value]),
                       dt_start_of(DATE '2021-03-04', unit), dt_shift(DATE '2021-03-04', amounts)
                FROM (SELECT CAST(IF(id < 0, '', '2021-03-04 05:06') AS CHAR(30)) AS stamp,
                             CAST(IF(id < 0, '', '%F %R') AS CHAR(30)) AS shape,
                             CAST(IF(id < 0, '', '{auto}') AS CHAR(30)) AS auto,
                             CAST(IF(id < 0, '', 'zone=Asia/Tokyo') AS CHAR(30)) AS options,
                             CAST(IF(id < 0, '', 'zone') AS CHAR(30)) AS option_key,
                             CAST(IF(id < 0, '', 'Asia/Tokyo') AS CHAR(30)) AS option_value,
                             CAST(IF(id < 0, '', 'month') AS CHAR(30)) AS unit,
                             CAST(IF(id < 0, '', 'days=1') AS CHAR(30)) AS amounts
                      FROM one_row)\
                """))
        .containsExactly("+I[2021-03-03T20:06:00Z, 2021-03-03T20:06:00Z, 2021-03-01, 2021-03-05]");
  }

  @Test
  void aCastInAnArrayOrAMapCounts() throws Exception {
    assertThat(
            rows(
                """
                SELECT strptime(IF(id < 0, '', '1970'), ARRAY[CAST('%Y%K' AS VARCHAR(2))],
                                MAP['zone', CAST('UTC and more' AS VARCHAR(3))])
                FROM one_row\
                """))
        .containsExactly("+I[1970-01-01T00:00:00Z]");
  }

  @Test
  void aGuardKeepsBadRowsFromAFunctionThatWouldFail() throws Exception {
    tables.executeSql("CREATE VIEW t AS SELECT * FROM (VALUES ('1970'), ('soon')) AS v(text)");

    assertThat(
            rows(
                """
                SELECT CASE WHEN text <> 'soon' THEN strptime(text, '%Y') END,
                       CASE WHEN text = 'never' THEN strptime('soon', '%Y') END
                FROM t\
                """))
        .containsExactly("+I[1970-01-01T00:00:00Z, null]", "+I[null, null]");
    assertThat(rows("SELECT strptime(text, '%Y') FROM t WHERE text <> 'soon'"))
        .containsExactly("+I[1970-01-01T00:00:00Z]");
  }

  @Test
  void timeAttributesAreOrdinaryArguments() throws Exception {
    tables.executeSql(
        """
        CREATE TABLE timed (ts AS strptime(IF(id < 0, '', '2021-03-04'), '%F'), arrived AS PROCTIME(),
          WATERMARK FOR ts AS ts) LIKE one_row\
        """);

    assertThat(
            rows(
                """
                SELECT dt_start_of(ts, 'month'), strptime('Dec 31', '%b %e', '', ts),
                       dt_compare(arrived, ts, 'years'), strftime(strptime('Mar 4', '%b %e', '', arrived), '%m-%d')
                FROM timed\
                """))
        .containsExactly("+I[2021-03-01T00:00:00Z, 2020-12-31T00:00:00Z, 1, 03-04]");
  }

  @Test
  void theSessionsZoneReachesFiltersJoinsAndWatermarks() throws Exception {
    tables.getConfig().set("table.local-time-zone", "GMT-03:30");
    tables.executeSql(
        """
        CREATE TABLE timed (ts AS strptime(IF(id < 0, '', '1970'), '%Y'), WATERMARK FOR ts AS ts)
        LIKE one_row\
        """);

    assertThat(
            rows(
                """
                SELECT ts, strptime('1970', '%Y') FROM timed
                JOIN (VALUES (1, '%R'), (2, '%F')) AS v(n, shape) ON strftime(ts, shape) = '00:00'
                WHERE dt_start_of(ts, 'day') = ts\
                """))
        .containsExactly("+I[1970-01-01T03:30:00Z, 1970-01-01T03:30:00Z]");
  }

  @Test
  void aSeriesCanBeUnnested() throws Exception {
    assertThat(
            rows(
                """
                SELECT d FROM (SELECT strptime_date(IF(id < 0, '', '2021-01-31'), '%F') AS since FROM one_row),
                  UNNEST(dt_series(since, DATE '2021-03-15', 'months=1')) AS u(d)\
                """))
        .containsExactly("+I[2021-01-31]", "+I[2021-02-28]");
  }
}
