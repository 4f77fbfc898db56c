package dev.stampmill.spark.internal.accelerate;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.sql.PerThread;
import java.io.Serial;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.apache.spark.unsafe.Platform;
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
  private final transient PerThread<DateTimeParser> parsers;

  private AgreedParser(DateTimePattern pattern, Target target) {
    this.pattern = pattern;
    this.target = target;
    shapes = SharedShapes.of(pattern.pattern()).orElseThrow();
    parsers = new PerThread<>(() -> pattern.newParser(target));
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

  /** Returns the text's microseconds, or {@link #DECLINED}. Generated code calls this. */
  public long micros(UTF8String text) {
    return text.getBaseObject() instanceof byte[] array
        ? micros(array, (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET), text.numBytes())
        : micros(text.getBytes(), 0, text.numBytes());
  }

  private long micros(byte[] data, int offset, int length) {
    if (!shapes.fit(data, offset, length)) {
      return DECLINED;
    }
    DateTimeParser parser = parsers.get();
    return parser.parse(data, offset, length) ? parser.epochMicros() : DECLINED;
  }

  @Serial
  private Object readResolve() {
    return new AgreedParser(pattern, target);
  }
}
