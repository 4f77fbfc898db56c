package dev.stampmill.flink.internal.sql;

import dev.stampmill.flink.internal.SessionZone;
import java.time.ZoneId;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.table.functions.SpecializedFunction;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.types.inference.TypeInference;

/**
 * The catalog's scalar function that has the subclass's name. It only plans: for each call, Flink
 * asks it for a {@link ScalarCall}, which goes into the job.
 */
public abstract class DeclaredFunction extends ScalarFunction implements SpecializedFunction {
  private static final long serialVersionUID = 1L;

  @Override
  public final TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return planner().typeInference().build();
  }

  @Override
  public final UserDefinedFunction specialize(SpecializedContext context) {
    ZoneId zone = SessionZone.of(context.getConfiguration());
    return new ScalarCall(planner().specialize(context.getCallContext(), zone));
  }

  /** Flink registers no function that lacks this method, though it calls that of the call. */
  @SuppressWarnings("DoNotCallSuggester")
  public final Object eval(Object... arguments) {
    throw new UnsupportedOperationException("Only a Flink query can call this function");
  }

  private CallPlanner planner() {
    return new CallPlanner(FunctionClasses.functionOf(getClass()));
  }
}
