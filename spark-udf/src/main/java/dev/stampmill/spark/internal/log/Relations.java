package dev.stampmill.spark.internal.log;

import java.util.stream.IntStream;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.types.StructType;

/** Takes scans apart and builds them, where classes and constructors differ by Spark's version. */
final class Relations {
  private Relations() {}

  static LogicalRelation scanOf(Dataset<Row> rows) {
    return (LogicalRelation) rows.queryExecution().analyzed().collectLeaves().head();
  }

  static HadoopFsRelation filesOf(Dataset<Row> rows) {
    return (HadoopFsRelation) scanOf(rows).relation();
  }

  /** Returns a scan with the same columns, of other files or in another format. */
  static LogicalPlan with(LogicalRelation scan, FileIndex files, FileFormat format) {
    HadoopFsRelation old = (HadoopFsRelation) scan.relation();
    Object[] parts =
        IntStream.range(0, scan.productArity()).mapToObj(scan::productElement).toArray();
    parts[0] =
        new HadoopFsRelation(
            files,
            old.partitionSchema(),
            old.dataSchema(),
            old.bucketSpec(),
            format,
            old.options(),
            old.sparkSession());
    return scan.makeCopy(parts);
  }

  /** Returns a Dataset of the same session with another plan. */
  @SuppressWarnings("unchecked")
  static Dataset<Row> withPlan(Dataset<Row> rows, LogicalPlan plan) {
    try {
      return (Dataset<Row>)
          MethodUtils.invokeStaticMethod(rows.getClass(), "ofRows", rows.sparkSession(), plan);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  @SuppressWarnings("unchecked")
  static Dataset<Row> ofRdd(
      SparkSession spark, RDD<InternalRow> rows, StructType schema, boolean isStreaming) {
    try {
      return (Dataset<Row>)
          MethodUtils.invokeMethod(spark, "internalCreateDataFrame", rows, schema, isStreaming);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException("Stampmill cannot make a batch on this Spark version", cause);
  }
}
