package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.PatternException;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogInferenceTest {
  private static final String EITHER_ORDER = "03/04/2021 05:06:07 up\n";

  private static LogConfig inferring(String options) {
    return LogConfig.of(List.of(), Options.parse(options));
  }

  @Test
  void reportsThePatternAndTakesTheYearFromTheFile() throws IOException {
    byte[] log =
        Logs.gzip("\uFEFFDec 31 23:59:59 a\r\n\tat Main\r\nDec 31 23:59:59 b".getBytes(UTF_16LE));
    List<LogRecord> records = Logs.read(inferring("multiline=true"), log);
    assertThat(records).extracting(LogRecord::lines).containsExactly(2, 1);
    assertThat(records.get(0).ts()).isEqualTo("2020-12-31T23:59:59Z");
    assertThat(records.get(0).notes())
        .containsExactly(
            "a.log: text, inferred the pattern \"%b %d %H:%M:%S\", zone UTC, year from the file's"
                + " modification time and the order of the rows (fits 2 of 3 sampled lines)");
  }

  @Test
  void anAmbiguousFileGivesDeadLettersUntilItIsSettled() throws IOException {
    assertThat(Logs.read(inferring("multiline=true"), EITHER_ORDER.repeat(3)))
        .hasSize(3)
        .allMatch(dead -> dead.errorCode() == ErrorCode.AMBIGUOUS)
        .allMatch(dead -> dead.error().message().contains("date_order"));
    assertThat(Logs.read(inferring("date_order=dmy"), EITHER_ORDER).get(0).ts())
        .isEqualTo("2021-04-03T05:06:07Z");
  }

  @Test
  void aLaterDaySettlesTheOrderForEverySplit() throws IOException {
    byte[] log =
        (EITHER_ORDER.repeat(20_000) + "13/04/2021 05:06:07 up\n".repeat(5000)).getBytes(UTF_8);
    assertThat(Logs.readInSplits(inferring(""), Logs.file(log), log.length, 300_000))
        .hasSize(25_000)
        .extracting(LogRecord::ts)
        .containsOnly(Instant.parse("2021-04-03T05:06:07Z"), Instant.parse("2021-04-13T05:06:07Z"));
  }

  @Test
  void aFileWithoutTimestampsLosesNoLine() throws IOException {
    assertThat(Logs.outcomes(Logs.read(inferring(""), "one\ntwo")))
        .containsExactly("NO_MATCH|one", "NO_MATCH|two");
  }

  @Test
  void underPrefixThePatternStartsWhereTheLinesDo() throws IOException {
    String log = "[2021-03-04 05:06:07] up\n\tat Main\n[2021-03-04 05:06:09] down\n";
    assertThat(Logs.read(inferring("match=prefix; multiline=true"), log))
        .extracting(LogRecord::ts)
        .containsExactly(
            Instant.parse("2021-03-04T05:06:07Z"), Instant.parse("2021-03-04T05:06:09Z"));
  }

  @Test
  void aTimestampThatPrefixCannotReachNamesTheOptionThatDoes() throws IOException {
    StringBuilder log = new StringBuilder();
    for (String host : List.of("ant", "bee", "cat", "dog", "eel")) {
      log.append(host).append(" 2021-03-04 05:06:07 up\n");
    }
    assertThat(Logs.read(inferring("match=prefix"), log.toString()))
        .hasSize(5)
        .allMatch(dead -> dead.error().message().contains("match=anywhere"));
  }

  @Test
  void messagesAndSyntaxNeedAPattern() {
    assertThatThrownBy(() -> inferring("syntax=java")).hasMessageContaining("give the pattern");
    assertThatThrownBy(() -> new LogMessageReader(inferring("")))
        .isInstanceOf(PatternException.class)
        .hasMessageContaining("need a pattern");
  }
}
