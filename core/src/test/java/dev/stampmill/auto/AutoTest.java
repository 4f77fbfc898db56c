package dev.stampmill.auto;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.Target;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
  private static final DateTimePattern AUTO = DateTimePattern.compile("{auto}");

  static Stream<String> cases() {
    return Answers.lines("src/test/resources/auto/values.txt").stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsOrRefuses(String line) {
    String[] parts = line.split(" ?=> ?", -1);

    assertThat(Answers.auto(parts[0], Options.parse(parts[1]))).as(line).isEqualTo(parts[2]);
  }

  @Test
  void bestGivesWhatTheTextHolds() {
    assertThat(
            Stream.of("2021-03-04", "5:08PM", "T17:08:09", "4 Mar 2021 5:08", "2021-03-04T05:08Z"))
        .extracting(text -> AUTO.tryParse(text, Target.BEST).value().toString())
        .containsExactly(
            "2021-03-04", "17:08", "17:08:09", "2021-03-04T05:08", "2021-03-04T05:08Z");
  }

  @Test
  void wallClocksAreAsWritten() {
    String text = "Mar 4, 2021 11:30 PM -0800";

    assertThat(AUTO.parseLocalDateTime(text)).isEqualTo("2021-03-04T23:30");
    assertThat(AUTO.parseLocalDate(text)).isEqualTo("2021-03-04");
    assertThat(AUTO.parseLocalTime(text)).isEqualTo("23:30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"match=whole", "match=anywhere"})
  void anAmbiguityNamesTheOptionThatSettlesIt(String options) {
    ParseError error =
        DateTimePattern.compile("{auto}", Options.parse(options))
            .tryParse("5:06 03/04/2021")
            .error();

    assertThat(error.message()).contains("03/04/2021 is a date", "set date_order to dmy or mdy");
    assertThat(error.position()).isEqualTo(6);
  }

  @Test
  void asTheLastAlternativeItTakesWhatIsLeft() {
    DateTimePattern pattern = DateTimePattern.compile("%d/%m/%Y || {auto}");

    assertThat(pattern.parseLocalDate("03/04/2021")).isEqualTo("2021-04-03");
    assertThat(pattern.tryParse("March 4 2021").matchedPattern()).isEqualTo("{auto}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1", "1 ", "1.", "12:", "Mar ", "Thu ", "1   ", "年", "[", "2021-", "1:11 "})
  void aLongLineWithNoTimestampIsSearchedToItsEnd(String piece) {
    String line = piece.repeat(200_000) + " x 2021-03-04T05:06:07Z";

    assertThat(Answers.auto(line, Options.parse("match=anywhere")))
        .isEqualTo("2021-03-04T05:06:07Z");
  }

  @Test
  void allocatesNothingForARow() {
    byte[][] rows =
        Stream.of(
                "03/04/2021",
                "25/04/2021 5:06 pm",
                "21-02-30",
                "1614834367250",
                "n/a",
                "16:45",
                "2021-03-04T24:00",
                "Thursday, March 4th 2021 at 5:06:07 CET",
                "2021-03-04 05:06 IST")
            .map(text -> text.getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
    DateTimeParser parser = AUTO.newParser();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100_000; i++) {
        parser.parse(rows[i % rows.length], 0, rows[i % rows.length].length);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }

    assertThat(allocated).isLessThan(100_000);
  }
}
