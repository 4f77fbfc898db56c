package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.log.LogRow;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LogMessageReaderTest {
  private final LogMessageReader reader = new LogMessageReader(Logs.config("%b %e %T", ""));

  private LogRow read(byte[] message, String sentAt) {
    return reader.read(message, "logs-0", 7, Instant.parse(sentAt + "T00:00:00Z").toEpochMilli());
  }

  @Test
  void eachMessageBringsItsOwnYear() {
    byte[] message = "Mar  4 05:06:07 boom\n\tat Main\r\n".getBytes(UTF_8);
    LogRow row = read(message, "2019-03-05");
    assertThat(row.ts()).isEqualTo("2019-03-04T05:06:07Z");
    assertThat(row.line()).isEqualTo("Mar  4 05:06:07 boom\n\tat Main");
    assertThat(row.offset()).isEqualTo(7);
    assertThat(row.notes()).singleElement().asString().endsWith("each record's own time");
    assertThat(read(message, "2023-01-01").ts()).isEqualTo("2022-03-04T05:06:07Z");
  }

  @Test
  void aMarkHoldsForItsMessageOnly() {
    String line = "Mar  4 05:06:07 é";
    assertThat(read(("\uFEFF" + line + "\n").getBytes(UTF_16LE), "2019-03-05").line())
        .isEqualTo(line);
    assertThat(read(line.getBytes(UTF_8), "2019-03-05").line()).isEqualTo(line);
  }

  @Test
  void blankMessagesAndTombstonesGiveNoRow() {
    assertThat(read(null, "2019-03-05")).isNull();
    assertThat(read(new byte[0], "2019-03-05")).isNull();
    assertThat(read(" \r\n".getBytes(UTF_8), "2019-03-05")).isNull();
  }

  @Test
  void badMessagesAreDeadLetters() {
    assertThat(read(new byte[] {(byte) 0xFF}, "2019-03-05").rawBase64()).isEqualTo("/w==");
    assertThat(read("x".repeat(2 << 20).getBytes(UTF_8), "2019-03-05").errorCode())
        .isEqualTo(ErrorCode.TOO_LONG);
  }

  @Test
  void refusesMultiline() {
    assertThatThrownBy(() -> new LogMessageReader(Logs.config("%F", "multiline=true")))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("multiline");
  }

  @Test
  void messagesWithFieldsNeedNoPatternAndNoSample() {
    LogMessageReader json =
        new LogMessageReader(LogConfig.of(List.of(), Options.parse("log_format=json")));
    assertThat(
            Stream.of(
                    "{\"due\":\"2030-01-01T00:00:00Z\",\"ts\":1614834367}",
                    "{\n \"time\": \"2021-03-04 06:06:07\",\n \"tz\": \"Europe/Paris\"\n}",
                    "{\"due\":\"2030-01-01T00:00:00Z\"}",
                    "{\"ts\":\"2021-02-30T00:00:00Z\",\"due\":\"2030-01-01T00:00:00Z\"}",
                    "2021-03-04 05:06:07 text")
                .map(message -> outcome(json, message)))
        .containsExactly(
            "2021-03-04T05:06:07Z",
            "2021-03-04T05:06:07Z",
            "MISSING_FIELD",
            "INVALID_DATE",
            "NO_MATCH");
  }

  @Test
  void aNamedFieldIsReadWithThePattern() {
    LogMessageReader named = new LogMessageReader(Logs.config("%d.%m.%Y %R", "time_field=at"));
    assertThat(outcome(named, "{\"time\":\"01.01.2030 00:00\",\"at\":\"04.03.2021 05:06\"}"))
        .isEqualTo("2021-03-04T05:06:00Z");
    assertThat(outcome(named, "level=info at=\"04.03.2021 05:07\""))
        .isEqualTo("2021-03-04T05:07:00Z");
    assertThat(outcome(named, "{\"time\":\"01.01.2030 00:00\"}")).isEqualTo("MISSING_FIELD");
  }

  @Test
  void aSampleDecidesForAllMessages() {
    List<byte[]> sample = List.of("{\"seen\":\"25/03/2021 05:06\"}".getBytes(UTF_8));
    LogPlan plan = LogPlan.ofMessages(LogConfig.of(List.of(), Options.NONE), sample);
    assertThat(outcome(new LogMessageReader(plan), "{\"seen\":\"01/04/2021 05:06\"}"))
        .isEqualTo("2021-04-01T05:06:00Z");
  }

  private static String outcome(LogMessageReader reader, String message) {
    LogRow row = reader.read(message.getBytes(UTF_8), "logs-0", 7, -1);
    return String.valueOf(row.isEvent() ? row.ts() : row.error().code());
  }
}
