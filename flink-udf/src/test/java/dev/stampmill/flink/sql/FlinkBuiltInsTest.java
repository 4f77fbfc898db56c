package dev.stampmill.flink.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stampmill.flink.TestCluster;
import org.apache.flink.FlinkVersion;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.junit.jupiter.api.Test;

/** What Flink's own functions do with some ordinary text, beside what ours do. */
class FlinkBuiltInsTest {
  @Test
  void anOffsetCounts() throws Exception {
    assumeTrue(FlinkVersion.current().toString().equals("2.3"));
    String arguments = "('2021-03-04 05:06:07+02:00', 'yyyy-MM-dd HH:mm:ssXXX')";

    assertThat(row("TO_TIMESTAMP_LTZ" + arguments, "strptime" + arguments))
        .isEqualTo("+I[2021-03-04T05:06:07Z, 2021-03-04T03:06:07Z]");
  }

  @Test
  void february30IsNoDate() throws Exception {
    String arguments = "('2021-02-30', 'yyyy-MM-dd')";

    assertThat(row("TO_TIMESTAMP" + arguments, "strptime_result" + arguments + ".error_code"))
        .isEqualTo("+I[2021-02-28T00:00, INVALID_DATE]");
  }

  @Test
  void year99IsInThePast() throws Exception {
    String arguments = "('04/03/99', 'dd/MM/yy')";

    assertThat(row("TO_TIMESTAMP" + arguments, "strptime_ntz" + arguments))
        .isEqualTo("+I[2099-03-04T00:00, 1999-03-04T00:00]");
  }

  private static String row(String builtIn, String ours) throws Exception {
    return TestCluster.rows(
            FunctionTables.create(RuntimeExecutionMode.BATCH), "SELECT " + builtIn + ", " + ours)
        .get(0)
        .toString();
  }
}
