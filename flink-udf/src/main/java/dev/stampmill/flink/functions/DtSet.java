package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_set}. */
public final class DtSet extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
