package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code strftime}. */
public final class Strftime extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
