package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_parse_duration}. */
public final class DtParseDuration extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
