package dev.stampmill.examples;

import dev.stampmill.AutoParser;
import dev.stampmill.Options;
import dev.stampmill.Target;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.concurrent.atomic.AtomicInteger;

/** A user's parser for {@code {auto}}, found as a service, that counts how often it is called. */
public final class CountingParser implements AutoParser {
  public static final AtomicInteger CALLS = new AtomicInteger();

  /** Takes several fields of the result, in a filter and after it, for each {@code id} of t. */
  public static final String QUERY =
      """
      SELECT r.ts, r.matched_pattern, r.error_message
      FROM (SELECT strptime_result('counted ' || CAST(id AS STRING), '{auto}') AS r FROM t)
      WHERE r.error_code IS NULL AND r.ts IS NOT NULL\
      """;

  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "counting";
  }

  @Override
  public boolean preflight(CharSequence text) {
    return text.toString().startsWith("counted ");
  }

  @Override
  public TemporalAccessor parse(CharSequence text, Target target, Options options) {
    CALLS.incrementAndGet();
    return Instant.EPOCH;
  }
}
