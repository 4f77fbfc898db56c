package dev.stampmill.flink.internal.sql;

import dev.stampmill.internal.sql.Inference;
import dev.stampmill.sql.InferenceState;
import java.time.ZoneOffset;
import java.util.Objects;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.functions.AggregateFunction;
import org.apache.flink.table.functions.SpecializedFunction;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.table.types.inference.TypeStrategies;
import org.jspecify.annotations.Nullable;

/** The aggregate {@code infer_pattern}. Flink asks the registered one for a copy for each call. */
public class InferenceAggregate extends AggregateFunction<Object, Inference>
    implements SpecializedFunction {
  private static final long serialVersionUID = 1L;

  private final @Nullable FlinkCall call;

  /** The function as it is registered, which only plans. */
  protected InferenceAggregate() {
    this.call = null;
  }

  private InferenceAggregate(FlinkCall call) {
    this.call = call;
  }

  @Override
  public final TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return (call == null
            ? new CallPlanner(InferenceState.FUNCTION).typeInference()
            : call.typeInference())
        .accumulatorTypeStrategy(
            TypeStrategies.explicit(DataTypes.RAW(Inference.class, new InferenceSerializer())))
        .build();
  }

  @Override
  public final UserDefinedFunction specialize(SpecializedContext context) {
    // Flink does not show the session's configuration to an aggregate.
    return new InferenceAggregate(
        new CallPlanner(InferenceState.FUNCTION)
            .specialize(context.getCallContext(), ZoneOffset.UTC));
  }

  @Override
  public final Inference createAccumulator() {
    return new Inference(new InferenceState());
  }

  /** Adds a row. */
  public final void accumulate(Inference group, @Nullable Object... arguments) {
    group.state().in(evaluation().workspace()).add(evaluation().evaluateToJava(arguments));
  }

  /** Adds other parts of the group. */
  public final void merge(Inference group, Iterable<Inference> others) {
    others.forEach(other -> group.state().merge(other.state()));
  }

  @Override
  public final @Nullable Object getValue(Inference group) {
    return evaluation().toFlink(group.state().in(evaluation().workspace()).result());
  }

  private FlinkEvaluation evaluation() {
    return Objects.requireNonNull(call, "Only a Flink query can call this function").evaluation();
  }
}
