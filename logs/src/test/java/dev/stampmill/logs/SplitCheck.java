package dev.stampmill.logs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.log.LogRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Holds a log that is read in splits, or resumed after its rows, equal to the same log read whole.
 */
public final class SplitCheck {
  private static final int MOST_PIECES = 8;
  private static final List<String> OPTIONS =
      List.of(
          "",
          "multiline=true; zone=Europe/Berlin",
          "encoding=UTF-16BE",
          "encoding=Shift_JIS",
          "log_format=json",
          "log_format=csv; multiline=true",
          "log_format=w3c",
          "log_format=logfmt",
          "log_format=cef",
          "log_format=cri; multiline=true",
          "time_field=a.b,time");

  private SplitCheck() {}

  /** Writes the fuzzer's first inputs into a folder: each small log, with some options in turn. */
  public static void main(String[] arguments) throws IOException {
    int number = 0;
    for (LogCase log : LogCase.all()) {
      ByteArrayOutputStream input = new ByteArrayOutputStream();
      input.write(number % 2 == 0 ? 1 : number / 2);
      input.write(log.bytes(), 0, Math.min(log.bytes().length, 1000));
      Files.write(Path.of(arguments[0], "seed-" + number++), input.toByteArray());
    }
  }

  /** Called by Jazzer. The first byte picks the options, and whether the pattern is inferred. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int choice = input[0] & 0xFF;
    List<String> patterns = choice % 4 == 0 ? List.of("%F %T", "{syslog}") : List.of();
    Options options =
        Options.parse(OPTIONS.get(choice / 4 % OPTIONS.size()) + "; unreadable=dead_letter");
    LogFile file = Logs.file(Arrays.copyOfRange(input, 1, input.length));
    LogPlan plan = LogPlan.detect(LogConfig.of(patterns, options), file);
    checkAgainst(
        Logs.drain(LogReader.open(plan, file, 0, Long.MAX_VALUE)), plan, file, input.length - 1);
  }

  static void checkAgainst(List<LogRecord> whole, LogPlan plan, LogFile file, int length)
      throws IOException {
    List<LogRecord> inSplits = new ArrayList<>();
    int size = length / MOST_PIECES + 1;
    for (int start = 0; start <= length; start += size) {
      inSplits.addAll(Logs.drain(LogReader.open(plan, file, start, start + size)));
    }
    assertThat(inSplits).as("in splits").isEqualTo(whole);
    assertThat(resumed(plan, file, whole.size(), true)).as("from positions").isEqualTo(whole);
    assertThat(resumed(plan, file, whole.size(), false)).as("from offsets").isEqualTo(whole);
  }

  private static List<LogRecord> resumed(LogPlan plan, LogFile file, int count, boolean remembers)
      throws IOException {
    List<LogRecord> rows = new ArrayList<>();
    LogPosition position = LogPosition.START;
    for (int before = -1; before < rows.size() && rows.size() <= count; ) {
      before = rows.size();
      try (LogReader reader = LogReader.resume(plan, file, position, Long.MAX_VALUE)) {
        reader.stream().limit(count / (2 * MOST_PIECES) + 1).forEach(rows::add);
        position = remembers ? reader.position() : LogPosition.ofOffset(reader.offset());
      }
    }
    return rows;
  }
}
