package dev.stampmill.spark.internal.batch;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.SortOrder;
import org.apache.spark.sql.catalyst.plans.physical.Partitioning;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import scala.collection.immutable.Seq;

/**
 * Adds a column to its child's batches for each call; one that fails on bad rows is followed by a
 * column of their text. Like {@code CallExpression}, it stands in for a Scala case class. {@code
 * EXPLAIN} shows it by its name.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class StampmillBatchesExec extends SparkPlan {
  @Serial private static final long serialVersionUID = 1L;

  private final Seq<NamedExpression> calls;
  private final SparkPlan child;

  /** Public for Catalyst, which copies plans by reflection. */
  public StampmillBatchesExec(Seq<NamedExpression> calls, SparkPlan child) {
    this.calls = calls;
    this.child = child;
  }

  @Override
  public Seq<Attribute> output() {
    List<Attribute> output = ScalaLists.toJava(child.output());
    ScalaLists.toJava(calls).forEach(call -> output.add(call.toAttribute()));
    return ScalaLists.toScala(output);
  }

  @Override
  public Partitioning outputPartitioning() {
    return child.outputPartitioning();
  }

  @Override
  public Seq<SortOrder> outputOrdering() {
    return child.outputOrdering().toList();
  }

  @Override
  public boolean supportsColumnar() {
    return true;
  }

  @Override
  public RDD<InternalRow> doExecute() {
    throw new IllegalStateException(nodeName() + " gives batches only");
  }

  @Override
  public RDD<ColumnarBatch> doExecuteColumnar() {
    List<ExprId> inputs =
        ScalaLists.toJava(child.output()).stream().map(Attribute::exprId).toList();
    List<BatchParser.Column> columns = new ArrayList<>();
    for (NamedExpression named : ScalaLists.toJava(calls)) {
      if (((Alias) named).child() instanceof StampmillExpression call) {
        int text = inputs.indexOf(((Attribute) call.children().head()).exprId());
        columns.add(new BatchParser.Column(call.call(), text, call.dataType()));
      }
    }
    RDD<ColumnarBatch> batches = child.executeColumnar();
    return JavaRDD.fromRDD(batches, batches.elementClassTag())
        .mapPartitions(each -> new BatchParser(each, columns), true)
        .rdd();
  }

  @Override
  public Seq<SparkPlan> children() {
    return ScalaLists.toScala(List.of(child));
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public SparkPlan withNewChildrenInternal(scala.collection.IndexedSeq<SparkPlan> children) {
    return new StampmillBatchesExec(calls, children.head());
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public SparkPlan withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<SparkPlan> children) {
    return new StampmillBatchesExec(calls, children.head());
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return List.of(calls, child).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof StampmillBatchesExec;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StampmillBatchesExec plan
        && calls.equals(plan.calls)
        && child.equals(plan.child);
  }

  @Override
  public int hashCode() {
    return 31 * calls.hashCode() + child.hashCode();
  }
}
