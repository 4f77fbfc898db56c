package dev.stampmill.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InferCommandTest {
  private static final String CSV =
      """
      id,note,when
      1,"café, then
      2020-01-01",04/03/2021 05:06
      2,"a ""b"" c",25/03/2021 17:00
      3,,
      """;

  @TempDir Path folder;

  static Stream<byte[]> savedForms() {
    return Stream.of(
        CSV.getBytes(UTF_8),
        ("\uFEFF" + CSV.replace("\n", "\r\n")).getBytes(UTF_8),
        CSV.replace('\n', '\r').getBytes(UTF_8),
        CSV.replace(',', '\t').getBytes(UTF_16),
        CSV.replace(',', ';').getBytes(Charset.forName("windows-1252")),
        CSV.replace(',', '|').getBytes(UTF_8),
        ("sep=;\n" + CSV.replace(',', ';')).getBytes(UTF_8),
        ("Orders, by day\n\n" + CSV.replace("when", " When ")).getBytes(UTF_8),
        (CSV + "id,note,when\n4\n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void findsTheColumnHoweverTheFileWasSaved(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("data.csv"), bytes);
    assertThat(Run.of("infer", file, "--column", "when").succeeded().out())
        .contains("Pattern    %d/%m/%Y %H:%M\n", "2 of 2 rows");
  }

  @Test
  void unknownColumnListsTheKnownOnes() {
    Run.withInput(CSV, "infer", "-", "--column", "time").failed(2, "\"id\", \"note\", \"when\"");
  }

  @Test
  void twoColumnsOfOneNameAreRefused() {
    Run.withInput("a,a\n1,2\n", "infer", "-", "--column", "a").failed(1, "2 columns");
  }

  @Test
  void quoteThatNeverClosesIsReported() {
    Run.withInput("a,b\n1,\"x\n2,y\n", "infer", "-", "--column", "a").failed(1, "stdin as CSV");
  }

  @Test
  void ambiguityNamesTheFlagThatSettlesIt() {
    String values = "when\n04/03/2021\n05/03/2021\n";
    Run undecided = Run.withInput(values, "infer", "-", "--column", "when");
    assertThat(undecided.exitCode()).isOne();
    assertThat(undecided.out()).contains("--date-order").doesNotContain("try_strptime");
    assertThat(Run.withInput(values, "infer", "-", "-c", "when", "--date-order", "mdy").out())
        .contains("try_strptime(`when`, '%m/%d/%Y'");
  }

  @Test
  void logWithoutAYearGetsSqlThatSuppliesOne() {
    assertThat(Run.of("infer", "examples/logs/syslog").succeeded().out())
        .contains("'match=anywhere', CURRENT_TIMESTAMP)", "--year");
  }

  @Test
  void columnOfTimesGetsTheFunctionForTimes() {
    assertThat(
            Run.withInput("at\n17:08:09\n05:06:07\n", "infer", "-", "-c", "at").succeeded().out())
        .contains("try_strptime_time(`at`, '%H:%M:%S')");
  }

  @Test
  void timesWithAnOffsetAreNotGivenADate() {
    assertThat(Run.withInput("at\n17:08:09+01:00\n", "infer", "-", "-c", "at").succeeded().out())
        .contains("try_strptime_time(`at`, '%H:%M:%S%:z')");
  }

  @Test
  void maxFutureGetsAReferenceButNoNoteOnTheYear() {
    Run run = Run.withInput("at\n2021-03-04\n", "infer", "-", "-c", "at", "--max-future", "PT1H");
    assertThat(run.succeeded().out())
        .contains("'max_future=PT1H', CURRENT_TIMESTAMP)")
        .doesNotContain("no year");
  }

  @Test
  void textWithoutTimestampsHasNoPattern() {
    Run run = Run.withInput("alpha\nbeta\n", "infer", "-");
    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).contains("none found");
  }

  @Test
  void fileThatCannotBeReadIsNamed() throws IOException {
    Run.of("infer", "absent.log").failed(1, "absent.log", "no such file");
    Run.of("infer", "examples").failed(2, "is a folder");
    Path binary =
        Files.write(
            folder.resolve("core"), new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0});
    Run.of("infer", binary).failed(1, "core", "binary");
  }

  @Test
  void sqlIsQuotedForEachEngine() {
    ReadySql sql = new ReadySql("try_strptime", "a`b", "%d\\%m '%y", Map.of("zone", "UTC"), false);
    assertThat(sql.forSpark()).isEqualTo("try_strptime(`a``b`, '%d\\\\%m \\'%y', 'zone=UTC')");
    assertThat(sql.forFlink()).isEqualTo("try_strptime(`a``b`, '%d\\%m ''%y', 'zone=UTC')");
  }

  @Test
  void logWithSeveralTimesNamesTheFlagThatPicksOne() {
    String log = "{\"asked\":\"2025-03-01T09:00:00Z\",\"granted\":\"2025-03-14T09:00:00Z\"}\n";
    Run undecided = Run.withInput(log, "infer", "-");
    assertThat(undecided.exitCode()).isOne();
    assertThat(undecided.out()).contains("--time-field", "\"asked\", \"granted\"");
    assertThat(Run.withInput(log, "infer", "-", "--time-field", "granted").succeeded().out())
        .contains("'log_format' = 'json'", "'time_field' = 'granted'")
        .doesNotContain("try_strptime");
  }
}
