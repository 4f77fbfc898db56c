package dev.stampmill.flink.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.PerThread;
import java.io.Serial;
import java.io.Serializable;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.table.types.inference.TypeStrategies;

/** A planned call and the type of its result, with its evaluation for each thread. */
final class FlinkCall implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final CallSite site;
  private final DataType resultType;
  private final int precision;
  private final transient PerThread<FlinkEvaluation> evaluations;

  FlinkCall(CallSite site, DataType resultType, int precision) {
    this.site = site;
    this.resultType = resultType;
    this.precision = precision;
    this.evaluations = new PerThread<>(() -> new FlinkEvaluation(site, precision));
  }

  /** The rules for the arguments, and the result's type as validation fixed it. */
  TypeInference.Builder typeInference() {
    return TypeInference.newBuilder()
        .inputTypeStrategy(new ArgumentStrategy(site.function()))
        .outputTypeStrategy(TypeStrategies.explicit(resultType.toInternal()));
  }

  DataType resultType() {
    return resultType;
  }

  FlinkEvaluation evaluation() {
    return evaluations.get();
  }

  @Serial
  private Object readResolve() {
    return new FlinkCall(site, resultType, precision);
  }
}
