package dev.stampmill.spark.internal.batch;

import static java.util.Collections.nCopies;

import dev.stampmill.spark.internal.sql.ScalaLists;
import dev.stampmill.spark.internal.sql.StampmillExpression;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SortOrder;
import org.apache.spark.sql.catalyst.plans.physical.Partitioning;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import scala.Option;
import scala.collection.immutable.Seq;

/**
 * Adds columns to its child's batches, each of which shows one field of a call's outcomes. Like
 * {@code CallExpression}, it stands in for a Scala case class. {@code EXPLAIN} shows it by its
 * name.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class StampmillBatchesExec extends SparkPlan {
  @Serial private static final long serialVersionUID = 1L;

  private final Seq<Expression> calls;
  private final List<OutcomeField> fields;
  private final Seq<Attribute> outcomes;
  private final SparkPlan child;

  /** Public for Catalyst, which copies plans by reflection. */
  public StampmillBatchesExec(
      Seq<Expression> calls, List<OutcomeField> fields, Seq<Attribute> outcomes, SparkPlan child) {
    this.calls = calls;
    this.fields = fields;
    this.outcomes = outcomes;
    this.child = child;
  }

  @Override
  public Seq<Attribute> output() {
    List<Attribute> output = ScalaLists.toJava(child.output());
    output.addAll(ScalaLists.toJava(outcomes));
    return ScalaLists.toScala(output);
  }

  @Override
  public AttributeSet producedAttributes() {
    return AttributeSet.apply(ScalaLists.<Expression>toScala(ScalaLists.toJava(outcomes)));
  }

  /** Generated code calls a vector's methods directly if it knows the class. */
  @Override
  @SuppressWarnings("rawtypes") // The element is another Seq in each version of Scala.
  public Option vectorTypes() {
    List<String> classes =
        child.vectorTypes().isDefined()
            ? ScalaLists.toJava(child.vectorTypes().get())
            : new ArrayList<>(nCopies(child.output().size(), ColumnVector.class.getName()));
    classes.addAll(nCopies(outcomes.size(), OutcomeVector.class.getName()));
    return Option.apply(ScalaLists.toScala(classes));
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
    List<ExtendedBatches.Column> columns = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      BatchReader.Plan call = BatchReader.Plan.of((StampmillExpression) calls.apply(i), inputs);
      columns.add(new ExtendedBatches.Column(call, fields.get(i), outcomes.apply(i).dataType()));
    }
    RDD<ColumnarBatch> batches = child.executeColumnar();
    return JavaRDD.fromRDD(batches, batches.elementClassTag())
        .mapPartitions(each -> new ExtendedBatches(each, columns), true)
        .rdd();
  }

  @Override
  public Seq<SparkPlan> children() {
    return ScalaLists.toScala(List.of(child));
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public SparkPlan withNewChildrenInternal(scala.collection.IndexedSeq<SparkPlan> children) {
    return new StampmillBatchesExec(calls, fields, outcomes, children.head());
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public SparkPlan withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<SparkPlan> children) {
    return new StampmillBatchesExec(calls, fields, outcomes, children.head());
  }

  @Override
  public int productArity() {
    return 4;
  }

  @Override
  public Object productElement(int index) {
    return List.of(calls, fields, outcomes, child).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof StampmillBatchesExec;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StampmillBatchesExec plan
        && calls.equals(plan.calls)
        && fields.equals(plan.fields)
        && outcomes.equals(plan.outcomes)
        && child.equals(plan.child);
  }

  @Override
  public int hashCode() {
    return 31 * calls.hashCode() + child.hashCode();
  }
}
