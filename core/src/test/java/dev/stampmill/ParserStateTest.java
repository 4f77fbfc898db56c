package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.api.Test;

/** A parser gives no number that is not the value of the text that it was given. */
class ParserStateTest {
  private static final DateTimePattern AUTO = DateTimePattern.compile("{auto}");

  private static long[] column(DateTimeParser parser, String first, String second) {
    long[] micros = new long[2];
    int[] offsets = {0, first.length(), first.length() + second.length()};
    byte[] data = (first + second).getBytes(StandardCharsets.UTF_8);
    parser.parseColumn(data, offsets, 2, micros, new long[1]);
    return micros;
  }

  @Test
  void aBadRowHasNoValue() {
    DateTimeParser parser = AUTO.newParser();
    parser.parse("2021-03-04");
    parser.parse("2021-02-30");

    assertThatIllegalStateException().isThrownBy(parser::epochSecond);
    assertThatIllegalStateException().isThrownBy(parser::nano);
    assertThatIllegalStateException().isThrownBy(parser::epochMicros);
  }

  @Test
  void aColumnLeavesNoValueBehind() {
    DateTimeParser parser = AUTO.newParser();
    parser.parse("2021-03-04");
    column(parser, "1970-01-02", "1970-01-03");

    assertThatIllegalStateException().isThrownBy(parser::epochSecond);
    assertThatIllegalStateException().isThrownBy(parser::error);
    assertThat(parser.parse("1970-01-02")).isTrue();
    assertThat(parser.epochSecond()).isEqualTo(86_400);
  }

  @Test
  void fieldsAreNoTimestamp() {
    DateTimeParser parser = AUTO.newParser(Target.FIELDS);

    assertThatIllegalStateException()
        .isThrownBy(() -> column(parser, "1970-01-02", "1970-01-03"))
        .withMessageContaining("FIELDS");
  }

  @Test
  void aColumnHoldsOneKindOfValue() {
    assertThat(column(AUTO.newParser(Target.BEST), "1970-01-01T00:00:01Z", "1970-01-01T00:00:02Z"))
        .containsExactly(1_000_000, 2_000_000);
    assertThat(column(AUTO.newParser(Target.LOCAL_TIME), "00:00:01", "1999-01-01T00:00:02Z"))
        .containsExactly(1_000_000, 2_000_000);
    assertThatIllegalStateException()
        .isThrownBy(() -> column(AUTO.newParser(Target.BEST), "1970-01-01T00:00Z", "05:06"))
        .withMessageContaining("choose one");
  }

  @Test
  void aTimeAloneFollowsEachRowsReference() {
    DateTimeParser parser =
        DateTimePattern.compile("%T", Options.parse("reference_time=2022-01-01")).newParser();
    for (long second = 1_640_995_200; second < 1_642_000_000; second += 997) {
      LocalTime time = LocalTime.ofInstant(Instant.ofEpochSecond(second), ZoneOffset.UTC);
      parser.setReferenceTime(second + 600);

      assertThat(parser.parse(DateTimeFormatter.ISO_LOCAL_TIME.format(time))).isTrue();
      assertThat(parser.epochSecond()).isEqualTo(second);
    }
  }
}
