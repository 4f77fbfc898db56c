package dev.stampmill.logs;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Logs of many writers give the right rows, however they are stored and read. */
class LogCasesTest {
  static List<LogCase> all() throws IOException {
    return LogCase.all();
  }

  static List<LogCase> inferred() throws IOException {
    return plain().stream()
        .filter(log -> !log.config().hasPattern() && !log.rows().equals(List.of("UNKNOWN_ZONE")))
        .toList();
  }

  static List<LogCase> plain() throws IOException {
    return all().stream().filter(log -> !log.isCompressed()).toList();
  }

  @ParameterizedTest
  @MethodSource("all")
  void eachRowIsRight(LogCase log) throws IOException {
    LogPlan plan = LogPlan.detect(log.config(), log.file());
    List<LogRecord> rows = Logs.drain(LogReader.open(plan, log.file(), 0, Long.MAX_VALUE));
    assertThat(log.outcomes(rows)).as(log + ": " + plan).isEqualTo(log.rows());
    SplitCheck.checkAgainst(
        rows, LogPlan.decode(log.config(), plan.encode()), log.file(), log.bytes().length);
  }

  @ParameterizedTest
  @MethodSource("inferred")
  void whatWasDecidedCanBeGivenAsOptions(LogCase log) throws IOException {
    LogPlan plan = LogPlan.detect(log.config(), log.file());
    String pattern = plan.inferred().pattern();
    boolean hasFields = !plan.timeFields().isEmpty();

    List<String> patterns =
        pattern != null && (hasFields || plan.patternSuffices()) ? List.of(pattern) : List.of();
    Options options = log.config().options().with("log_format", plan.format());
    options =
        hasFields
            ? options.withDefault("time_field", String.join(",", plan.timeFields()))
            : options;
    List<LogRecord> rows = Logs.drain(LogReader.open(LogConfig.of(patterns, options), log.file()));
    assertThat(rows.stream().map(LogRecord::ts).toList())
        .as(log.name())
        .isEqualTo(
            Logs.drain(LogReader.open(log.config(), log.file())).stream()
                .map(LogRecord::ts)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("plain")
  void asWindowsSavesItAndGzipped(LogCase log) throws IOException {
    String text =
        new String(log.bytes(), UTF_8)
            .replace("\uFEFF", "")
            .replaceAll("\r?\n", "\r\n")
            .stripTrailing();
    byte[] stored = Logs.gzip(("\uFEFF" + text).getBytes(UTF_16LE));
    assertThat(log.outcomes(Logs.drain(LogReader.open(log.config(), log.file(stored)))))
        .as(log.name())
        .isEqualTo(log.rows());
  }

  @ParameterizedTest
  @MethodSource("plain")
  void tailingGivesNoRowBeforeItIsComplete(LogCase log) throws IOException {
    LogPlan plan = LogPlan.detect(log.config(), log.file());
    List<LogRecord> rows = new ArrayList<>();
    LogPosition position = LogPosition.START;
    for (int length = 0; length <= log.bytes().length; length += 37) {
      LogReader reader = LogReader.tail(plan, log.file().upTo(length), position, Long.MAX_VALUE);
      rows.addAll(Logs.drain(reader));
      position = LogPosition.decode(reader.position().encode());
    }
    rows.addAll(Logs.drain(LogReader.resume(plan, log.file(), position, Long.MAX_VALUE)));
    List<LogRecord> whole = Logs.drain(LogReader.open(plan, log.file(), 0, Long.MAX_VALUE));
    // A year or a day that is counted back from the last row depends on which row is the last.
    if (plan.yearSource().contains("modification time and the order")) {
      assertThat(rows.stream().map(LogRecord::line))
          .isEqualTo(whole.stream().map(LogRecord::line).toList());
    } else {
      assertThat(rows).as(log.name()).isEqualTo(whole);
    }
  }
}
