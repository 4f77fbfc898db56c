package dev.stampmill.spark.sql;

import org.apache.spark.sql.SparkSession;

/** The examples again, folded where they are constant and interpreted where they are not. */
class InterpretedExamplesTest extends SparkExamplesTest {
  @Override
  void configure(SparkSession session) {
    session.conf().set("spark.sql.codegen.wholeStage", false);
    session.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
  }
}
