package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The work here takes seconds at most. Were it quadratic, it would take hours. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final int MEBIBYTE = 1 << 20;
  private static final LocalDate DATE = LocalDate.of(2021, 3, 4);

  private static void assertRefused(ThrowingCallable action, String reason) {
    assertThatThrownBy(action)
        .isInstanceOf(PatternException.class)
        .hasMessageContaining(reason)
        .satisfies(refusal -> assertThat(refusal.getMessage()).hasSizeLessThan(400));
  }

  @Test
  void sixtyFourAlternatives() {
    assertThat(DateTimePattern.compile("%D||".repeat(63) + "%F").parseLocalDate("2021-03-04"))
        .isEqualTo(DATE);
    assertRefused(() -> DateTimePattern.compile("%D||".repeat(64) + "%F"), "1 to 64");
    assertRefused(() -> DateTimePattern.compile("%D||".repeat(MEBIBYTE)), "1 to 64");
    assertRefused(() -> DateTimePattern.compile(List.of(), Options.NONE), "1 to 64");
  }

  @Test
  void alternativesOf1024Characters() {
    String filling = "😀".repeat(1022);
    assertThat(DateTimePattern.compile(filling + "%F").parseLocalDate(filling + "2021-03-04"))
        .isEqualTo(DATE);
    assertRefused(() -> DateTimePattern.compile(filling + " %F"), "longer than 1,024");
    assertRefused(() -> DateTimePattern.compile("{".repeat(MEBIBYTE)), "longer than 1,024");
  }

  @Test
  void theLargestPatternCompiles() {
    DateTimePattern pattern =
        DateTimePattern.compile(Collections.nCopies(64, "%c".repeat(512)), Options.NONE);
    assertThat(pattern.parseLocalDate(pattern.format(DATE))).isEqualTo(DATE);
  }

  @Test
  void widthsOf1024() {
    DateTimePattern pattern = DateTimePattern.compile("%1024Y %1024B %_1024d");
    assertThat(pattern.format(DATE)).hasSize(3 * 1024 + 2);
    assertThat(pattern.parseLocalDate(pattern.format(DATE))).isEqualTo(DATE);
  }

  @Test
  void nestingAndExpansionAreBounded() {
    assertRefused(() -> DateTimePattern.compile("[".repeat(1000)), "nest at most 32 deep");
    Options nested =
        Options.of(Map.of("preferred_date", "%X".repeat(500), "preferred_time", "%T".repeat(500)));
    assertRefused(() -> DateTimePattern.compile("%x".repeat(500), nested), "expand to more than");
  }

  @Test
  void longOptions() {
    assertRefused(() -> Options.parse("zone=" + "a/".repeat(MEBIBYTE)), "longer than 16,384");
    assertRefused(() -> Options.parse("a".repeat(MEBIBYTE) + "=1"), "Unknown option");
    assertRefused(() -> Options.parse("max_error_rate=" + "1".repeat(16_000) + "x"), "a share");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0", " ", "\u00a0", "a", "1:", "Mar ", "Europe/"})
  void searchingALongLineTakesLinearTime(String unit) {
    String line = "x" + unit.repeat(MEBIBYTE / unit.length()) + "x";
    String patterns =
        "%s%.f! || %_H:%M:%S.%f %F || %Z %10b %Y! || %010b %_z %F || {epoch}! || %f %T %F";
    for (String options : List.of("match=anywhere", "match=anywhere; strict=true")) {
      ParseError error =
          DateTimePattern.compile(patterns, Options.parse(options)).tryParse(line).error();
      assertThat(error.code()).isEqualTo(ErrorCode.NO_MATCH);
      assertThat(error.message()).hasSizeLessThan(400);
    }
  }

  @Test
  void aTimestampAtTheEndOfALongLineIsFound() {
    DateTimePattern pattern = DateTimePattern.compile("%F", Options.parse("match=anywhere"));
    String start = "2021-".repeat(MEBIBYTE / 5);
    assertThat(pattern.parseLocalDate(start + "03-04")).isEqualTo(DATE);
    assertThat(pattern.tryParse(start + "02-30").error().position()).isEqualTo(start.length() + 4);
  }
}
