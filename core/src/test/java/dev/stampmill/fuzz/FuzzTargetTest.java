package dev.stampmill.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzTargetTest {
  @ParameterizedTest
  @EnumSource
  void everySeedPasses(FuzzTarget target) throws IOException {
    List<byte[]> seeds = Seeds.of(target);
    assertThat(seeds).isNotEmpty();
    for (byte[] seed : seeds) {
      assertThatCode(() -> target.run(seed))
          .as("%s", new String(seed, UTF_8))
          .doesNotThrowAnyException();
    }
  }
}
