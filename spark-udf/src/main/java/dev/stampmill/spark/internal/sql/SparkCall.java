package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.CallSite;
import dev.stampmill.sql.PerThread;
import java.io.Serial;
import java.io.Serializable;
import java.util.Optional;
import org.apache.spark.sql.types.DataType;

/**
 * A planned call, with its evaluation for each thread. The optimizer's copies of an expression
 * share one of these, also after they have travelled to a task, and with it the last row's result.
 */
public final class SparkCall implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final CallSite site;
  private final transient PerThread<SparkEvaluation> evaluations;

  SparkCall(CallSite site) {
    this.site = site;
    this.evaluations = new PerThread<>(() -> new SparkEvaluation(site));
  }

  /** The calling thread's evaluation. Generated code calls this. */
  public SparkEvaluation evaluation() {
    return evaluations.get();
  }

  /** An evaluation that nothing else uses. */
  public SparkEvaluation newEvaluation() {
    return new SparkEvaluation(site);
  }

  /** One call that gives what this does, or else what the next does; empty if there is none. */
  public Optional<SparkCall> orElse(SparkCall next) {
    return site.orElse(next.site).map(SparkCall::new);
  }

  /** The function's name. */
  public String name() {
    return site.name();
  }

  /** The type of the result. */
  public DataType resultType() {
    return SparkTypes.toSpark(site.resultType());
  }

  CallSite site() {
    return site;
  }

  @Serial
  private Object readResolve() {
    return new SparkCall(site);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparkCall call && site.equals(call.site);
  }

  // The name only: an enum's hash code differs between JVMs.
  @Override
  public int hashCode() {
    return site.name().hashCode();
  }

  @Override
  public String toString() {
    return site.toString();
  }
}
