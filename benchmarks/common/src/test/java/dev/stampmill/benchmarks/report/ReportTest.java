package dev.stampmill.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Ratio;
import dev.stampmill.benchmarks.Run;
import dev.stampmill.benchmarks.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final Part SPARK = Suite.select("spark-plain").get(0);

  @Test
  void judgesEachTargetTheRightWayRound() {
    assertThat(Tables.of(spark(SPARK, 100, 50, 500)))
        .contains("| 5x as fast | 4x, met |", "| 2x the time | at most 1.3x, **missed** |");
    assertThat(Tables.of(spark(SPARK, 100, 90, 399)))
        .contains("| 3.99x as fast | 4x, **missed** |", "| 1.11x the time | at most 1.3x, met |");
  }

  @Test
  void takesARatioRoundByRoundAndOnlyOfTheSameRounds() {
    Ratio ratio = SPARK.ratios().get(0);
    Run slowSpell = run(ratio, List.of(10.0, 20.0, 20.0), List.of(50.0, 50.0, 100.0));

    assertThat(ratio.speedIn(slowSpell)).isEqualTo(5);
    assertThat(slowSpell.has(ratio)).isTrue();
    assertThat(run(ratio, List.of(10.0, 20.0), List.of(50.0)).has(ratio)).isFalse();
  }

  private static Run run(Ratio ratio, List<Double> ours, List<Double> other) {
    List<Measurement> both =
        List.of(
            new Measurement(ratio.ours(), ours, null), new Measurement(ratio.other(), other, null));
    return new Run(SPARK.name(), SPARK.rows(), "2026-01-01", "a machine", 256, both);
  }

  @Test
  void takesDuckDbsScanFromItsTime() {
    Results results =
        results(
            Suite.select("fixed-plain").get(0),
            2,
            Map.of(Contestant.DUCKDB, 50.0, Contestant.DUCKDB_SCAN, 10.0));

    assertThat(Tables.of(results)).contains("| DuckDB less its scan | 40 | 20x as fast |");
  }

  @Test
  void flagsARatioThatFellButNotASlowerMachine() {
    Results committed = spark(SPARK, 100, 90, 500);

    assertThat(Comparison.of(committed, spark(SPARK, 300, 270, 1500)).passes()).isTrue();
    assertThat(Comparison.of(committed, spark(SPARK, 110, 90, 500)).passes()).isTrue();
    Comparison slower = Comparison.of(committed, spark(SPARK, 100, 50, 500));
    assertThat(slower.passes()).isFalse();
    assertThat(slower.fallen())
        .containsExactly(
            "Spark, %F %T: strptime against the scan alone was 1.11x the time, and is 2x the time");
  }

  @Test
  void namesJudgesAndComparesVectorFiguresByTheirWidth() {
    Part part = Suite.select("fixed-plain").get(0);
    Results narrow = results(part, 256, 28, Map.of(Contestant.VECTOR, 4.0));
    Results wide = results(part, 512, 28, Map.of(Contestant.VECTOR, 3.0));

    assertThat(Tables.of(narrow)).contains("with 256-bit vectors | 4 |", "7x as fast | 6x, met");
    assertThat(Tables.of(wide)).contains("with 512-bit vectors | 3 |", "| 10x, **missed**");
    assertThat(Comparison.of(wide, narrow).passes()).isTrue();
    assertThat(Comparison.of(wide, narrow).skipped())
        .isNotEmpty()
        .allMatch(line -> line.endsWith("512-bit vectors"));
    assertThat(Comparison.of(wide, results(part, 512, 28, Map.of(Contestant.VECTOR, 4.0))).passes())
        .isFalse();
  }

  @Test
  void neitherComparesNorPublishesAShortRun(@TempDir Path folder) throws IOException {
    spark(SPARK.withRows(1000), 100, 90, 500).runs().values().iterator().next().write(folder);
    Comparison comparison = Comparison.of(spark(SPARK, 100, 90, 500), Results.read(folder));

    assertThat(comparison.passes()).isFalse();
    assertThat(comparison.skipped()).hasSameSizeAs(SPARK.ratios());
    assertThatThrownBy(() -> Report.publish(folder, folder)).hasMessageContaining("1000 rows");
  }

  @Test
  void namesADamagedFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("flink.json"), "{\"part\":");

    assertThatThrownBy(() -> Results.read(folder)).hasMessageContaining("flink.json");
  }

  @Test
  void theDocsShowTheCommittedResults() throws IOException {
    Results committed = Results.read(ROOT.resolve(Report.COMMITTED));
    String page = Files.readString(ROOT.resolve(Report.PAGE));

    assertThat(page).isEqualTo(Tables.into(page, committed));
    assertThat(ROOT.resolve(Report.CHART)).hasContent(Chart.of(committed));
  }

  private static Results spark(Part part, double ours, double scan, double builtIn) {
    return results(part, ours, Map.of(Contestant.SCAN, scan, Contestant.TO_TIMESTAMP, builtIn));
  }

  private static Results results(Part part, double usual, Map<Contestant, Double> times) {
    return results(part, 256, usual, times);
  }

  private static Results results(
      Part part, int vectorBits, double usual, Map<Contestant, Double> times) {
    List<Measurement> measurements =
        part.trials().stream()
            .map(
                trial -> {
                  double time = times.getOrDefault(trial.contestant(), usual);
                  return new Measurement(trial, List.of(9 * time, time, time / 2), null);
                })
            .toList();
    return new Results(
        Map.of(
            part,
            new Run(
                part.name(), part.rows(), "2026-01-01", "a machine", vectorBits, measurements)));
  }
}
