package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.Options;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecializedScannerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%F %T",
        "{ISO:Extended}",
        "%A, %B %-d, %Y at %-I:%M:%S.%f %p %z (day %j, week %U, %F %T, quarter %q)"
      })
  void aLongLivedParserAnswersAsAFreshOne(String text) {
    DateTimePattern pattern = DateTimePattern.compile(text, Options.parse("match=prefix"));
    DateTimeParser longLived = pattern.newParser();
    Random random = new Random(1);
    for (int row = 0; row < 2500; row++) {
      StringBuilder value =
          new StringBuilder(
              pattern.format(Instant.ofEpochMilli(random.nextLong(2_000_000_000_000L))));
      if (row % 2 == 0) {
        value.setCharAt(random.nextInt(value.length()), "x9 ".charAt(row % 3));
      }
      DateTimeParser fresh = pattern.newParser();
      assertThat(longLived.parse(value)).isEqualTo(fresh.parse(value));
      assertThat(longLived.result()).hasToString(fresh.result().toString());
    }
  }
}
