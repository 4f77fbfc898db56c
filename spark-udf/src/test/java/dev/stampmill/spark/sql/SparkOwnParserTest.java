package dev.stampmill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.examples.ParserExample;
import dev.stampmill.spark.TestSpark;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkOwnParserTest {
  @Test
  void aParserInAnAddedJarReachesTheExecutors(@TempDir Path folder) throws Exception {
    SparkSession spark = TestSpark.session();
    List<String> statements = ParserExample.statements(folder);
    // A column, so that the driver cannot fold the call into a constant.
    String onExecutors =
        "SELECT strptime(CAST(637504311670000000 + id * 10000000 AS STRING), '{auto}',"
            + " 'parsers=ticks') FROM range(2)";
    assertThatThrownBy(() -> spark.sql(onExecutors).first()).hasMessageContaining("ticks");

    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try {
      spark.sql(statements.get(0));

      assertThat(spark.sql(statements.get(1)).first().get(0)).isEqualTo(ParserExample.VALUE);
      assertThat(spark.sql(onExecutors).collectAsList())
          .extracting((Row row) -> row.get(0))
          .containsExactly(ParserExample.VALUE, ParserExample.VALUE.plusSeconds(1));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
