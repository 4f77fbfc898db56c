package dev.stampmill.benchmarks.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.benchmarks.Measurement;
import dev.stampmill.benchmarks.Part;
import dev.stampmill.benchmarks.Suite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkHarnessTest {
  @Test
  void runsEveryTrialWithRightAnswers(@TempDir Path data) throws Exception {
    SparkHarness harness = new SparkHarness(1);
    for (Part full : Suite.select("spark")) {
      Part part = full.withRows(500);
      harness.prepare(part, data);

      assertThat(harness.measure(part, data)).map(Measurement::trial).isEqualTo(part.trials());
    }
  }
}
