package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.PatternException;
import dev.stampmill.log.LogRow;
import java.time.Instant;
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
}
