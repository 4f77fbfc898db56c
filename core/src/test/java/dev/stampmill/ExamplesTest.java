package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @ParameterizedTest
  @MethodSource("dev.stampmill.Example#files")
  void everyExampleGetsItsAnswer(Path file) throws IOException {
    List<Example> examples = Example.in(file);
    assertThat(examples).isNotEmpty();
    assertThat(Example.faults(examples)).isEmpty();
  }
}
