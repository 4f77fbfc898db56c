package dev.stampmill.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Timex's examples
      1456704000 | P46Y2M10D
      1468360653.977711 | P46Y6M24DT21H57M33.977711S
      0 | PT0S
      3723 | PT1H2M3S
      3888000 | P1M15D
      31449600 | P12M4D
      34560000 | P1Y1M5D
      1.5 | PT1.5S
      0.00125 | PT0.00125S
      10 | PT10S
      # Timex bug: fractions go through floats
      0.00005 | PT0.00005S
      1.122 | PT1.122S
      # Timex bug: no sign
      -90 | -PT1M30S
      -0.000000001 | -PT0.000000001S
      """)
  void isoTextInBothDirections(BigDecimal seconds, String text) {
    assertThat(Durations.format(DecimalSeconds.toDuration(seconds))).isEqualTo(text);
    assertThat(DecimalSeconds.of(Durations.parse(text))).isEqualByComparingTo(seconds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      P2W | PT336H
      ' p1dt0,5h ' | PT24H30M
      PT-1M-30S | PT-90S
      -P1DT-1H | PT-23H
      +P0.5Y | PT4380H
      -PT0.0000000019S | PT-0.000000001S
      """)
  void otherSpellingsAreRead(String text, Duration duration) {
    assertThat(Durations.parse(text)).isEqualTo(duration);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "P", "PT", "P1DT", "1D", "P1S", "PT1D", "P1D1Y", "PT1e3S", "P1Dx", "P.5D"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Durations.parse(text))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContaining("expected ISO 8601");
  }

  @Test
  void sizesAreLimited() {
    assertThatThrownBy(() -> Durations.parse("P999999999999Y")).hasMessageContaining("at most");
    assertThatThrownBy(() -> Durations.parse("P" + "1".repeat(1_000_000) + "Y"))
        .hasMessageContaining("longer than 256");
    assertThat(DecimalSeconds.toDuration(new BigDecimal("1e-999999999"))).isZero();
  }

  @Test
  void everyMillisecondIsExact() {
    for (int millis = 1001; millis < 2000; millis++) {
      Duration duration = Duration.ofMillis(millis);
      assertThat(Durations.format(duration)).isEqualTo(duration.toString());
    }
  }

  @Test
  void wordsNeedTheOptionalJar() {
    assertThatThrownBy(() -> DateMath.DEFAULT.humanize(Duration.ZERO))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("need the optional jar stampmill-humanize");
  }
}
