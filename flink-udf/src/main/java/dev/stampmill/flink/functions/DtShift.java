package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_shift}. */
public final class DtShift extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
