package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import dev.stampmill.log.LogSummary;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogCountingTest {
  @Test
  void partsMergeIntoTheWholeInAnyOrder() throws IOException {
    String log =
        """
        banner
        2021-03-04 05:06:07.5 a
          café
        2021-02-30 00:00:00 b
        2021-03-04 05:06:07.25 c
        2021-02-31 00:00:00 d
        """;
    List<LogRecord> records =
        Logs.read(Logs.config("%F %T%.f", "multiline=true"), log.getBytes(ISO_8859_1));
    LogSummary total = new LogSummary();
    for (int i = records.size() - 1; i >= 0; i--) {
      LogSummary part = new LogSummary();
      part.add(records.get(i));
      total.merge(part);
    }
    assertThat(List.of(total.lines(), total.events(), total.deadLetters(), total.invalidText()))
        .containsExactly(6L, 2L, 3L, 1L);
    assertThat(total.deadLettersByCode())
        .isEqualTo(Map.of(ErrorCode.NO_MATCH, 1L, ErrorCode.INVALID_DATE, 2L));
    assertThat(total.examples().get(ErrorCode.INVALID_DATE).line()).endsWith("b");
    assertThat(total.earliest()).contains(Instant.parse("2021-03-04T05:06:07.25Z"));
    assertThat(total.latest()).contains(Instant.parse("2021-03-04T05:06:07.5Z"));
  }

  @Test
  void manySourcesOfOneKindShareANote() {
    LogSummary total = new LogSummary();
    for (int i = 0; i < 300; i++) {
      byte[] line = ("Mar 4 05:06:07" + (i == 299 ? ".5" : "")).getBytes(ISO_8859_1);
      LogSummary part = new LogSummary();
      part.add(new LogMessageReader(Logs.config("%b %e %T", "")).read(line, "f" + i, 0, 1));
      total.merge(part);
      total.merge(part);
    }
    assertThat(total.notes())
        .containsExactly(
            "f0 and 299 more: text, the pattern given, zone UTC, year from each record's own time",
            "f299: warning: the pattern leaves a fraction of a second unread");
  }

  @Test
  void theErrorRateIsJudgedFromAThousandRowsOnAndAtTheEnd() {
    ErrorRate limit = ErrorRate.of(Options.parse("max_error_rate=0.05"));
    assertThatCode(
            () -> {
              limit.check(999, 999, false);
              limit.check(1000, 49, true);
              ErrorRate.of(Options.NONE).check(5000, 5000, true);
              ErrorRate.of(Options.parse("max_error_rate=0")).check(5000, 0, true);
            })
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> limit.check(1000, 50, false))
        .isInstanceOf(ErrorRateException.class)
        .hasMessage("50 of 1000 rows (5.0%) are dead letters, and max_error_rate is 0.05");
    assertThatThrownBy(() -> limit.check(10, 1, true)).isInstanceOf(ErrorRateException.class);
  }
}
