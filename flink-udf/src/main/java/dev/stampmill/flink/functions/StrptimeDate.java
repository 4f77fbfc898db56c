package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code strptime_date}. */
public final class StrptimeDate extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
