package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code strptime_ntz}. */
public final class StrptimeNtz extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
