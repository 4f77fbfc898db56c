package dev.stampmill.flink.sql;

import static dev.stampmill.flink.TestCluster.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.examples.ParserExample;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.types.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlinkOwnParserTest {
  @Test
  void aParserInAnAddedJarReachesTheTaskManagers(@TempDir Path folder) throws Exception {
    TableEnvironment tables = FunctionTables.create(RuntimeExecutionMode.STREAMING);
    List<String> statements = ParserExample.statements(folder);
    // A column, so that the planner cannot fold the call into a constant.
    String onTaskManagers =
        "SELECT try_strptime(ticks, '{auto}')"
            + " FROM (VALUES ('637504311670000000'), ('637504311680000000')) AS t(ticks)";
    assertThat(rows(tables, onTaskManagers)).containsOnly(Row.of((Object) null));

    tables.executeSql(statements.get(0));

    assertThat(rows(tables, statements.get(1))).containsExactly(Row.of(ParserExample.VALUE));

    assertThat(rows(tables, onTaskManagers))
        .containsExactlyInAnyOrder(
            Row.of(ParserExample.VALUE), Row.of(ParserExample.VALUE.plusSeconds(1)));
  }
}
