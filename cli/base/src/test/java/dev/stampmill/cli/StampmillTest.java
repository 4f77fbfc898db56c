package dev.stampmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StampmillTest {
  @Test
  void helpListsEveryCommandThoughNoEngineIsThere() {
    assertThat(Run.of("--help").succeeded().out())
        .containsSubsequence("normalize", "parse", "infer", "sql", "Examples:");
  }

  @Test
  void noCommandIsAUsageMistakeThatShowsTheHelp() {
    Run.of().failed(2, "Usage: stampmill", "normalize");
  }

  @Test
  void misspeltCommandOrFlagGetsASuggestion() {
    Run.of("normalise", "x").failed(2, "Did you mean", "normalize");
    Run.of("parse", "%F", "--date-oder", "dmy").failed(2, "--date-order", "stampmill parse --help");
  }

  @Test
  void commandHelpHasAFlagForEachOptionThatApplies() {
    assertThat(Run.of("parse", "--help").succeeded().out())
        .contains("--zone=", "--date-order=", "--dst-gap=", "--strict")
        .doesNotContain("--precision", "--multiline");
  }

  @Test
  void messagesNameFlagsButLeaveUsersTextAlone() {
    assertThat(OptionFlags.inFlagWords("Set date_order=dmy, or give year=2020 or reference_time."))
        .isEqualTo("Set --date-order dmy, or give --year 2020 or --reference-time.");
    assertThat(OptionFlags.inFlagWords("logs/year=2020/date_order.log has no \"year=%Y\""))
        .isEqualTo("logs/year=2020/date_order.log has no \"year=%Y\"");
  }
}
