package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.spark.internal.sql.TextBytes;
import dev.stampmill.sql.PerThread;
import java.io.Serial;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads the rows on which Spark and Stampmill agree, and declines all others. Thread-safe. */
public final class AgreedParser implements Serializable {
  /** Stands for a row that Spark must read. No text of the years 0 to 9999 has this value. */
  public static final long DECLINED = Long.MIN_VALUE;

  @Serial private static final long serialVersionUID = 1L;

  /** Spark's rules, which are those of {@code ZonedDateTime.of}, and its two-digit years. */
  private static final Options AS_SPARK =
      Options.of(
          Map.of(
              "syntax",
              "java",
              "pivot_year",
              "100",
              "dst_gap",
              "forward",
              "dst_overlap",
              "earlier"));

  private final DateTimePattern pattern;
  private final Target target;
  private final transient SharedShapes shapes;
  private final transient PerThread<Reader> readers;

  private record Reader(DateTimeParser parser, TextBytes bytes) {}

  private AgreedParser(DateTimePattern pattern, Target target) {
    this.pattern = pattern;
    this.target = target;
    shapes = SharedShapes.of(pattern.pattern()).orElseThrow();
    readers = new PerThread<>(() -> new Reader(pattern.newParser(target), new TextBytes()));
  }

  /** Returns null for a pattern that is left to Spark. */
  static @Nullable AgreedParser of(String pattern, ZoneId zone, Target target) {
    if (SharedShapes.of(pattern).isEmpty()) {
      return null;
    }
    try {
      DateTimePattern compiled =
          DateTimePattern.compile(pattern, AS_SPARK.with("zone", zone.normalized().getId()));
      compiled.newParser(target);
      // To Spark, two bars are literals and no alternatives.
      return compiled.alternatives().equals(List.of(pattern))
          ? new AgreedParser(compiled, target)
          : null;
    } catch (PatternException refused) {
      return null;
    }
  }

  /** Returns the text's microseconds, or {@link #DECLINED}. */
  long micros(UTF8String text) {
    return micros(text.getBaseObject(), text.getBaseOffset(), text.numBytes());
  }

  /** Does the same for generated code, with the arguments of {@link TextBytes}. */
  public long micros(@Nullable Object base, long address, int length) {
    Reader reader = readers.get();
    byte[] data = reader.bytes.array(base, address, length);
    int offset = TextBytes.offset(base, address);
    return shapes.fit(data, offset, length) && reader.parser.parse(data, offset, length)
        ? reader.parser.epochMicros()
        : DECLINED;
  }

  @Serial
  private Object readResolve() {
    return new AgreedParser(pattern, target);
  }
}
