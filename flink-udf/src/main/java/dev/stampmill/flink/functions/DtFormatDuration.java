package dev.stampmill.flink.functions;

import dev.stampmill.flink.internal.sql.DeclaredFunction;

/** The SQL function {@code dt_format_duration}. */
public final class DtFormatDuration extends DeclaredFunction {
  private static final long serialVersionUID = 1L;
}
