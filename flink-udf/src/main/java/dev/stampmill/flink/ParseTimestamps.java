package dev.stampmill.flink;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Target;
import dev.stampmill.flink.internal.log.RowCounters;
import java.time.Instant;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.java.typeutils.ResultTypeQueryable;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/**
 * Reads a time from each record of any stream, and sends the records that have none to a side
 * output. It counts both, in the metrics {@code stampmill.parsed} and {@code
 * stampmill.error_code.CODE.deadLetters}.
 *
 * <pre>{@code
 * var parse = ParseTimestamps.of(pattern, Order::placedAt, orders.getType());
 * var timed = orders.process(parse);
 * var rejected = timed.getSideOutput(parse.deadLetters());
 * }</pre>
 *
 * @param <T> the records' type
 */
public final class ParseTimestamps<T> extends ProcessFunction<T, Timestamped<T>>
    implements ResultTypeQueryable<Timestamped<T>> {
  private static final long serialVersionUID = 1L;

  private final DateTimePattern pattern;
  private final MapFunction<T, String> text;
  private final TypeInformation<T> recordType;
  private final OutputTag<DeadLetter<T>> deadLetters;

  @SuppressWarnings("NullAway.Init")
  private transient DateTimeParser parser;

  @SuppressWarnings("NullAway.Init")
  private transient RowCounters counters;

  private ParseTimestamps(
      DateTimePattern pattern, MapFunction<T, String> text, TypeInformation<T> recordType) {
    this.pattern = pattern;
    this.text = text;
    this.recordType = recordType;
    deadLetters = new OutputTag<>("stampmill-dead-letters", DeadLetter.type(recordType));
  }

  /**
   * Makes the function.
   *
   * @param text picks a record's text; null makes it an {@code EMPTY} dead letter
   * @throws dev.stampmill.PatternException if the pattern cannot give an instant
   */
  public static <T> ParseTimestamps<T> of(
      DateTimePattern pattern, MapFunction<T, String> text, TypeInformation<T> recordType) {
    ParseTimestamps<T> function = new ParseTimestamps<>(pattern, text, recordType);
    // Refuses a bad pattern while the job is built, not once it runs.
    function.parser = pattern.newParser(Target.INSTANT);
    return function;
  }

  /** Returns the tag of the side output. */
  public OutputTag<DeadLetter<T>> deadLetters() {
    return deadLetters;
  }

  @Override
  public void open(OpenContext context) {
    parser = pattern.newParser(Target.INSTANT);
    counters = new RowCounters(getRuntimeContext().getMetricGroup());
  }

  @Override
  public void processElement(T record, Context context, Collector<Timestamped<T>> out)
      throws Exception {
    String value = text.map(record);
    if (parser.parse(value == null ? "" : value)) {
      counters.count(null);
      Instant ts = Instant.ofEpochSecond(parser.epochSecond(), parser.nano());
      out.collect(new Timestamped<>(record, ts));
    } else {
      counters.count(parser.errorCode());
      context.output(deadLetters, new DeadLetter<>(record, parser.error()));
    }
  }

  @Override
  public TypeInformation<Timestamped<T>> getProducedType() {
    return Timestamped.type(recordType);
  }
}
