package dev.stampmill.integration.spark;

import dev.stampmill.AutoParser;
import dev.stampmill.Options;
import dev.stampmill.Target;
import java.io.Serial;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;

/** Reads epoch seconds in hexadecimal, such as {@code 0x5f5e1000}. */
public final class HexSecondsParser implements AutoParser {
  @Serial private static final long serialVersionUID = 1L;

  /** Called by the service loader. */
  public HexSecondsParser() {}

  @Override
  public String name() {
    return "hex";
  }

  @Override
  public boolean preflight(CharSequence text) {
    return text.toString().startsWith("0x");
  }

  @Override
  public TemporalAccessor parse(CharSequence text, Target target, Options options) {
    return Instant.ofEpochSecond(Long.decode(text.toString()));
  }
}
