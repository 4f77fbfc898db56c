package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_series}. */
public final class DtSeries extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
