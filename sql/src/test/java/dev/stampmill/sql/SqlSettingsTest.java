package dev.stampmill.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlSettingsTest {
  @ParameterizedTest
  @CsvSource({"%F %T,0", "%Q,3", "%T.%-L,3", "ss.S,3", "%T || %T.%f,6", "%N,9", "{RFC3339},9"})
  void fractionDigits(String pattern, int digits) {
    assertThat(SqlSettings.fractionDigits(pattern, Options.NONE)).isEqualTo(digits);
  }
}
