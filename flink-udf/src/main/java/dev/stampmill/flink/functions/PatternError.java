package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code pattern_error}. */
public final class PatternError extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
