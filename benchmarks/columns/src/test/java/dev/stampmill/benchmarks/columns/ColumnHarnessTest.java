package dev.stampmill.benchmarks.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.benchmarks.Column;
import dev.stampmill.benchmarks.Contestant;
import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Suite;
import dev.stampmill.benchmarks.Workload;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ColumnHarnessTest {
  @TempDir static Path data;

  static Stream<String> parts() {
    return Suite.select("columns").stream().map(Part::name);
  }

  @ParameterizedTest
  @MethodSource("parts")
  void runsEveryTrialWithRightAnswers(String name) throws Exception {
    Part part = Suite.select(name).get(0).withRows(1000).withForks(0);
    ColumnHarness harness = new ColumnHarness(Duration.ofMillis(2));
    harness.prepare(part, data);

    assertThat(harness.measure(part, data))
        .map(Measurement::trial)
        .isEqualTo(
            part.trials().stream()
                .filter(trial -> trial.contestant() != Contestant.POLARS || Polars.PYTHON != null)
                .toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "ROW_BY_ROW", "ITU", "JODA", "FORMATTER", "DUCKDB"})
  void noticesOneWrongAnswer(Contestant contestant) throws Exception {
    Column column = Column.load(Workload.PLAIN, 100, data);
    column.epochMicros()[42] += 1_000_000;
    Work work = Work.of(contestant, Workload.PLAIN, column);
    work.run();

    assertThatThrownBy(work::check).hasMessageStartingWith("Wrong answer");
  }
}
