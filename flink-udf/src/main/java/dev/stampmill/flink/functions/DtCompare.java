package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_compare}. */
public final class DtCompare extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
