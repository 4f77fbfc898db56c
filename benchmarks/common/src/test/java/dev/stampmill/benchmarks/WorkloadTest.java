package dev.stampmill.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadTest {
  // Rows drawn at random would repeat about a dozen times in a syslog sample of this size.
  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "SYSLOG"})
  void neverRepeatsAValue(Workload workload) {
    assertThat(
            IntStream.range(0, 30_000).mapToObj(row -> workload.row(row).text()).distinct().count())
        .isEqualTo(30_000);
  }

  @ParameterizedTest
  @CsvSource({"PLAIN, 0, 0", "TENTH_BAD, 350, 450", "HALF_BAD, 1900, 2100"})
  void spoilsItsShareOfRows(Workload workload, long least, long most) {
    assertThat(IntStream.range(0, 4000).filter(row -> !workload.row(row).valid()).count())
        .isBetween(least, most);
  }

  @Test
  void selectsPartsByNameOrFirstWord() {
    assertThat(Suite.select("fixed-plain")).map(Part::name).containsExactly("fixed-plain");
    assertThat(Suite.select("fixed")).hasSize(3);
    assertThatThrownBy(() -> Suite.select("fix")).hasMessageContaining("fixed-plain");
  }
}
