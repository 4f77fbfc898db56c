package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.InferenceState;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/**
 * A call of {@code infer_pattern}. It poses as a case class, as {@link StampmillExpression} does.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public final class InferenceAggregate extends TypedImperativeAggregate<InferenceState>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final SparkCall call;
  private final Seq<Expression> arguments;
  private final Expression[] argumentArray;
  private final int mutableOffset;
  private final int inputOffset;

  /** Public for Catalyst, which copies expressions by reflection. */
  public InferenceAggregate(
      SparkCall call, Seq<Expression> arguments, int mutableOffset, int inputOffset) {
    this.call = call;
    this.arguments = arguments;
    this.argumentArray = ScalaLists.toJava(arguments).toArray(Expression[]::new);
    this.mutableOffset = mutableOffset;
    this.inputOffset = inputOffset;
  }

  @Override
  public InferenceState createAggregationBuffer() {
    return new InferenceState();
  }

  @Override
  public InferenceState update(InferenceState state, InternalRow input) {
    SparkEvaluation evaluation = call.evaluation();
    @Nullable Object[] values = evaluation.argumentValues(argumentArray, input);
    try {
      state.add(evaluation.evaluateToJava(values));
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(prettyName(), failure);
    }
    return state;
  }

  @Override
  public InferenceState merge(InferenceState state, InferenceState other) {
    try {
      state.merge(other);
    } catch (RuntimeException failure) {
      throw SparkErrors.translate(prettyName(), failure);
    }
    return state;
  }

  @Override
  public @Nullable Object eval(InferenceState state) {
    return SparkValues.toSpark(call.site().resultType()).apply(state.result());
  }

  @Override
  public byte[] serialize(InferenceState state) {
    return state.toBytes();
  }

  @Override
  public InferenceState deserialize(byte[] bytes) {
    return InferenceState.fromBytes(bytes);
  }

  @Override
  public int mutableAggBufferOffset() {
    return mutableOffset;
  }

  @Override
  public int inputAggBufferOffset() {
    return inputOffset;
  }

  @Override
  public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
    return new InferenceAggregate(call, arguments, offset, inputOffset);
  }

  @Override
  public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
    return new InferenceAggregate(call, arguments, mutableOffset, offset);
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
    return new InferenceAggregate(call, children.toList(), mutableOffset, inputOffset);
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return new InferenceAggregate(call, children.toList(), mutableOffset, inputOffset);
  }

  @Override
  public String prettyName() {
    return call.name();
  }

  @Override
  public boolean nullable() {
    return false;
  }

  @Override
  public DataType dataType() {
    return call.resultType();
  }

  @Override
  public Seq<Expression> children() {
    return arguments;
  }

  @Override
  public Object productElement(int index) {
    return fields().get(index);
  }

  @Override
  public int productArity() {
    return fields().size();
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof InferenceAggregate;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof InferenceAggregate aggregate && fields().equals(aggregate.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  private List<Object> fields() {
    return List.of(call, arguments, mutableOffset, inputOffset);
  }
}
