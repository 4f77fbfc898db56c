package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  @Test
  void aMistakeGetsItsPlaceAndThePatternMeantButNoTranslations() {
    Run run = Run.of("explain", "yyyy-mm-dd");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence("mm    06    the minute", "Did you mean \"yyyy-MM-dd\"?", "     ^")
        .doesNotContain("Same in");
  }

  @Test
  void anotherSystemsPatternGetsItsFlag() {
    Run run = Run.of("explain", "YYYY-MM-DD HH24:MI");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("--syntax postgres");
  }

  @Test
  void eachAlternativeIsExplainedAndAMissingYearIsOnlyANote() {
    assertThat(Run.of("explain", "%b %e %T || %d.%m.%y || {auto}").succeeded().out())
        .containsSubsequence(
            "Note       it has no year",
            "go        Jan _2 15:04:05",
            "postgres  DD.MM.YY    (with --pivot-year 69)",
            "spark     none: it reads every two-digit year as 20xx",
            "Pattern    {auto}");
  }

  @Test
  void controlCharactersStayTextAndABadOptionIsAUsageMistake() {
    assertThat(Run.of("explain", "%F\u001b[2J").succeeded().out()).doesNotContain("\u001b");
    Run.of("explain", "%F", "--syntax", "oracle").failed(2, "postgres");
  }

  @Test
  void inferNamesTheCountsThatSuitAColumnOfNumbers() {
    Run run = Run.withInput("t\n132951732692503187\n132951732692603187\n", "infer", "-", "-c", "t");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("none found", "plausible times as {filetime}.");
    assertThat(Run.withInput("t\n7\n8\n", "infer", "-", "-c", "t").out())
        .doesNotContain("plausible");
  }
}
