package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.InferenceAggregate;

/** The SQL aggregate {@code infer_pattern}. */
public final class InferPattern extends InferenceAggregate {
  private static final long serialVersionUID = 1L;
}
