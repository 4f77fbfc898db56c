package dev.stampmill.flink.sql;

import dev.stampmill.flink.TestCluster;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;

/** Table environments for the tests of the functions. */
final class FunctionTables {
  private FunctionTables() {}

  /** One with the module loaded, and a table {@code one_row} whose {@code id} is 0 or 1. */
  static StreamTableEnvironment create(RuntimeExecutionMode mode) {
    StreamTableEnvironment tables = TestCluster.tables(mode);
    tables.executeSql("LOAD MODULE stampmill");
    tables.executeSql(
        """
        CREATE TABLE one_row (id INT) WITH ('connector' = 'datagen', 'number-of-rows' = '1',
          'fields.id.min' = '0', 'fields.id.max' = '1')\
        """);
    return tables;
  }
}
