package dev.stampmill.integration.flink;

import dev.stampmill.AutoParser;
import dev.stampmill.Options;
import dev.stampmill.Target;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;

/** A user's link in the chain of {@code {auto}}: epoch seconds such as {@code 0x60406abf}. */
public final class HexEpochParser implements AutoParser {
  private static final long serialVersionUID = 1L;
  private static final Pattern SHAPE = Pattern.compile("0x[0-9a-f]{8}");

  @Override
  public String name() {
    return "hex";
  }

  @Override
  public boolean preflight(CharSequence text) {
    return SHAPE.matcher(text).matches();
  }

  @Override
  public TemporalAccessor parse(CharSequence text, Target target, Options options) {
    return Instant.ofEpochSecond(Long.decode(text.toString()));
  }
}
