package dev.stampmill.flink.internal.sql;

import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.functions.FunctionContext;
import org.apache.flink.table.functions.ScalarFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.jspecify.annotations.Nullable;

/**
 * One call of a scalar function, as it runs in a job. Within an operator, Flink gives equal calls
 * one instance, and so they share the last row's result.
 */
public final class ScalarCall extends ScalarFunction {
  private static final long serialVersionUID = 1L;

  private final FlinkCall call;
  private transient boolean folding;

  ScalarCall(FlinkCall call) {
    this.call = call;
  }

  @Override
  public TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return call.typeInference().build();
  }

  @Override
  public void open(FunctionContext context) {
    FlinkEvaluation unused = call.evaluation();
    folding = ConstantFolding.isUnderWay();
  }

  /** Gives one row's result. Arguments and result are Flink's internal data structures. */
  public @Nullable Object eval(@Nullable Object... arguments) {
    Object result = call.evaluation().evaluate(arguments);
    if (folding) {
      ConstantFolding.requireLiteral(result, call.resultType().getLogicalType());
    }
    return result;
  }
}
