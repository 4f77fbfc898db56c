package dev.stampmill.integration.flink;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.Target;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** A user's job that leaves something in the caches of patterns, layouts, names and zones. */
public final class FillCaches implements Supplier<List<Instant>> {
  private static final int ROWS = 1000;

  @Override
  public List<Instant> get() {
    Options own = Options.NONE.withParser(new HexEpochParser());
    Options french = Options.parse("locale=fr; zone=Europe/Paris");
    return List.of(
        read("0x60406abf", "{auto}", Options.NONE),
        read("0x60406abf", "{auto}", own),
        read("2021-03-04T05:06:07Z", "%FT%T%z", Options.NONE),
        read("4 mars 2021 06:06:07 CET", "%e %B %Y %T %Z", french));
  }

  /** Reads enough rows for the parser to learn their layout. */
  private static Instant read(String text, String pattern, Options options) {
    DateTimeParser parser = DateTimePattern.compile(pattern, options).newParser(Target.INSTANT);
    for (int row = 0; row < ROWS; row++) {
      if (!parser.parse(text)) {
        throw new IllegalStateException(parser.error().message());
      }
    }
    return Instant.ofEpochSecond(parser.epochSecond());
  }
}
