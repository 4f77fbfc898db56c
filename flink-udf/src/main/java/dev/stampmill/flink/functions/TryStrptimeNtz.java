package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code try_strptime_ntz}. */
public final class TryStrptimeNtz extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
