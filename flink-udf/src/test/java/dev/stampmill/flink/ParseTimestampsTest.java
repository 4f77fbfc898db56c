package dev.stampmill.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.DateTimePattern;
import dev.stampmill.PatternException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseTimestampsTest {
  public record Order(int id, String placed) {}

  @Test
  void theManualsRecipeRunsWithoutKryo(@TempDir Path out) throws Exception {
    LogFixtures.assertRunsRecipe(getClass(), "Any stream");
    StreamExecutionEnvironment env = LogFixtures.withoutKryo(2, Map.of());
    DataStream<Order> orders =
        env.fromData(
            new Order(1, "04/03/2021 05:06"), new Order(2, "30/02/2021 05:06"), new Order(3, null));

    ParseTimestamps<Order> parse =
        ParseTimestamps.of(DateTimePattern.compile("%d/%m/%Y %R"), Order::placed, orders.getType());
    SingleOutputStreamOperator<Timestamped<Order>> parsed = orders.process(parse);
    DataStream<DeadLetter<Order>> rejected = parsed.getSideOutput(parse.deadLetters());
    DataStream<Timestamped<Order>> inEventTime =
        parsed.assignTimestampsAndWatermarks(EventTimes.ofParsed(Duration.ofMinutes(1)));

    inEventTime
        .rebalance()
        .process(new WithEventTime())
        .union(rejected.rebalance().map(d -> d.record.id() + " " + d.position + " " + d.toString()))
        .sinkTo(LogFixtures.sink(out));
    JobID job = env.execute().getJobID();

    assertThat(LogFixtures.committed(out).stream().sorted())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("1 2021-03-04T05:06:00Z"),
            line -> assertThat(line).startsWith("2 1 INVALID_DATE: ").contains("no day 30"),
            line -> assertThat(line).startsWith("3 1 EMPTY: "));
    assertThat(CounterReporter.of(job))
        .isEqualTo(
            Map.of(
                "stampmill.parsed", 1L,
                "stampmill.error_code.INVALID_DATE.deadLetters", 1L,
                "stampmill.error_code.EMPTY.deadLetters", 1L));
  }

  @Test
  void aPatternWithoutAYearIsRefusedAtOnce() {
    DateTimePattern noYear = DateTimePattern.compile("%b %e %T");
    assertThatThrownBy(() -> ParseTimestamps.of(noYear, text -> text, Types.STRING))
        .isInstanceOf(PatternException.class);
  }

  private static final class WithEventTime extends ProcessFunction<Timestamped<Order>, String> {
    private static final long serialVersionUID = 1L;

    @Override
    public void processElement(Timestamped<Order> order, Context context, Collector<String> out) {
      out.collect(order.record.id() + " " + Instant.ofEpochMilli(context.timestamp()));
    }
  }
}
