package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_end_of}. */
public final class DtEndOf extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
